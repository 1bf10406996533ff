#include "scenarios/logs/disruption_log.hpp"

#include "scenarios/logs/log_doubts.hpp"
#include "scenarios/logs/log_subjects.hpp"
#include "scenarios/tables/column_roles.hpp"
#include "scenarios/tables/lengths.hpp"
#include "scenarios/text/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

TableKind table_of_stops(const TableLayout& layout) {
    TableKind kind{.rows = "stops",
                   .most_rows = limits::log_entries,
                   .headings = layout.headings({"from", "until", "date", "until_date", "id", "option", "shop",
                                                "duration", "seconds", "minutes", "hours"}),
                   .key = "from",
                   .amounts = {{"duration", ""}, {"seconds", "s"}, {"minutes", "min"}, {"hours", "h"}},
                   .blocks = {"date"}};
    if (layout.maps("date") && !layout.maps("from")) { // the header is known by the dates, as there may be no times
        std::swap(kind.headings[0], kind.headings[2]);
    }
    return kind;
}

std::optional<LengthColumn> find_lengths(const CsvTable& table) {
    if (!table.amount()) {
        if (table.layout().lengths == "working") {
            table.need_role("minutes", "the lengths in working time", "Or use `hours` or `duration`");
        }
        return std::nullopt;
    }
    return LengthColumn(table,
                        fmt::format("Say what the numbers are, as in {}; or `hours`, or `seconds`",
                                    table.layout().mapping("minutes", table.headings()[table.amount()->column])));
}

/// The start, and then the end if the log has a column for it.
std::vector<TimeColumn> find_times(const CsvTable& table) {
    const TableLayout& layout = table.layout();
    const auto date = table.find_role("date");
    const auto until_date = table.find_role("until_date");
    const bool has_only_dates =
        date && table.amount() && !table.find_role("from") && !table.find_role("until") && !layout.lengths.empty();
    const auto from = has_only_dates ? date
                                     : table.need_role("from", "the time when a block starts",
                                                       date && table.amount() ? no_time_of_day_advice : "");
    std::vector<TimeColumn> times = {{from.value_or(0), date}};
    const bool goes_by_length =
        layout.lengths == "working" || (!layout.maps("until") && table.amount() && layout.maps(table.amount()->role));
    const auto until = goes_by_length   ? std::nullopt
                       : table.amount() ? table.find_role("until")
                                        : table.need_role("until", "the time when a block ends",
                                                          "For a length, use `minutes`, `hours` or `duration` instead");
    if (until) {
        times.push_back({*until, until_date ? until_date : date});
    }
    table.mistakes().throw_if_any();
    return times;
}

/// When each row's stop starts and ends.
class StopTimes {
public:
    StopTimes(const CsvTable& table, const TimeZero& zero)
        : table_(table), lengths_(find_lengths(table)), columns_(find_times(table)), clock_(table, columns_, zero) {}

    const LogClock& clock() const { return clock_; }

    /// Call it after the last row.
    void remark_on_rows(DisruptionLog& log) const {
        const std::string& file = table_.file();
        log.remarks.merge(clock_.remarks());
        if (lengths_) {
            lengths_->remark_on_doubts(log.remarks);
        }
        if (!long_nights_.empty()) {
            const std::string more = fmt::format(", and so with {} more", long_nights_.size() - 1);
            log.remarks.warnings.push_back(describe(
                {file, long_nights_.front().line,
                 fmt::format("the stop ends before it starts, so takt ends it on the next day, after {:.1f} hours{}",
                             (*long_nights_.front().until_s - long_nights_.front().from_s) / 3'600,
                             long_nights_.size() > 1 ? more : ""),
                 "Check the two times"}));
        }
        if (unmeasured_line_ != 0) {
            log.remarks.warnings.push_back(
                describe({file, unmeasured_line_, "the stop has no end and a length of 0, so it holds nothing up",
                          "If it is still open, leave its length empty too"}));
        }
        if (log.start && lengths_ && table_.layout().lengths.empty()) {
            doubt_stops_at_midnight(log, file);
        }
        if (columns_[0].date && log.start && !table_.layout().day_starts_s) {
            warn_of_production_days(log, file);
        } else if (columns_[0].date && !log.start && !log.rows.empty()) {
            log.remarks.warnings.push_back(file +
                                           ": the times are durations from the start of the run, so takt does not use "
                                           "the dates. If they are times of day, write them like `08:00`");
        }
    }

