#include "scenarios/logs/standing_bodies.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

namespace takt {
namespace {

Place place_called(const std::string& cell) {
    const auto* found = std::ranges::find(place_names, heading_key(cell), heading_key);
    if (found == place_names.end()) {
        throw InputError(quote(cell) + " is not a place",
                         suggest(cell, std::vector<std::string>(place_names.begin(), place_names.end())));
    }
    return static_cast<Place>(found - place_names.begin());
}

void describe_bodies(StandingBodies& standing, int start) {
    TableReading& reading = standing.remarks.tables.back();
    for (std::size_t place = 0; place < place_names.size(); ++place) {
        if (const auto count = std::ranges::count(standing.bodies, static_cast<Place>(place), &StandingBody::place)) {
            reading.totals += fmt::format("{}{} in {}", reading.totals.empty() ? "" : ", ", count, place_names[place]);
        }
    }
    reading.headings = {"line", "id", "place", "lane", "blocked until"};
    reading.first_rows.clear();
    for (const auto& [id, line, place, lane, until] :
         std::span(standing.bodies).first(std::min(standing.bodies.size(), TableReading::rows_shown))) {
        const std::string end = !until                       ? ""
                                : std::isinf(until->seconds) ? "open"
                                : until->is_on_clock         ? format_moment(start, until->seconds).substr(11)
                                                             : format_moment(start, until->seconds);
        reading.first_rows.push_back({std::to_string(line), id,
                                      std::string(place_names.at(static_cast<std::size_t>(place))),
                                      lane ? std::to_string(*lane) : "", end});
    }
}

} // namespace

StandingBodies parse_standing_bodies(const TableFile& file, int start) {
    constexpr int most_lanes = 1000;
    Mistakes mistakes;
    const CsvTable table(file,
                         {.rows = "bodies",
                          .most_rows = limits::cars,
                          .headings = file.layout.headings({"id", "place", "lane", "blocked_until"}),
                          .key = "id",
                          .any_text_is_a_row = true},
                         mistakes);
    const std::size_t id = table.need_role("id", "the bodies' ids").value_or(0);
    const auto place = table.find_role("place");
    const auto lane = table.find_role("lane");
    const auto blocked = table.find_role("blocked_until");
    mistakes.throw_if_any();
    StandingBodies standing{.file = file.name};
    standing.remarks = table.remarks([&](const std::string& heading) {
        const auto samples = table.sample_of(heading);
        const auto is_place = [](const std::string& cell) {
            return std::ranges::count(place_names, heading_key(cell), heading_key) > 0;
        };
        return !place && std::ranges::any_of(samples, is_place) ? "place" : "";
    });
    std::optional<LogClock> clock;
    if (blocked) {
        standing.remarks.merge(clock.emplace(table, std::vector<TimeColumn>{{*blocked}}, TimeZero{start}).remarks());
    }
    LeftOutRows nameless;
    table.for_each_row([&](const CsvReader& row) {
        const auto cell = [&](std::optional<std::size_t> column) { return column ? table.value(row, *column) : ""; };
        StandingBody body{cell(id), row.line()};
        if (body.id.empty()) {
            nameless.add(row.line());
            return;
        }
        if (!cell(place).empty()) {
            body.place = place_called(cell(place));
        }
        if (!cell(lane).empty()) {
            body.lane = static_cast<int>(parse_whole(cell(lane), 1, most_lanes));
        }
        if (!cell(blocked).empty()) {
            body.blocked_until = clock->read(row, 0).value_or(LogTime{std::numeric_limits<double>::infinity()});
        }
        standing.bodies.push_back(std::move(body));
    });
    mistakes.throw_if_any();
    if (!table.empty_selection().empty()) {
        throw InputError(table.empty_selection(), "");
    }
    nameless.warn(standing.remarks, "for having no id");
    describe_bodies(standing, start);
    return standing;
}

} // namespace takt
