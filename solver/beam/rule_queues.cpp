#include "solver/beam/rule_queues.hpp"

#include <algorithm>

namespace takt {

RuleQueues::RuleQueues(const Problem& problem) {
    const auto cars = static_cast<int>(problem.cars.size() + problem.following.size());
    for (std::size_t option = 0; option < problem.rules.size(); ++option) {
        const RatioRule rule = problem.rules[option];
        if (rule.most == 0 || rule.most >= rule.window) {
            continue;
        }
        const int head = static_cast<int>(start_.size());
        const int length = std::min(rule.most, cars + 1); // no more of a queue is ever read than there are cars
        const double weight = static_cast<double>(ratio_weight(problem, option)) * violation_unit(problem);
        queues_.push_back({option, rule, head, head + length, static_cast<float>(weight)});
        start_.resize(head + length + 1);
        int entry = rule.most;
        for (int age = 1; age < rule.window && age <= std::ssize(problem.launched) && entry > 0; ++age) {
            if (carries(problem.launched[problem.launched.size() - age], option) && --entry < length) {
                start_[head + entry] = four_times(static_cast<float>(rule.window - age));
            }
        }
    }
}

std::uint64_t RuleQueues::joined_by(OptionSet options) const {
    std::uint64_t joined = 0;
    for (std::size_t queue = 0; queue < queues_.size(); ++queue) {
        joined |= (options >> queues_[queue].option & 1U) << queue;
    }
    return joined;
}

FourFloats RuleQueues::launch(FourFloats* state, const std::array<std::uint64_t, columns_of_four>& cars,
                              int place) const {
    const auto half = [&](unsigned shift) {
        const auto of = [&](int column) { return static_cast<std::int32_t>(cars[column] >> shift); };
        return FourInts{of(0), of(1), of(2), of(3)};
    };
    const std::array halves = {half(0), half(32)};
    FourFloats charged{};
    for (std::uint64_t rest = cars[0] | cars[1] | cars[2] | cars[3]; rest != 0; rest &= rest - 1) {
        const int index = std::countr_zero(rest);
        const Queue queue = queues_[index];
        const FourInts joins = (halves[index / 32] >> (index % 32) & 1) != 0;
        charged += only_where(joins, charge(queue, state, place));
        for (int row = queue.head; row + 1 < queue.end; ++row) {
            state[row] = joins ? state[row + 1] : state[row];
        }
        state[queue.end - 1] = joins ? four_times(static_cast<float>(place + queue.rule.window)) : state[queue.end - 1];
        state[queue.end] += only_where(joins, four_times(1));
    }
    return charged;
}

} // namespace takt
