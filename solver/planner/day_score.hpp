#pragma once

#include "solver/planner/day.hpp"
#include "solver/rules/rule_counter.hpp"

#include <array>
#include <span>

namespace takt {

/// What a plan counts for each objective. Those of soft rules are weighted, in the rules' weight_unit().
struct DayScore {
    std::int64_t high_violations = 0;
    std::int64_t low_violations = 0;
    std::int64_t colour_changes = 0;
    std::int64_t hard_violations = 0;

    std::int64_t& operator[](DayObjective objective);
    std::int64_t operator[](DayObjective objective) const;

    bool operator==(const DayScore&) const = default;
};

/// In a weighted score, each objective is worth this many units of the next.
inline constexpr std::int64_t rank_ratio = 1000;

/// The objective that a rule's violations count in.
DayObjective objective_of(const Rule& rule);

std::int64_t count_carrying(std::span<const DayCar> cars, std::size_t option);

/// The cars as they stand in Day::cars.
Order given_order(const Day& day);

std::vector<OptionSet> options_in(const Day& day, const Order& order);

/// The day's rules as they stand before its first car.
RuleCounter day_counter(const Day& day);

/// By rule, from its definition. O(rules x cars).
std::vector<std::int64_t> count_violations(const Day& day, const Order& order);
std::int64_t count_colour_changes(const Day& day, const Order& order);

/// Sums up a count for each rule.
DayScore score_of(const Day& day, std::span<const std::int64_t> violations, std::int64_t colour_changes);

/// Of every objective, ranked or not.
DayScore score_day(const Day& day, const Order& order);

/// Renault's score: the day's objectives weighted 1,000,000, 1,000 and 1.
std::int64_t ranked_score(const Day& day, const DayScore& score);

/// Of two plans, the one with the lower standing is the better.
using PlanStanding = std::array<std::int64_t, 4>;

/// The counts of the day's objectives, the most important first.
PlanStanding standing_by_rank(const Day& day, const DayScore& score);

/// What the day is judged by: its hard rules and ranked_score() if it is weighted, else its standing_by_rank().
PlanStanding standing(const Day& day, const DayScore& score);

/// The longest run of one colour. The count starts afresh with the day.
int longest_batch(const Day& day, const Order& order);

bool keeps_batch_limit(const Day& day, const Order& order);

} // namespace takt