    void read(const CsvReader& cells, LogRow& row) {
        const auto from = clock_.read(cells, 0);
        if (!from) {
            throw InputError("the row has no start",
                             "Give it one, or remove the row. If it continues the row above, join the two");
        }
        row.from_s = from->seconds;
        const auto until = columns_.size() > 1 ? clock_.read(cells, 1) : std::nullopt;
        if (!until) {
            const auto length = lengths_ ? lengths_->seconds(cells) : std::nullopt;
            row.until_s = length ? std::optional(std::min(row.from_s + *length, limits::duration_s)) : std::nullopt;
            unmeasured_line_ =
                unmeasured_line_ == 0 && length == 0.0 && columns_.size() > 1 ? row.line : unmeasured_line_;
            return;
        }
        row.until_s = end_of(*from, *until);
        if (*row.until_s < row.from_s && columns_[0].date == columns_[1].date && until->is_on_clock) {
            *row.until_s = std::min(*row.until_s + 86'400, limits::duration_s); // on the same date, so past midnight
            if (*row.until_s - row.from_s > longest_night_s) {
                long_nights_.push_back(row);
            }
        }
        if (*row.until_s < row.from_s) {
            throw InputError(fmt::format("the block ends at {}, before it starts at {}",
                                         quote(cells.cell(columns_[1].time)), quote(cells.cell(columns_[0].time))),
                             "Check the two times; past midnight the date changes too. For a stop that is still open, "
                             "leave the end empty");
        }
    }

private:
    static constexpr double longest_night_s = 12 * 3'600;

    /// On the plant's clock, but a stop in which that is put back past its start keeps its true length.
    double end_of(const LogTime& from, const LogTime& until) const {
        const bool ends_in_repeat = table_.layout().zone && from.may_repeat && until.may_repeat;
        const double length = until.instant_s - from.instant_s + (ends_in_repeat ? 3'600 : 0);
        return until.seconds < from.seconds && length >= 0 ? from.seconds + length : until.seconds;
    }

    const CsvTable& table_;
    std::optional<LengthColumn> lengths_;
    std::vector<TimeColumn> columns_;
    LogClock clock_;
    std::vector<LogRow> long_nights_; ///< more likely slips of the pen
    int unmeasured_line_ = 0;         ///< the first whose length may be 0 only because it has not ended
};

/// The run begins with an empty plant at time zero, so only what a block has left by then can act.
void cut_at_time_zero(DisruptionLog& log) {
    LeftOutRows over;
    std::erase_if(log.rows, [&](const LogRow& row) {
        const bool is_over = row.from_s < 0 && row.until_s.value_or(1) <= 0;
        if (is_over) {
            over.add(row.line);
        }
        return is_over;
    });
    over.warn(log.remarks, "for ending before time zero");
    for (LogRow& row : log.rows) {
        row.from_s = std::max(row.from_s, 0.0);
    }
}

/// One forgotten cell can stop a plant for the whole run.
void warn_of_open_stops(DisruptionLog& log, const std::string& file) {
    const auto is_open = [](const LogRow& row) { return !row.until_s; };
    if (const auto open = std::ranges::count_if(log.rows, is_open); open > 0) {
        log.remarks.warnings.push_back(describe(
            {file, std::ranges::find_if(log.rows, is_open)->line,
             open == 1 ? "the stop has no end, so it lasts to the horizon"
                       : fmt::format("this stop and {} more have no end, so they last to the horizon", open - 1)}));
    }
}

Remarks remarks_on_log(const CsvTable& table, const LogClock& clock) {
    return table.remarks([&](const std::string& heading) -> std::string {
        const bool has_dates = hold_dates(table.sample_of(heading));
        if (!clock.day_zero()) {
            return has_dates || heading_suggests(heading, "date") ? "date" : "";
        }
        const bool ends_may_lack_dates = table.find_role("date") && !table.find_role("until_date");
        return ends_may_lack_dates && has_dates && heading_suggests(heading, "until") ? "until_date" : "";
    });
}

} // namespace

DisruptionLog parse_disruption_log(const TableFile& file, const TimeZero& zero, std::optional<ShopId> shop) {
    Mistakes mistakes;
    const CsvTable table(file, table_of_stops(file.layout), mistakes);
    StopTimes times(table, zero);
    DisruptionLog log{.start = times.clock().day_zero(), .remarks = remarks_on_log(table, times.clock())};
    const auto subjects = shop ? std::nullopt : std::make_optional<LogSubjects>(table, log.remarks);
    if (shop) {
        warn_of_other_subjects(table, *shop, log.remarks);
    }

    // A plant's own log tells of much that the model lacks. One that was written for takt does not.
    const bool is_plants_own = !file.layout.columns.empty();
    LeftOutRows nameless;
    LeftOutRows elsewhere;
    log.rows.reserve(table.size());
    table.for_each_row([&](const CsvReader& cells) {
        const auto subject = subjects ? subjects->of(cells) : LogSubjects::Subject{};
        LogRow row{.id = subject.id,
                   .option = subject.option,
                   .line = cells.line(),
                   .shop = subject.shop.empty() ? shop : shop_called(subject.shop)};
        if (row.shop || !row.id.empty() || !row.option.empty()) {
            times.read(cells, row);
            log.rows.push_back(std::move(row));
        } else if (is_plants_own) {
            (subject.shop.empty() ? nameless : elsewhere).add(row.line, subject.shop);
        } else if (subject.shop.empty()) {
            throw InputError("the row names neither a car nor an option nor a shop",
                             "Fill in `id` to block one car, `option` to block every car that carries it, or `shop`");
        } else {
            throw InputError("the plant has no shop " + quote(subject.shop), "Write body, paint or assembly");
        }
    });
    mistakes.throw_if_any();
    nameless.warn(log.remarks, "for naming no car, part or shop");
    elsewhere.warn(log.remarks, "for naming a shop that is not body, paint or assembly",
                   "To use them, add a replay with a `shop` and a `when`");
    if (table.size() == 0) {
        log.remarks.warnings.push_back(file.name + ": the log has no rows, so it blocks nothing");
    }
    times.remark_on_rows(log);
    cut_at_time_zero(log);
    warn_of_open_stops(log, file.name);
    return log;
}

void describe_stops(DisruptionLog& log) {
    TableReading& reading = log.remarks.tables.back();
    reading.headings = {"line", "from", "until", "minutes", "holds up"};
    reading.first_rows.clear();
    const auto minutes = [](double seconds) { return fmt::format("{:.10g}", std::round(seconds / 0.6) / 100); };
    double all_s = 0;
    double last_s = 0;
    int open = 0;
    for (const LogRow& row : log.rows) {
        const double until_s = row.until_s.value_or(row.from_s);
        all_s += until_s - row.from_s;
        last_s = std::max(last_s, until_s);
        open += row.until_s ? 0 : 1;
        if (reading.first_rows.size() < TableReading::rows_shown) {
            reading.first_rows.push_back({std::to_string(row.line), format_log_time(log.start, row.from_s),
                                          row.until_s ? format_log_time(log.start, until_s) : "open",
                                          row.until_s ? minutes(until_s - row.from_s) : "",
                                          row.shop ? std::string(shop_names[*row.shop]) : row.id + row.option});
        }
    }
    if (!log.rows.empty()) {
        reading.totals = fmt::format("{} minutes in all{}, from {} to {}", minutes(all_s),
                                     open > 0 ? fmt::format(" and {} still open", open) : "",
                                     format_log_time(log.start, std::ranges::min(log.rows, {}, &LogRow::from_s).from_s),
                                     format_log_time(log.start, last_s));
    }
}

} // namespace takt
