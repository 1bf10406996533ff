#pragma once

#include "scenarios/logs/time_cells.hpp"
#include "scenarios/text/dates.hpp"

namespace takt {

/// Where a log with dates starts the run. With neither, that is on the Monday of its earliest row's week.
struct TimeZero {
    std::optional<int> day; ///< the scenario's `start`
    std::string week_of;    ///< a replay's own `start`: a date in the first week
};

struct LogTime {
    double seconds = 0;       ///< from time zero on the plant's clock, and negative before it
    double instant_s = 0;     ///< the same without the changes of the clocks, to order by
    bool is_on_clock = false; ///< the cell has only a time of day
    /// In the hour that the clock shows twice, with no offset to say which: surely by the plant's zone, or maybe
    /// without one.
    bool may_repeat = false;
};

/// In a log "6:30" is a time on the clock, so it cannot be minutes and seconds. Excel writes those as "30:00.1".
double read_log_duration(std::string_view time);

/// Whether two times of day beside one date are more likely a little apart with a midnight between them.
bool passes_midnight(double before_s, double after_s);

/// Turns the times of one log into seconds from the start of the run. What a time means depends on the whole log:
/// whether it holds durations or dates, whether days or months come first, and which week is the first.
class LogClock {
public:
    /// Looks at every time in the `columns`, of which the first is the one that the rows may be ordered by. What is
    /// wrong with them goes into the table's mistakes. Times of day that have no dates start a new day where they step
    /// back by half a day, if they do nothing else but rise, and either the rows are `in_order` or one passes midnight.
    LogClock(const CsvTable& table, std::vector<TimeColumn> columns, const TimeZero& zero, bool in_order = false);

    /// Of a row's time in the `which`-th of the columns. Nothing for a cell that is empty, or says "open" or
    /// 9999-12-31. Throws an InputError with no place.
    std::optional<LogTime> read(const CsvReader& row, std::size_t which) const;

    /// Nothing for a log of durations.
    std::optional<int> day_zero() const { return first_date_line_ != 0 ? std::optional(day_zero_) : std::nullopt; }

    /// Which date is time zero, and what was assumed.
    const Remarks& remarks() const { return remarks_; }

private:
    template <typename Visit>
    void for_each_time(Visit&& visit) const;
    std::optional<int> stated_day_zero(const TimeZero& zero) const;
    void survey_dates(std::optional<int> day_zero);
    void find_midnights(bool in_order);
    LogTime read_undated(const std::string& time, int line) const;
    Moment read_date(const SpeltTime& time) const;
    int days_past_date(double time_of_day_s) const;

    const CsvTable& table_;
    TimeCells cells_;
    DateReader dates_;
    int first_date_line_ = 0; ///< 0 in a log of durations
    int day_zero_ = 0;
    int usual_offset_s_ = 0;     ///< of times that state none, when there is no zone
    std::vector<int> midnights_; ///< the lines on which times with no dates start a new day
    Remarks remarks_;
};

/// A log's time for people: "2026-03-13 06:30", or "day 2 06:30" without a `day_zero`.
std::string format_log_time(std::optional<int> day_zero, double seconds);

} // namespace takt
