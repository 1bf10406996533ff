#include "analysis/planning/book_counts.hpp"

#include "scenarios/orders/book_day.hpp"
#include "solver/planner/day_bound.hpp"

#include <algorithm>

namespace takt {

std::vector<PlanCounts> count_days(const OrderBook& book) {
    std::vector<PlanCounts> days;
    for (std::size_t index = 0; index < book.days.size(); ++index) {
        const Day day = day_of(book, index);
        const Order order = given_order(day);
        const DayScore counts = score_day(day, order);
        const DayScore bound = day_bound(day);
        const bool keeps_limit = keeps_batch_limit(day, order);
        days.push_back({.cars = std::ssize(order),
                        .counts = counts,
                        .bound = bound,
                        .score = ranked_score(day, counts),
                        .longest_batch = longest_batch(day, order),
                        .keeps_batch_limit = keeps_limit,
                        .proven_best = keeps_limit && is_proven_best(day, counts, bound)});
    }
    return days;
}

PlanCounts total_of(std::span<const PlanCounts> days) {
    PlanCounts total;
    for (const PlanCounts& day : days) {
        total.cars += day.cars;
        total.counts += day.counts;
        total.bound += day.bound;
        total.score += day.score;
        total.longest_batch = std::max(total.longest_batch, day.longest_batch);
        total.keeps_batch_limit = total.keeps_batch_limit && day.keeps_batch_limit;
        total.proven_best = total.proven_best && day.proven_best;
    }
    return total;
}

bool has_use_for(const OrderBook& book, DayObjective objective) {
    if (objective == DayObjective::colour_changes) {
        return book.colours.size() > 1;
    }
    return objective == DayObjective::low_violations ? book.low_priority != 0 : !book.options.empty();
}

} // namespace takt
