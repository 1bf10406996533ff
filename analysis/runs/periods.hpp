#pragma once

#include "scenarios/builders/scenario.hpp"

namespace takt {

inline constexpr std::size_t most_periods = 120;

/// Where the periods of a run's time series end: at most `most_periods` of them, the last at the horizon. They are
/// hours in a run of up to two days (five with at most one shift a day), and else shifts, days, weeks or several weeks,
/// whichever first are few enough.
std::vector<Time> series_period_ends(const Calendar& calendar, Time horizon);

/// Those, or for a forecast steps of some round minutes on the clock.
std::vector<Time> period_ends_of(const Scenario& scenario);

/// The ends of `count` periods of equal working time, or of fewer when there is too little of it.
std::vector<Time> equal_working_period_ends(const Calendar& calendar, Time horizon, int count);

} // namespace takt
