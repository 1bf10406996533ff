#include "analysis/planning/book_counts.hpp"

#include "scenarios/orders/book_day.hpp"
#include "solver/planner/day_bound.hpp"
#include "solver/planner/leveller.hpp"

#include <algorithm>

namespace takt {
namespace {

std::vector<RuleReport> with_counts(std::vector<RuleReport> reports, const Rules& rules,
                                    const std::vector<std::int64_t>& counts) {
    auto report = reports.begin();
    for (const auto& [name, violations] : by_name(rules, counts)) {
        (report++)->violations = violations;
    }
    return reports;
}

PlanCounts count_day(const Day& day, std::size_t options) {
    const Order order = given_order(day);
    const DayScore score = score_day(day, order);
    const DayScore bound = day_bound(day);
    const bool keeps_limit = keeps_batch_limit(day, order);
    return {.cars = std::ssize(order),
            .rules = with_counts(report_on(day_counter(day), options_in(day, order)), day.rules,
                                 count_violations(day, order)), // windows that run off the end have no place
            .bounds = with_counts(blank_reports(day.rules), day.rules, least_violations(day)),
            .colour_changes = score.colour_changes,
            .least_colour_changes = bound.colour_changes,
            .score = ranked_score(day, score),
            .unevenness = unevenness(day, order, options == 0 ? 0 : ~OptionSet{0} >> (max_options - options)),
            .longest_batch = longest_batch(day, order),
            .keeps_batch_limit = keeps_limit,
            .proven_best = keeps_limit && is_proven_best(day, score, bound)};
}

} // namespace

std::vector<PlanCounts> count_days(const OrderBook& book) {
    std::vector<PlanCounts> days;
    for (std::size_t index = 0; index < book.days.size(); ++index) {
        days.push_back(count_day(day_of(book, index), book.options.size()));
    }
    return days;
}

PlanCounts total_of(std::span<const PlanCounts> days) {
    PlanCounts total = days.front();
    for (const PlanCounts& day : days.subspan(1)) {
        for (std::size_t rule = 0; rule < day.rules.size(); ++rule) {
            total.rules[rule].add(day.rules[rule], total.cars);
            total.bounds[rule].add(day.bounds[rule], total.cars);
        }
        total.cars += day.cars;
        total.colour_changes += day.colour_changes;
        total.least_colour_changes += day.least_colour_changes;
        total.score += day.score;
        total.unevenness = std::max(total.unevenness, day.unevenness);
        total.longest_batch = std::max(total.longest_batch, day.longest_batch);
        total.keeps_batch_limit = total.keeps_batch_limit && day.keeps_batch_limit;
        total.proven_best = total.proven_best && day.proven_best;
    }
    return total;
}

double violations_in(std::span<const RuleReport> rules, DayObjective objective) {
    double sum = 0;
    for (const RuleReport& rule : rules) {
        if (objective_of({.hard = rule.hard, .low_priority = rule.low_priority}) == objective) {
            sum += static_cast<double>(rule.violations) * (rule.hard ? 1 : rule.weight);
        }
    }
    return sum;
}

bool has_use_for(const OrderBook& book, DayObjective objective) {
    return objective == DayObjective::colour_changes ? book.colours.size() > 1
                                                     : std::ranges::count(all_rules(book), objective, objective_of) > 0;
}

} // namespace takt
