#include "scenarios/logs/actual_sequence.hpp"

#include "scenarios/logs/launch_order.hpp"
#include "scenarios/logs/log_clock.hpp"
#include "scenarios/tables/column_roles.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

namespace takt {
namespace {

/// Whether every cell is a bare number: a position, or a time in some unit that takt cannot know.
bool holds_only_numbers(const CsvTable& table, std::size_t column) {
    bool numbers = true;
    table.for_each_row([&](const CsvReader& row) {
        const std::string cell = row.cell(column);
        numbers = numbers && cell.find_first_not_of("0123456789.,") == std::string::npos && !looks_like_date(cell);
    });
    return numbers;
}

/// Beside a date, 0630, 063000 and 6.30 are times of day. Any other whole number shows that the column counts.
bool counts_within_dates(const CsvTable& table, std::size_t column) {
    bool whole = true;
    bool times = true;
    table.for_each_row([&](const CsvReader& row) {
        const std::string cell = row.cell(column);
        whole = whole && std::ranges::all_of(cell, is_digit);
        times = times && (cell.size() == 4 || cell.size() == 6) && cell[0] < '4' && cell[2] < '6' &&
                cell[cell.size() - 2] < '6';
    });
    return whole && !times;
}

void keep_first_scans(ActualSequence& actual) {
    std::unordered_set<std::string> seen;
    LeftOutRows repeats;
    std::vector<ActualLaunch> firsts;
    for (ActualLaunch& launch : actual.launches) {
        if (seen.insert(launch.id).second) {
            firsts.push_back(std::move(launch));
        } else {
            repeats.add(launch.line, launch.id);
        }
    }
    actual.launches = std::move(firsts);
    repeats.warn(actual.remarks, "as a car that is scanned twice counts by its first scan");
}

/// Times of day start afresh at midnight, so sorting by them would shuffle the days together.
void refuse_times_of_day_out_of_order(const TableFile& file, const std::vector<ActualLaunch>& launches) {
    const auto earlier = std::ranges::is_sorted_until(launches, {}, &ActualLaunch::time_s);
    if (earlier != launches.end()) {
        throw InputError(
            {file.name, earlier->line, "the time is before that of the row above, and there is no date",
             fmt::format(
                 "Name the column of dates, as in {}. If the rows are in launch order, add {}, or leave `time` out",
                 file.layout.mapping("date", "Date"), file.layout.setting("times", "clock"))});
    }
}

void describe_launches(ActualSequence& actual) {
    const std::vector<ActualLaunch>& launches = actual.launches;
    const auto time_of = [&](const ActualLaunch& launch) {
        return launch.time_s ? format_log_time(actual.start, *launch.time_s) : "";
    };
    TableReading& reading = actual.remarks.tables.back();
    reading.totals = fmt::format("{} car{} launched", launches.size(), launches.size() == 1 ? "" : "s");
    if (launches.front().time_s) {
        reading.totals += fmt::format(", from {} to {}", time_of(launches.front()), time_of(launches.back()));
    }
    reading.headings = {"line", "id", "time"};
    reading.first_rows.clear();
    for (const ActualLaunch& launch : std::span(launches).first(std::min(launches.size(), TableReading::rows_shown))) {
        reading.first_rows.push_back({std::to_string(launch.line), launch.id, time_of(launch)});
    }
}

} // namespace

ActualSequence parse_actual_sequence(const TableFile& file, std::optional<int> start) {
    const TableLayout& layout = file.layout;
    Mistakes mistakes;
    const CsvTable table(file,
                         {.rows = "cars",
                          .most_rows = limits::cars,
                          .headings = layout.headings({"id", "time", "date"}),
                          .key = "id",
                          .blocks = {"date"}},
                         mistakes);
    const std::size_t id = table.need_role("id", "the cars' ids").value_or(0);
    const auto date = table.find_role("date");
    auto time = table.find_role("time");
    time = time || !layout.maps("date") ? time : date;
    mistakes.throw_if_any();
    ActualSequence actual{.file = file.name};
    actual.launches.reserve(table.size());
    actual.remarks = table.remarks([&](const std::string& heading) {
        const bool may_order = hold_dates(table.sample_of(heading)) || heading_suggests(heading, "time");
        return !time && may_order ? "time" : "";
    });

    const bool counts = time && layout.times.empty() &&
                        (date ? time != date && counts_within_dates(table, *time) : holds_only_numbers(table, *time));
    std::optional<LogClock> clock;
    if (time && (date || !counts)) {
        clock.emplace(table, std::vector<TimeColumn>{{counts ? *date : *time, date}}, TimeZero{start}, true);
        actual.remarks.merge(clock->remarks());
        actual.start = clock->day_zero();
    }
    LeftOutRows nameless;
    std::vector<double> numbers;
    bool has_times_of_day = false;
    std::vector<LogTime> times;
    table.for_each_row([&](const CsvReader& row) {
        ActualLaunch launch{table.value(row, id), row.line()};
        if (launch.id.empty()) {
            nameless.add(row.line());
            return;
        }
        if (time) {
            const std::string cell = table.value(row, *time);
            if (cell.empty()) {
                throw InputError(quote(layout.heading("time")) + " is empty",
                                 "Give each launch its time, and remove the cars that are not launched yet");
            }
            const auto when = clock ? clock->read(row, 0) : std::nullopt;
            if (clock && !when) {
                throw InputError(counts ? "the row has no date" : quote(cell) + " is not a time",
                                 "Give each launch its time, and remove the cars that are not launched yet");
            }
            if (counts) {
                numbers.push_back(parse_number(cell));
            }
            if (when) {
                launch.time_s = times.emplace_back(*when).seconds;
            }
            has_times_of_day |= !actual.start && cell.find(':') != std::string::npos;
        }
        actual.launches.push_back(std::move(launch));
    });
    mistakes.throw_if_any();
    if (actual.launches.empty()) {
        throw InputError({file.name, table.header_line(), "there are no cars below the header",
                          layout.when.empty() ? "Add a row for each launch" : "Check `when`"});
    }
    nameless.warn(actual.remarks, "for having no id");
    if (has_times_of_day && layout.times != "clock" && !layout.day_starts_s) {
        refuse_times_of_day_out_of_order(file, actual.launches);
    }
    if (counts) {
        order_by_numbers(actual, std::move(numbers), layout);
    } else if (time) {
        order_by_times(actual, times, layout);
    }
    keep_first_scans(actual);
    describe_launches(actual);
    return actual;
}

} // namespace takt
