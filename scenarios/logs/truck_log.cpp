#include "scenarios/logs/truck_log.hpp"

#include "scenarios/logs/log_clock.hpp"
#include "scenarios/tables/column_roles.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <set>

namespace takt {
namespace {

void describe_trucks(TruckLog& log, std::optional<int> day_zero) {
    std::vector<Time> times;
    std::int64_t pieces = 0;
    for (const auto& [part, trucks] : log.by_part) {
        for (const ListedTruck& truck : trucks) {
            times.push_back(truck.at);
            pieces += truck.quantity;
        }
    }
    std::string& totals = log.remarks.tables.back().totals;
    totals = fmt::format("{} piece{} on {} truck{}", pieces, pieces == 1 ? "" : "s", times.size(),
                         times.size() == 1 ? "" : "s");
    if (!times.empty()) {
        const auto [first, last] = std::ranges::minmax(times);
        totals += fmt::format(", from {} to {}", format_log_time(day_zero, to_seconds(first)),
                              format_log_time(day_zero, to_seconds(last)));
    }
}

/// Beside one date, a truck that is due at 23:50 and comes at 00:20 is half an hour late.
DueTruck due_truck(const LogTime& due, const std::optional<LogTime>& arrived, int day_zero) {
    constexpr double day_s = 86'400;
    DueTruck truck{day_zero * day_s + due.seconds};
    if (arrived) {
        truck.arrived_s = day_zero * day_s + arrived->seconds;
        truck.due_s += due.is_on_clock ? day_s * std::round((arrived->seconds - due.seconds) / day_s) : 0;
    }
    return truck;
}

void allow_for_bare_dates(std::vector<DueTruck>& trucks) {
    constexpr double day_s = 86'400;
    if (std::ranges::all_of(trucks, [](const DueTruck& truck) { return std::fmod(truck.due_s, day_s) == 0; })) {
        std::ranges::for_each(trucks, [](DueTruck& truck) { truck.grace_s = day_s - 1; });
    }
}

} // namespace

TruckLog parse_truck_log(const TableFile& file, std::optional<int> start, std::span<const std::string> parts,
                         bool with_due) {
    Mistakes mistakes;
    const CsvTable table(file,
                         {.rows = "trucks",
                          .most_rows = limits::trucks,
                          .headings = file.layout.headings({"quantity", "at", "date", "part", "due"}),
                          .key = "at",
                          .amounts = {{"quantity"}},
                          .blocks = {"date", "part"}},
                         mistakes);
    const std::size_t at = table.need_role("at", "the trucks' arrivals").value_or(0);
    const std::size_t quantity = table.need_role("quantity", "the pieces that they bring").value_or(0);
    const auto date = table.find_role("date");
    const auto part = table.find_role("part");
    const auto due = table.find_role("due");
    mistakes.throw_if_any();
    if (!table.empty_selection().empty()) {
        throw InputError(table.empty_selection(), "");
    }
    TruckLog log{
        .file = file.name, .names_parts = part.has_value(), .remarks = table.remarks([&](const std::string& heading) {
            return !part && file.layout.when.empty() && heading_suggests(heading, "option") ? "part" : "";
        })};
    std::vector<TimeColumn> times = {{at, date}};
    if (with_due && due && due != at && due != date) {
        times.push_back({*due, date});
    }
    const LogClock clock(table, times, TimeZero{start}, true);
    const std::optional<int> day_zero = clock.day_zero() ? clock.day_zero() : start;
    log.remarks.merge(clock.remarks());
    TableReading& reading = log.remarks.tables.back();
    reading.headings = {"line", "at", "quantity", part ? "part" : ""};
    reading.first_rows.clear();

    const DecimalMark decimals = table.decimal_mark(std::array{quantity});
    std::set<std::string> known;
    std::ranges::transform(parts, std::inserter(known, known.end()), folded);
    LeftOutRows strangers;
    LeftOutRows early;
    LeftOutRows open;
    table.for_each_row([&](const CsvReader& row) {
        const std::string name = part ? table.value(row, *part) : "";
        if (!name.empty() && !known.contains(folded(name))) {
            strangers.add(row.line(), name);
            return;
        }
        const auto time = clock.read(row, 0);
        if (const auto promised = times.size() > 1 && day_zero ? clock.read(row, 1) : std::nullopt) {
            log.due[folded(name)].push_back(due_truck(*promised, time, *day_zero));
        }
        if (!time || time->seconds < 0) {
            (time ? early : open).add(row.line(), table.cell(row, at));
            return;
        }
        const std::string cell = table.value(row, quantity);
        if (cell.empty() || (part && name.empty())) {
            throw InputError(cell.empty() ? "the truck has no quantity" : "the truck has no part",
                             "Fill it in, or remove the row");
        }
        const std::int64_t pieces =
            parse_whole(table.is_number(row, quantity) ? cell : decimals.settle(cell), 0, limits::pieces);
        log.by_part[folded(name)].push_back({from_seconds(time->seconds), pieces});
        if (reading.first_rows.size() < TableReading::rows_shown) {
            reading.first_rows.push_back({std::to_string(row.line()), format_log_time(clock.day_zero(), time->seconds),
                                          std::to_string(pieces), name});
        }
    });
    mistakes.throw_if_any();
    for (auto& [name, trucks] : log.due) {
        allow_for_bare_dates(trucks);
    }
    strangers.warn(log.remarks, "for naming none of the `parts`");
    early.warn(log.remarks, "for arriving before the start", "Count what is left of them in `stock`");
    open.warn(log.remarks, "for having no time of arrival");
    describe_trucks(log, clock.day_zero());
    return log;
}

} // namespace takt
