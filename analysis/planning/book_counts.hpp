#pragma once

#include "scenarios/orders/order_book.hpp"
#include "solver/planner/day_score.hpp"

namespace takt {

/// What the order of a day's cars comes to, or that of several days together.
struct PlanCounts {
    std::int64_t cars = 0;
    DayScore counts;
    DayScore bound;         ///< each day's is for the days before it as they stand
    std::int64_t score = 0; ///< the ranked objectives, weighted as Renault does
    int longest_batch = 0;
    bool keeps_batch_limit = true;
    bool proven_best = true;
};

/// Each day of the book in its present order.
std::vector<PlanCounts> count_days(const OrderBook& book);

PlanCounts total_of(std::span<const PlanCounts> days);

/// Whether the book has anything that `objective` could count.
bool has_use_for(const OrderBook& book, DayObjective objective);

} // namespace takt
