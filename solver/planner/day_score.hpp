#pragma once

#include "solver/planner/day.hpp"

#include <array>
#include <span>

namespace takt {

/// A number for each objective: what a plan counts, or what a unit of each is worth.
struct DayScore {
    std::int64_t high_violations = 0;
    std::int64_t low_violations = 0;
    std::int64_t colour_changes = 0;

    std::int64_t& operator[](DayObjective objective);
    std::int64_t operator[](DayObjective objective) const;
    DayScore& operator+=(const DayScore& other);
    bool operator==(const DayScore&) const = default;

    [[nodiscard]] std::int64_t violations() const { return high_violations + low_violations; }
};

/// In a weighted score, each objective is worth this many units of the next.
inline constexpr std::int64_t rank_ratio = 1000;

/// The objective that a rule's violations count in.
DayObjective objective_of(const Day& day, std::size_t option);

std::int64_t count_carrying(std::span<const DayCar> cars, std::size_t option);

/// The cars as they stand in Day::cars.
Order given_order(const Day& day);

/// Counts every objective from its definition, ranked or not. O(rules x cars).
DayScore score_day(const Day& day, const Order& order);

std::int64_t weigh(const DayScore& score, const DayScore& weights);

/// Renault's score: the day's objectives weighted 1,000,000, 1,000 and 1.
std::int64_t ranked_score(const Day& day, const DayScore& score);

/// Of two plans, the one with the lower standing is the better.
using PlanStanding = std::array<std::int64_t, 3>;

/// The counts of the day's objectives, the most important first.
PlanStanding standing_by_rank(const Day& day, const DayScore& score);

/// What the day is judged by: its ranked_score() if it is weighted, else its standing_by_rank().
PlanStanding standing(const Day& day, const DayScore& score);

/// The longest run of one colour. The count starts afresh with the day.
int longest_batch(const Day& day, const Order& order);

bool keeps_batch_limit(const Day& day, const Order& order);

} // namespace takt
