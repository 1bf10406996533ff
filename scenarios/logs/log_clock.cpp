#include "scenarios/logs/log_clock.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace takt {
namespace {

constexpr double seconds_a_day = 86'400;
constexpr double seconds_an_hour = 3'600;

struct StatedOffset {
    double instant_s = 0;
    int offset_s = 0;
    int line = 0;
};

/// Without a zone, each time is taken as the plant's clock shows it. Says why that may be wrong, if it may.
std::optional<Mistake> doubt_offsets(const std::string& file, std::vector<StatedOffset> times) {
    constexpr auto fix = "Name the plant's zone in the scenario, as in `timezone: Europe/Berlin`";
    if (std::ranges::all_of(times, [](const StatedOffset& time) { return time.offset_s == 0; })) {
        return Mistake{file, times.front().line, "the times are in UTC, and takt takes that for the plant's clock",
                       fix};
    }
    std::ranges::stable_sort(times, {}, &StatedOffset::instant_s);
    int last_change = std::numeric_limits<int>::min() / 2;
    for (auto time = times.begin() + 1; time != times.end(); ++time) {
        const StatedOffset& before = *(time - 1);
        if (time->offset_s == before.offset_s) {
            continue;
        }
        constexpr int shortest_season = 28;
        const auto day_of = [](const StatedOffset& each) {
            return static_cast<int>(std::floor((each.instant_s + each.offset_s) / seconds_a_day));
        };
        int day = std::max(day_of(before), last_change + shortest_season);
        while (day <= day_of(*time) && !clocks_may_change_on(day)) {
            ++day;
        }
        if (day > day_of(*time) || std::abs(time->offset_s - before.offset_s) > seconds_an_hour) {
            return Mistake{file, time->line,
                           fmt::format("this offset from UTC differs from that on line {}, and no change of the clocks "
                                       "explains it. takt takes each time for the plant's clock as it stands",
                                       before.line),
                           fix};
        }
        last_change = day;
    }
    return std::nullopt;
}

} // namespace

double read_log_duration(std::string_view time) {
    if (std::ranges::count(time, ':') != 1) {
        return parse_duration(time);
    }
    if (time.find_first_not_of("0123456789:") != std::string_view::npos) {
        throw InputError(quote(time) + " is not hours and minutes",
                         "Write it like `6:30` or `6:30:15`, or with its date");
    }
    return parse_duration(fmt::format("{}:00", time));
}

bool passes_midnight(double before_s, double after_s) {
    constexpr double longest_pause_s = 8 * 3'600;
    return std::floor(before_s / seconds_a_day) == std::floor(after_s / seconds_a_day) &&
           after_s + seconds_a_day - before_s < longest_pause_s;
}

std::string format_log_time(std::optional<int> day_zero, double seconds) {
    const std::string moment = format_moment(day_zero.value_or(0), seconds);
    return day_zero ? moment
                    : fmt::format("day {}{}", std::floor(std::round(seconds) / seconds_a_day) + 1,
                                  moment.substr(moment.find(' ')));
}

template <typename Visit>
void LogClock::for_each_time(Visit&& visit) const {
    table_.for_each_row([&](const CsvReader& row) {
        for (const TimeColumn& column : cells_.columns()) {
            if (const SpeltTime time = cells_.spell(row, column); !time.text.empty()) {
                visit(time, row.line());
            }
        }
    });
}

LogClock::LogClock(const CsvTable& table, std::vector<TimeColumn> columns, const TimeZero& zero, bool in_order)
    : table_(table), cells_(table, std::move(columns)), dates_(table.layout().date_reader()),
      remarks_(cells_.remarks()) {
    for_each_time([&](const SpeltTime& time, int line) {
        if (dates_.learn(time.text, line) && first_date_line_ == 0) {
            first_date_line_ = line;
        }
    });
    const std::optional<int> day = stated_day_zero(zero);
    if (first_date_line_ == 0) {
        find_midnights(in_order);
        return;
    }
    survey_dates(day);
    if (!zero.day) {
        remarks_.notes.push_back(fmt::format("{}: time zero is Monday {} 00:00", table.file(), format_date(day_zero_)));
    }
}

std::optional<int> LogClock::stated_day_zero(const TimeZero& zero) const {
    try {
        return zero.day || zero.week_of.empty()
                   ? zero.day
                   : monday_of(DateReader(table_.layout().day_first, "write the year first").read(zero.week_of).day);
    } catch (const InputError& error) {
        table_.mistakes().add({table_.file(), 0, "the replay's `start`: " + error.mistakes().front().cause,
                               "Write it like `2026-03-13`"});
        return std::nullopt;
    }
}

