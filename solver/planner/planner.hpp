#pragma once

#include "solver/planner/day.hpp"

namespace takt {

/// Sequences a day on the calling thread. The effort is counted in `steps` (moves tried), so equal inputs give equal
/// plans. The result holds indices into Day::cars.
Order plan_day(const Day& day, std::int64_t steps, std::uint64_t seed);

} // namespace takt
