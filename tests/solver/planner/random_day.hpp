#pragma once

#include "solver/model/random.hpp"
#include "solver/planner/day_bound.hpp"
#include "tests/solver/rules/random_rules.hpp"

#include <algorithm>

namespace takt::testing {

/// A day with any mix of rules, tail, colours, objectives and batch limit. Some order keeps the limit.
inline Day random_day(Random& random, int most_cars, int longest_window) {
    Day day{.run_off = random.below(2) == 1, .weighted = random.below(2) == 1};
    for (int bit = random.below(4); bit >= 0; --bit) {
        const int window = 1 + random.below(longest_window);
        const RatioRule ratio{random.below(2) == 0 ? 1 : random.below(window + 1), window};
        day.rules.push_back(
            {.kind = std::make_shared<AtMostIn>(ratio), .cars = bit, .low_priority = random.below(2) == 0});
    }
    const int colours = 1 + random.below(4);
    const auto draw_car = [&] { return DayCar{random() % (1U << day.rules.size()), random.below(colours)}; };
    std::generate_n(std::back_inserter(day.tail), random.below(2) * random.below(longest_window + 2), draw_car);
    std::generate_n(std::back_inserter(day.cars), 1 + random.below(most_cars), draw_car);

    day.objectives = {DayObjective::high_violations, DayObjective::low_violations, DayObjective::colour_changes};
    for (int turns = random.below(6); turns > 0; --turns) {
        std::next_permutation(day.objectives.begin(), day.objectives.end());
    }
    day.objectives.resize(1 + random.below(3));
    for (day.batch_limit = random.below(4); crowded_colour(day);) {
        ++day.batch_limit;
    }
    return day;
}

/// The same with rules of every kind, the hard ones ranked first.
inline Day random_day_of_any_rules(Random& random, int most_cars, int longest) {
    Day day = random_day(random, most_cars, longest);
    day.rules = random_rules(random, static_cast<int>(day.rules.size()), longest);
    day.objectives = {DayObjective::hard_violations, DayObjective::high_violations, DayObjective::colour_changes};
    day.weighted = false;
    return day;
}

/// Calls `visit` with each order of the day's cars that keeps the batch limit.
template <typename Visit>
void for_each_plan(const Day& day, Visit visit) {
    Order order = given_order(day);
    do {
        if (keeps_batch_limit(day, order)) {
            visit(order);
        }
    } while (std::next_permutation(order.begin(), order.end()));
}

inline bool is_plan_for(const Day& day, Order order) {
    const bool keeps_limit = keeps_batch_limit(day, order);
    std::sort(order.begin(), order.end());
    return keeps_limit && order == given_order(day);
}

} // namespace takt::testing
