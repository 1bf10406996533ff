#pragma once

#include "solver/model/random.hpp"
#include "solver/planner/day.hpp"

namespace takt {

/// The most by which the cars of one of the `options` so far ever differ from their even share of the day.
double unevenness(const Day& day, const Order& order, OptionSet options);

namespace planning {

/// Spreads the options of `day.level` more evenly, by moves that make no ranked objective worse. It lowers the sum of
/// the squared differences from each option's even share, as Miltenburg's level schedules do. O(options x cars).
Order levelled(const Day& day, const Order& order, Random random);

} // namespace planning
} // namespace takt
