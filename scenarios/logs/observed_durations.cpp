#include "scenarios/logs/observed_durations.hpp"

#include "scenarios/tables/lengths.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace takt {

ObservedDurations parse_observed_durations(const TableFile& file, const std::string& column, const std::string& unit) {
    Mistakes mistakes;
    const CsvTable table(file,
                         {.rows = "durations",
                          .most_rows = limits::observed_durations,
                          .headings = {column},
                          .amounts = {{column, unit}}},
                         mistakes);
    table.need_column(column, "the observed durations");
    mistakes.throw_if_any();
    if (!table.empty_selection().empty()) {
        throw InputError(table.empty_selection(), "");
    }
    ObservedDurations observed{.remarks = table.remarks()};
    TableReading& reading = observed.remarks.tables.back();
    reading.headings = {"line", "duration"};
    reading.first_rows.clear();
    const LengthColumn lengths(table, "Say what the numbers are, as in `unit: min`");
    LeftOutRows blanks;
    table.for_each_row([&](const CsvReader& row) {
        const auto seconds = lengths.seconds(row);
        if (!seconds) {
            blanks.add(row.line());
            return;
        }
        observed.seconds.push_back(*seconds);
        if (reading.first_rows.size() < TableReading::rows_shown) {
            reading.first_rows.push_back({std::to_string(row.line()), format_duration(*seconds)});
        }
    });
    mistakes.throw_if_any();
    if (observed.seconds.empty()) {
        throw InputError({file.name, table.header_line(), "there is no duration under " + quote(column),
                          "Check `column` and `sheet`"});
    }
    blanks.warn(observed.remarks, "for having nothing under " + quote(column));
    lengths.remark_on_doubts(observed.remarks);
    const double all_s = std::accumulate(observed.seconds.begin(), observed.seconds.end(), 0.0);
    const auto [shortest, longest] = std::ranges::minmax(observed.seconds);
    reading.totals = fmt::format("{:.10g} minutes in all, each from {} to {}, with a mean of {}",
                                 std::round(all_s / 0.6) / 100, format_duration(shortest), format_duration(longest),
                                 format_duration(all_s / static_cast<double>(observed.seconds.size())));
    return observed;
}

} // namespace takt
