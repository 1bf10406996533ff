#pragma once

#include "scenarios/orders/order_book.hpp"
#include "solver/planner/day_score.hpp"
#include "solver/rules/rule_report.hpp"

namespace takt {

/// What the order of a day's cars comes to, or that of several days together.
struct PlanCounts {
    std::int64_t cars = 0;
    std::vector<RuleReport> rules;  ///< their places count through all the days
    std::vector<RuleReport> bounds; ///< with no places; each day's are for the days before it as they stand
    std::int64_t colour_changes = 0;
    std::int64_t least_colour_changes = 0;
    std::int64_t score = 0; ///< the ranked objectives, weighted as Renault does
    double unevenness = 0;  ///< of the options
    int longest_batch = 0;
    bool keeps_batch_limit = true;
    bool proven_best = true;
};

/// Each day of the book in its present order.
std::vector<PlanCounts> count_days(const OrderBook& book);

PlanCounts total_of(std::span<const PlanCounts> days);

/// The weighted violations of the soft rules that count in `objective`; or the plain ones of the hard rules.
double violations_in(std::span<const RuleReport> rules, DayObjective objective);

/// Whether the book has anything that `objective` could count.
bool has_use_for(const OrderBook& book, DayObjective objective);

} // namespace takt