void LogClock::survey_dates(std::optional<int> day_zero) {
    std::optional<int> earliest;
    std::vector<StatedOffset> offsets;
    for_each_time([&](const SpeltTime& time, int line) {
        const Moment moment = read_date(time);
        earliest = std::min(earliest.value_or(moment.day), moment.day);
        if (moment.utc_offset_s && !table_.layout().zone) {
            offsets.push_back({moment.clock_s() - *moment.utc_offset_s, *moment.utc_offset_s, line});
        }
    });
    day_zero_ = day_zero.value_or(monday_of(earliest.value_or(0)));
    if (!offsets.empty()) {
        usual_offset_s_ = offsets.front().offset_s;
        if (const auto doubt = doubt_offsets(table_.file(), std::move(offsets))) {
            remarks_.warnings.push_back(describe(*doubt));
        }
    }
}

void LogClock::find_midnights(bool in_order) {
    const bool is_stated = table_.layout().times == "clock";
    std::vector<int> midnights;
    bool all_on_clock = true;
    bool only_rises = true;
    int wrapping_line = 0;
    double before = 0;
    const auto read_if_sound = [&](const CsvReader& row, std::size_t which) -> std::optional<LogTime> {
        try {
            return read(row, which);
        } catch (const InputError&) {
            return std::nullopt; // it is refused when its row is read
        }
    };
    for (CsvReader row = table_.above_rows(); table_.next_record(row);) {
        const auto from = read_if_sound(row, 0);
        const auto until = read_if_sound(row, cells_.columns().size() - 1);
        if (!from) {
            continue;
        }
        all_on_clock &= from->is_on_clock;
        if (wrapping_line == 0 && until && until->is_on_clock && until->seconds < from->seconds) {
            wrapping_line = row.line();
        }
        // Even where the rows are said to be in order, two may have been entered the wrong way round.
        if (before - from->seconds > (is_stated ? 1 : 12) * seconds_an_hour) {
            midnights.push_back(row.line());
        } else {
            only_rises &= from->seconds >= before;
        }
        before = from->seconds;
    }
    const bool has_new_days = is_stated || (all_on_clock && only_rises && (in_order || wrapping_line != 0));
    if (!is_stated && all_on_clock && (!midnights.empty() || (wrapping_line != 0 && !only_rises))) {
        remarks_.warnings.push_back(describe(
            {table_.file(), midnights.empty() ? wrapping_line : midnights.front(),
             has_new_days ? "the time steps back and has no date, so takt starts a new day here and at each such step"
                          : "the times step back and have no dates, and takt puts them all on the first day",
             fmt::format("If each step back starts a new day, say so with {}; or name the `date` under `columns`",
                         table_.layout().setting("times", "clock"))}));
    }
    midnights_ = has_new_days ? std::move(midnights) : std::vector<int>{};
}

/// A production day that starts in the afternoon or later has the date on which it ends.
int LogClock::days_past_date(double time_of_day_s) const {
    const double start = table_.layout().day_starts_s.value_or(0);
    return (time_of_day_s < start ? 1 : 0) - (start > seconds_a_day / 2 ? 1 : 0);
}

LogTime LogClock::read_undated(const std::string& time, int line) const {
    double seconds = read_log_duration(time);
    const bool is_on_clock = time.find(':') <= 2 && seconds < seconds_a_day;
    if (is_on_clock) {
        seconds += seconds_a_day * (seconds < table_.layout().day_starts_s.value_or(0) ? 1 : 0);
        seconds += seconds_a_day * static_cast<double>(std::ranges::upper_bound(midnights_, line) - midnights_.begin());
    }
    return {std::min(seconds, limits::duration_s), seconds, is_on_clock};
}

Moment LogClock::read_date(const SpeltTime& time) const {
    if (!looks_like_date(time.text)) {
        throw InputError(fmt::format("{} is not a date, unlike a time on line {}", quote(time.text), first_date_line_),
                         "Write every time like `2026-03-13 06:30`, or name the column with its date as `date` under "
                         "`columns`");
    }
    Moment moment = dates_.read(time.text);
    moment.day += time.borrows_date && time.days_later == 0 ? days_past_date(moment.second) : time.days_later;
    return moment;
}

std::optional<LogTime> LogClock::read(const CsvReader& row, std::size_t which) const {
    const SpeltTime time = cells_.spell(row, cells_.columns()[which]);
    if (time.text.empty()) {
        return std::nullopt;
    }
    if (first_date_line_ == 0) {
        return read_undated(time.text, row.line());
    }
    const Moment moment = read_date(time);
    const double seconds = (moment.day - day_zero_) * seconds_a_day + moment.second;
    if (seconds > limits::duration_s) {
        throw InputError(fmt::format("{} is centuries after time zero, {}", quote(time.text), format_date(day_zero_)),
                         "Check the years. For a stop that is still open, leave the end empty");
    }
    if (moment.utc_offset_s) {
        return LogTime{seconds, seconds - *moment.utc_offset_s, time.borrows_date};
    }
    if (const std::optional<TimeZone>& zone = table_.layout().zone) {
        const TimeZone::Passage passage = zone->passage_of(moment.clock_s());
        return LogTime{seconds, seconds - passage.offset_s, time.borrows_date, passage.again_s > 0};
    }
    return LogTime{seconds, seconds - usual_offset_s_, time.borrows_date,
                   moment.second < 4 * seconds_an_hour && clocks_may_change_on(moment.day)};
}

} // namespace takt
