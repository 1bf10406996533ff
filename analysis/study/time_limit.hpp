#pragma once

#include "takt/solve.hpp"

namespace takt {

/// The integer program alone has no natural end, so it gets this long when nobody says otherwise.
inline constexpr int exact_seconds = 30;

/// The settings with a deadline that is `seconds` from now.
SolverSettings with_time_limit(SolverSettings settings, std::optional<double> seconds);

} // namespace takt
