#pragma once

#include "solver/planner/day_score.hpp"

namespace takt {

/// For each rule, a count that no plan can go below.
std::vector<std::int64_t> least_violations(const Day& day);

/// The same for each objective. O(rules x (cars + window)).
DayScore day_bound(const Day& day);

/// Whether a plan that counts `score` is known to be the best: it meets the day's `bound` on every ranked objective.
bool is_proven_best(const Day& day, const DayScore& score, const DayScore& bound);

/// The fewest batches that hold `cars` of one colour.
int batches_needed(const Day& day, int cars);

/// A colour with too few other cars to part its batches. With one, no order keeps the batch limit.
std::optional<int> crowded_colour(const Day& day);

} // namespace takt
