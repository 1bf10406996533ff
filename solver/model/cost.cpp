#include "solver/model/cost.hpp"

#include <cstdlib>

namespace takt {

void set_rules(Problem& problem, const RuleCounter& counter, std::size_t options) {
    std::vector<std::int64_t> weights(options, 1);
    std::vector<bool> is_ratio(counter.rules().size());
    problem.rules.assign(options, no_ratio);
    bool plain = counter.unit() == 1;
    for (std::size_t index = 0; index < is_ratio.size(); ++index) {
        const Rule& rule = counter.rules()[index];
        const auto bit = static_cast<std::size_t>(rule.cars);
        const std::optional<RatioRule> ratio = rule.kind->ratio();
        if (ratio && (bit >= problem.rules.size() || problem.rules[bit] == no_ratio)) {
            problem.rules.resize(std::max(problem.rules.size(), bit + 1), no_ratio);
            weights.resize(problem.rules.size(), 1);
            problem.rules[bit] = *ratio;
            weights[bit] = counter.weight(index);
            is_ratio[index] = true;
        }
        plain = plain && is_ratio[index] && !rule.hard && counter.weight(index) == 1;
    }
    const auto is_other = [&](std::size_t index, Rule& rule) {
        rule.weight = is_ratio[index] ? 0 : rule.weight;
        return !is_ratio[index] || rule.hard;
    };
    problem.further =
        plain ? nullptr : std::make_shared<FurtherRules>(FurtherRules{std::move(weights), counter.select(is_other)});
}

RuleCounter ratio_counter(const Problem& problem) {
    RuleCounter counter(ratio_rules(problem.rules));
    counter.add(problem.launched);
    return counter;
}

std::vector<OptionSet> line_of(const Problem& problem, const Order& order) {
    std::vector<OptionSet> line;
    line.reserve(order.size() + problem.following.size());
    for (const int index : order) {
        line.push_back(problem.cars.at(index).options);
    }
    line.insert(line.end(), problem.following.begin(), problem.following.end());
    return line;
}

Cost cost_of(const Problem& problem, const Order& order) {
    const std::vector<OptionSet> line = line_of(problem, order);
    Cost total = other_rules(problem) != nullptr ? cost_of(RuleCounter(*other_rules(problem)).add(line)) : Cost{};
    std::vector<OptionSet> whole = problem.launched;
    whole.insert(whole.end(), line.begin(), line.end());
    for (std::size_t ratio = 0; ratio < problem.rules.size(); ++ratio) {
        total.violations +=
            ratio_weight(problem, ratio) * AtMostIn(problem.rules[ratio]).count(ratio, whole, problem.launched.size());
    }
    std::int64_t position = problem.first_position;
    for (const int index : order) {
        total.displacement += std::abs(position++ - problem.cars[index].planned);
    }
    return total;
}

} // namespace takt
