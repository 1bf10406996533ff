#include "scenarios/logs/log_doubts.hpp"

#include "scenarios/logs/log_subjects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace takt {
namespace {

void warn_of_other_shops(const CsvTable& table, std::size_t column, ShopId shop, Remarks& remarks) {
    const std::string& heading = table.headings()[column];
    int others = 0;
    int first_line = 0;
    std::string first;
    table.for_each_row([&](const CsvReader& row) {
        if (shop_called(row.cell(column)).value_or(shop) != shop && others++ == 0) {
            first_line = row.line();
            first = row.cell(column);
        }
    });
    if (others > 0) {
        remarks.warnings.push_back(describe(
            {table.file(), first_line,
             fmt::format("{} is {} here, but the replay's `shop` charges every row to {}; {} of its rows name another "
                         "shop",
                         quote(heading), quote(first), shop_names[shop], others),
             fmt::format("Choose the rows with `when`, or replace `shop` by {}",
                         table.layout().mapping("shop", heading))}));
    }
}

} // namespace

void warn_of_other_subjects(const CsvTable& table, ShopId shop, Remarks& remarks) {
    const TableLayout& layout = table.layout();
    for (std::size_t column = 0; column < table.headings().size(); ++column) {
        const std::string key = heading_key(table.headings()[column]);
        const bool is_chosen_by =
            std::ranges::any_of(layout.when, [&](const Condition& each) { return heading_key(each.column) == key; });
        const bool may_hold_shops = key == heading_key(layout.heading("shop")) ||
                                    std::ranges::count(table.unused_headings(), table.headings()[column]) > 0;
        if (may_hold_shops && !is_chosen_by) {
            warn_of_other_shops(table, column, shop, remarks);
        }
    }
    for (const char* role : {"id", "option"}) {
        if (layout.maps(role)) {
            remarks.warnings.push_back(
                fmt::format("{}: the replay's `shop` makes every row a stop of {}, so {} plays no part. Remove one of "
                            "the two",
                            table.file(), shop_names[shop], layout.mapping(role, layout.heading(role))));
        }
    }
}

void doubt_stops_at_midnight(DisruptionLog& log, const std::string& file) {
    constexpr double day_s = 86'400;
    if (std::ranges::any_of(log.rows, [](const LogRow& row) { return std::fmod(row.from_s, day_s) != 0; })) {
        return;
    }
    std::set<std::tuple<double, std::string, std::string, std::optional<ShopId>>> short_stops;
    for (const LogRow& row : log.rows) {
        if (!row.until_s || *row.until_s - row.from_s >= day_s) {
            continue;
        }
        if (!short_stops.emplace(row.from_s, row.id, row.option, row.shop).second) {
            throw InputError({file, row.line,
                              "the stops have a date but no time of day, so this one would lie on top of another",
                              no_time_of_day_advice});
        }
        if (short_stops.size() == 1) {
            log.remarks.warnings.push_back(
                describe({file, row.line, "the stops have a date but no time of day, so takt starts each at 00:00",
                          no_time_of_day_advice}));
        }
    }
}

void warn_of_production_days(DisruptionLog& log, const std::string& file) {
    int first_line = 0;
    bool rises = false;
    for (std::size_t row = 1; row < log.rows.size(); ++row) {
        const double before = log.rows[row - 1].from_s;
        const double from = log.rows[row].from_s;
        if (from < before && !passes_midnight(before, from)) {
            return;
        }
        rises |= from > before;
        first_line = first_line == 0 && from < before ? log.rows[row].line : first_line;
    }
    if (first_line != 0 && rises) {
        log.remarks.warnings.push_back(
            describe({file, first_line,
                      "the time passes midnight here while the date stays, and takt puts the stop early on that date",
                      "If the date is that of the shift, say when its day starts, as in `day_starts: \"06:00\"`"}));
    }
}

} // namespace takt
