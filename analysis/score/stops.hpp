#pragma once

#include "analysis/score/shifts.hpp"

namespace takt {

/// A long gap between two scans in working time.
struct Stop {
    Time from = 0;  ///< when the next launch was due
    Time until = 0; ///< the next scan, or the end of the working time before it
    Time idle = 0;  ///< the working time in between
};

struct Stops {
    std::vector<Stop> all; ///< in order of time
    Time cycle = 0;        ///< the scenario's, or else the usual time between two scans
    Time shortest = 0;     ///< between two scans, for a stop
    int pauses = 0;        ///< the gaps that were taken for time off, as the scenario names no shifts
    /// With shifts: the first time of day at which the line stands on most days, as it would for a break.
    std::optional<Time> daily;
    std::optional<int> clocks_changed; ///< the day of an hour's gap that was taken for a change of the clocks
};

/// Unless the plant `has_shifts`, it is taken to have time off in gaps of six hours or more, and at the times of day
/// at which it stands on most days.
Stops find_stops(std::span<const Scan> scans, const RealPlant& plant);

} // namespace takt
