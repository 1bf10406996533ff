#pragma once

#include "scenarios/text/time_zone.hpp"

#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace takt {

/// A date and a time of day, as a file spells them.
struct Moment {
    int day = 0;       ///< days since 1 January 1970
    double second = 0; ///< of that day
    std::optional<int> utc_offset_s;

    /// Since 1970, on its own clock.
    double clock_s() const { return day * 86'400.0 + second; }

    bool operator==(const Moment&) const = default;
};

/// Whether `text` has the shape of a date, with or without a time. "2026-02-30" has, though there is no such day.
bool looks_like_date(std::string_view text);

/// Of a text that looks like a date. Spreadsheets add a midnight to a bare date.
std::string without_time_of_day(std::string_view date);

/// Reads the dates of one file. 03/04/2026 may be in March or in April, and only the file's other dates can say which:
/// show it all of them with learn(), then read() each. Both throw an InputError with no place.
class DateReader {
public:
    DateReader() = default;
    /// `day_first` is what the user has said of the file, and `how_to_say` how they could. A time with an offset is
    /// moved to the clock of the `zone`.
    DateReader(std::optional<bool> day_first, std::string how_to_say, std::optional<TimeZone> zone = {})
        : stated_day_first_(day_first), how_to_say_(std::move(how_to_say)), zone_(std::move(zone)) {}

    /// Returns whether `text` looks like a date. Throws when it and an earlier one disagree on what comes first.
    bool learn(std::string_view text, int line);

    /// Of "2026-03-13T06:30:00+01:00", "13.03.2026 06:30", "3/13/26 6:30 AM", "Friday, 13 March 2026" and the like.
    Moment read(std::string_view text) const;

private:
    struct Evidence {
        bool day_first = false;
        std::string text;
        int line = 0;
    };
    std::optional<bool> stated_day_first_;
    std::string how_to_say_ = "write them with the year first";
    std::optional<TimeZone> zone_;
    std::optional<Evidence> evidence_;
    /// Of the dates with a year of two digits. When only the "years" differ, they are more likely the days.
    std::set<int> first_numbers_;
    std::set<int> short_years_;
};

/// The Monday on or before a Moment::day.
int monday_of(int day);

/// "2026-03-13"
std::string format_date(int day);

/// "2026-03-13 06:30", or "2026-03-13 06:30:15", of the seconds since 00:00 on a `day`.
std::string format_moment(int day, double seconds);

/// "2026-03-13T06:30:00", of the same.
std::string format_iso_time(int day, double seconds);

/// "2026-W11", of a Moment::day. A week of ISO 8601 starts on Monday, and belongs to the year of its Thursday.
std::string format_week(int day);

/// From 1, of a Moment::day.
int month_of(int day);

/// Everywhere that is on a Sunday, between March and April or September and November.
bool clocks_may_change_on(int day);

} // namespace takt
