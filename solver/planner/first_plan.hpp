#pragma once

#include "solver/planner/day.hpp"
#include "solver/random.hpp"

namespace takt {

/// A greedy plan to start from. It keeps the batch limit with the fewest colour changes that any plan has, and within
/// each batch takes the car that adds the fewest violations. The day must have no crowded_colour().
Order first_plan(const Day& day, Random& random);

} // namespace takt
