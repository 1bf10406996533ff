#pragma once

#include "sim/kernel/time.hpp"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace takt {

inline constexpr std::array<std::string_view, 7> weekday_names = {"mon", "tue", "wed", "thu", "fri", "sat", "sun"};

/// A stretch of the day. It may run past midnight.
struct DailySpan {
    Time start = 0;
    Time length = one_day;
};

/// A working week that repeats. Time zero is a Monday at 00:00. Every query is O(log spells).
class Calendar {
public:
    /// A stretch of unbroken working time, `until` not included.
    struct Spell {
        Time from = 0;
        Time until = 0;
        Time worked_before = 0; ///< working time from time zero to `from`
    };

    /// Round the clock.
    Calendar();

    /// `days` count from Monday as 0. A shift belongs to the day on which it starts; breaks are taken on every day.
    Calendar(const std::vector<int>& days, const std::vector<DailySpan>& shifts, const std::vector<DailySpan>& breaks);

    /// The other queries need this to be above zero.
    Time weekly_working_time() const { return weekly_; }

    /// When each shift of the first week starts, in order. Empty for a calendar with no shifts of its own.
    const std::vector<Time>& shift_starts() const { return shift_starts_; }

    /// The spell that holds `time`, or else the next one.
    Spell spell_at(Time time) const;

    /// Working time from time zero to `time`.
    Time worked_by(Time time) const;

    /// The first moment by which so much working time has passed; `never` when that is out of range.
    Time when_worked(Time worked) const;

    /// Whether `next` ever works while this one does, or in an instant in which this one closes. O(spells).
    bool can_hand_over_to(const Calendar& next) const;

private:
    std::vector<Spell> spells_; ///< of the first week, in order
    std::vector<Time> shift_starts_;
    Time weekly_ = 0;
};

/// "Tue 14:05:00 of week 2"
std::string describe_time(Time time);

} // namespace takt
