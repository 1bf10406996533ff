#pragma once

#include "scenarios/keys/setting.hpp"
#include "scenarios/logs/actual_sequence.hpp"
#include "scenarios/logs/truck_log.hpp"
#include "sim/kernel/calendar.hpp"

namespace takt {

/// What a scenario says of the plant behind a log, which may be nothing.
struct RealPlant {
    int day_zero = 0;        ///< the calendar's time zero: a Monday, a week or more before the log
    Calendar calendar;       ///< assembly's, with its special days for all of the log
    bool has_shifts = false; ///< else the calendar's hours are a default, which the plant may not keep
    std::optional<Time> cycle;
    Time day_starts = 0; ///< on the clock, of a production day
    std::optional<Time> shortest_stop;
    std::map<std::string, std::vector<DueTruck>> trucks; ///< by the name of their part

    /// The production day of a time, as a Moment::day. One that starts in the afternoon has the date on which it ends.
    int day_of(Time time) const;
    Time start_of(int day) const;
    /// Seconds since 1970 on the plant's clock.
    double clock_s(Time time) const { return to_seconds(day_zero * one_day + time); }
};

/// All but its `cycle` and its `trucks`. `root` is checked, and has `actual`.
RealPlant build_real_plant(const Setting& root, const ActualSequence& actual);

} // namespace takt
