#pragma once

#include "solver/planner/day_score.hpp"

#include <functional>

namespace takt {

/// A sensible `steps` for plan_day(): about a second for a day of 1,260 cars, and in step with the cars for others.
std::int64_t default_plan_steps(std::size_t cars);

/// Sequences a day on the calling thread. The effort is counted in `steps` (moves tried), so equal inputs give equal
/// plans; the search ends sooner when it meets the lower bound. The result holds indices into Day::cars. It keeps the
/// batch limit, and its standing() is no worse than that of the given order if that keeps the limit too.
/// Throws std::invalid_argument when no order can keep the limit: see crowded_colour().
Order plan_day(const Day& day, std::int64_t steps, std::uint64_t seed);

/// Tells a search what share of its budget is gone; at 1 it ends. It is asked every few dozen steps, and is given
/// the steps taken and the best plan's counts as they stood at a recent step.
using PlanBudget = std::function<double(std::int64_t steps, const DayScore& best)>;

/// The budget of the first plan_day().
double share_of_steps(std::int64_t taken, std::int64_t steps);

/// The same search on any budget, such as a clock's.
Order plan_day(const Day& day, const PlanBudget& spent, std::uint64_t seed);

} // namespace takt
