#include "scenarios/logs/actual_sequence.hpp"

#include "scenarios/logs/join_logs.hpp"
#include "scenarios/logs/launch_order.hpp"
#include "scenarios/logs/log_clock.hpp"
#include "scenarios/tables/column_roles.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <fmt/format.h>

#include <algorithm>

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
    std::vector<ActualLaunch>& launches = actual.launches;
    boost::unordered_flat_map<std::string_view, const ActualLaunch*> firsts(launches.size());
    LeftOutRows repeats;
    LeftOutRows overlaps;
    for (ActualLaunch& launch : launches) {
        if (const ActualLaunch* first = firsts.emplace(launch.id, &launch).first->second; first != &launch) {
            const bool is_same_scan = first->file != launch.file && first->time_s == launch.time_s;
            (is_same_scan ? overlaps : repeats).add(launch.line, launch.id, actual.file_of(launch));
            launch.id.clear();
        }
    }
    std::erase_if(launches, [](const ActualLaunch& launch) { return launch.id.empty(); });
    overlaps.count_in(actual.remarks, "as another of the files has the same scan");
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

/// All of one table's scans in launch order, repeated ones too. One of several may have none.
ActualSequence read_scans(const TableFile& file, std::optional<int> start, bool is_one_of_several) {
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
    std::string unused_dates;
    actual.remarks = table.remarks([&](const std::string& heading) {
        const bool has_dates = hold_dates(table.sample_of(heading));
        unused_dates = has_dates && unused_dates.empty() ? heading : unused_dates;
        return !time && (has_dates || heading_suggests(heading, "time")) ? "time" : "";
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
    if (actual.launches.empty() && is_one_of_several) {
        return actual;
    }
    if (actual.launches.empty()) {
        throw InputError({file.name, table.header_line(), "there are no cars below the header",
                          layout.when.empty() ? "Add a row for each launch" : "Check `when`"});
    }
    nameless.warn(actual.remarks, "for having no id");
    if (is_one_of_several && has_times_of_day && !unused_dates.empty() && layout.times != "clock") {
        throw InputError(
            {file.name, table.header_line(), "the times have no date, so takt cannot put the logs in order",
             fmt::format("Name the column of dates, as in {}. If the files' names are in launch order, add {}",
                         layout.mapping("date", unused_dates), layout.setting("times", "clock"))});
    }
    if (has_times_of_day && layout.times != "clock" && !layout.day_starts_s) {
        refuse_times_of_day_out_of_order(file, actual.launches);
    }
    if (counts) {
        order_by_numbers(actual, std::move(numbers), layout);
    } else if (time) {
        order_by_times(actual, times, layout);
    }
    return actual;
}

/// One day's export cannot say whether 03/04 is in March or in April, but the other days' may.
std::vector<ActualSequence> read_each(std::vector<TableFile>& files, std::optional<int> start) {
    const auto read_all = [&](std::optional<bool> day_first, Mistakes& mistakes) {
        std::vector<ActualSequence> logs;
        for (TableFile& file : files) {
            file.layout.day_first = day_first;
            if (!mistakes.collect([&] { logs.push_back(read_scans(file, start, true)); })) {
                return std::vector<ActualSequence>(); // the other days' will have the same mistake
            }
        }
        return logs;
    };
    const std::optional<bool> stated = files.front().layout.day_first;
    Mistakes mistakes;
    std::vector<ActualSequence> logs = read_all(stated, mistakes);
    if (logs.empty() && !stated) {
        Mistakes either_way;
        auto days_first = read_all(true, either_way);
        auto months_first = read_all(false, either_way);
        if (days_first.empty() != months_first.empty()) {
            return std::move(days_first.empty() ? months_first : days_first);
        }
    }
    mistakes.throw_if_any();
    return logs;
}

} // namespace

ActualSequence parse_actual_sequence(const TableFile& file, std::optional<int> start) {
    ActualSequence actual = read_scans(file, start, false);
    keep_first_scans(actual);
    describe_launches(actual);
    return actual;
}

ActualSequence parse_actual_sequence(std::vector<TableFile> files, std::optional<int> start) {
    const auto is_blank_file = [](const TableFile& file) {
        return file.text.find_first_not_of(" \t\r\n") == std::string::npos;
    };
    if (files.size() == 1 || std::ranges::all_of(files, is_blank_file)) {
        return parse_actual_sequence(files.front(), start);
    }
    std::vector<std::string> warnings; // a day off leaves a header, and a failed export nothing
    if (const auto blank = std::ranges::find_if(files, is_blank_file); blank != files.end()) {
        const auto others = std::ranges::count_if(files, is_blank_file) - 1;
        warnings.push_back(describe(
            {blank->name, 0, others > 0 ? fmt::format("this file and {} more are empty", others) : "the file is empty",
             "Check that no export failed"}));
    }
    std::erase_if(files, is_blank_file);
    std::vector<ActualSequence> logs = read_each(files, start);
    std::erase_if(logs, [](const ActualSequence& log) { return log.launches.empty(); });
    if (logs.empty()) {
        return parse_actual_sequence(files.front(), start);
    }
    ActualSequence actual = join_logs(std::move(logs), files.front().layout.zone.has_value());
    actual.remarks.merge({.warnings = std::move(warnings)});
    keep_first_scans(actual);
    describe_launches(actual);
    return actual;
}

} // namespace takt
