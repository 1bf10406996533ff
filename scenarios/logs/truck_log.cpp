#include "scenarios/logs/truck_log.hpp"

#include "scenarios/logs/log_clock.hpp"
#include "scenarios/tables/column_roles.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <array>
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

} // namespace

TruckLog parse_truck_log(const TableFile& file, std::optional<int> start, std::span<const std::string> parts) {
    Mistakes mistakes;
    const CsvTable table(file,
                         {.rows = "trucks",
                          .most_rows = limits::trucks,
                          .headings = file.layout.headings({"quantity", "at", "date", "part"}),
                          .key = "at",
                          .amounts = {{"quantity"}},
                          .blocks = {"date", "part"}},
                         mistakes);
    const std::size_t at = table.need_role("at", "the trucks' arrivals").value_or(0);
    const std::size_t quantity = table.need_role("quantity", "the pieces that they bring").value_or(0);
    const auto date = table.find_role("date");
    const auto part = table.find_role("part");
    mistakes.throw_if_any();
    if (!table.empty_selection().empty()) {
        throw InputError(table.empty_selection(), "");
    }
    TruckLog log{
        .file = file.name, .names_parts = part.has_value(), .remarks = table.remarks([&](const std::string& heading) {
            return !part && file.layout.when.empty() && heading_suggests(heading, "option") ? "part" : "";
        })};
    const LogClock clock(table, {{at, date}}, TimeZero{start}, true);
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
    strangers.warn(log.remarks, "for naming none of the `parts`");
    early.warn(log.remarks, "for arriving before the start", "Count what is left of them in `stock`");
    open.warn(log.remarks, "for having no time of arrival");
    describe_trucks(log, clock.day_zero());
    return log;
}

} // namespace takt
