#pragma once

#include "scenarios/builders/real_plant.hpp"

#include <span>

namespace takt {

/// A launch of any car, ordered or not.
struct Scan {
    Time at = 0;    ///< from the RealPlant's time zero
    Time ahead = 0; ///< as ActualLaunch::ahead_s
    bool ordered = true;
};

/// A shift of the calendar, or else the part of a production day that has scans and no shift.
struct Shift {
    int day = 0; ///< the production day on which it starts
    Time from = 0;
    Time until = 0;
    bool planned = true;
    std::size_t end = 0; ///< its scans end before this one
};

/// Those of the calendar that have working time, up to the end of the week after `last`.
std::vector<Shift> planned_shifts(const RealPlant& plant, Time last);

/// The shifts from the first of the `scans` to the last. A scan outside the `planned` ones belongs to the next if it is
/// up to an hour early for it, and to the one before if it is up to four hours late; else to a shift that is not
/// planned.
std::vector<Shift> shifts_of(std::span<const Scan> scans, std::span<const Shift> planned, const RealPlant& plant);

} // namespace takt
