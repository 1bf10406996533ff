#include "solver/planner/planner.hpp"

#include "solver/planner/day_bound.hpp"
#include "solver/planner/first_plan.hpp"
#include "solver/planner/move_picker.hpp"

#include <stdexcept>

namespace takt {

std::int64_t default_plan_steps(std::size_t cars) {
    constexpr std::int64_t steps_per_car = 10'000;
    return steps_per_car * static_cast<std::int64_t>(cars);
}

Order plan_day(const Day& day, std::int64_t steps, std::uint64_t seed) {
    const auto spent = [steps](std::int64_t taken, const DayScore&) {
        return taken >= steps ? 1 : static_cast<double>(taken) / static_cast<double>(steps);
    };
    return plan_day(day, spent, seed);
}

Order plan_day(const Day& day, const PlanBudget& spent, std::uint64_t seed) {
    if (crowded_colour(day)) {
        throw std::invalid_argument("no order of the day's cars keeps the paint batch limit");
    }
    Random random(seed);
    Order order = first_plan(day, random);
    const DayScore bound = lower_bound(day);
    DayScore weights;
    std::int64_t least = 0;
    std::int64_t steps = 0;
    double until = 0;
    for (const DayObjective objective : day.objectives) {
        for (const DayObjective earlier : day.objectives) {
            weights[earlier] *= rank_ratio;
        }
        weights[objective] = 1;
        least = least * rank_ratio + bound[objective];
        until = objective == day.objectives.back() ? 1 : (until + 1) / 2;
        DayLine line(day, order, weights);
        MovePicker picker(line, weights.colour_changes > 0, Random(random()));
        const DayScore score = score_day(day, order);
        for (; order.size() > 1 && line.cost() > least && spent(steps, score) < until; steps += 16) {
            picker.start_burst();
            for (int i = 0; i < 16; ++i) {
                const DayMove move = picker.next();
                if (const auto change = line.evaluate(move, 0)) {
                    line.apply(move, *change);
                }
            }
        }
        order.assign(line.order().begin(), line.order().end());
    }
    Order given = given_order(day);
    const auto rank = [&day](const Order& plan) { return ranked_score(day, score_day(day, plan)); };
    return keeps_batch_limit(day, given) && rank(given) <= rank(order) ? given : order;
}

} // namespace takt
