#include "scenarios/builders/table_settings.hpp"

#include "scenarios/keys/daily_span.hpp"
#include "scenarios/text/quantities.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace takt {
namespace {

double build_time_of_day(const Setting& setting) {
    Time time = 0;
    if (!Mistakes().collect([&] { time = parse_daily_span(setting.text() + "-24:00").start; })) {
        setting.refuse("is not a time of day", "Write it like \"06:00\"");
    }
    return to_seconds(time);
}

} // namespace

std::vector<Condition> build_conditions(const Setting& when) {
    std::vector<Condition> conditions;
    for (const Setting& column : when.items()) {
        Condition& condition = conditions.emplace_back(Condition{column.name(), {}, column.is_map()});
        const Setting values = column.is_map() ? column["has"] : column;
        for (const Setting& value : values.is_list() ? values.items() : std::vector{values}) {
            condition.values.push_back(value.text());
        }
    }
    return conditions;
}

std::optional<TimeZone> build_zone(const Setting& root) {
    std::optional<TimeZone> zone;
    if (root.has("timezone")) {
        const Setting name = root["timezone"];
        Mistakes mistakes;
        mistakes.at(name.written().file(), name.written().line, [&] { zone.emplace(name.text()); });
        mistakes.throw_if_any();
    }
    return zone;
}

TableLayout build_layout(const Setting& table, const Setting& root) {
    const auto flag = [&](const char* key) { return table.has(key) ? std::optional(table[key].flag()) : std::nullopt; };
    TableLayout layout{.sheet = text_or_nothing(table, "sheet"),
                       .encoding = text_or_nothing(table, "encoding"),
                       .when = table.has("when") ? build_conditions(table["when"]) : std::vector<Condition>{},
                       .has_header = flag("header"),
                       .has_totals = flag("totals"),
                       .times = text_or_nothing(table, "times"),
                       .lengths = text_or_nothing(table, "lengths"),
                       .zone = build_zone(root)};
    if (table.has("fill_down")) {
        std::ranges::transform(table["fill_down"].items(), std::back_inserter(layout.fill_down), &Setting::text);
    }
    if (table.has("decimal")) {
        layout.decimal_mark = table["decimal"].text() == "point" ? '.' : ',';
    }
    if (table.has("day_starts")) {
        layout.day_starts_s = build_time_of_day(table["day_starts"]);
    }
    if (table.has("columns")) {
        for (const Setting& column : table["columns"].items()) {
            layout.columns[column.name()] = column.text();
        }
    }
    if (table.has("dates")) {
        layout.day_first = table["dates"].text() == "day-first";
    }
    return layout;
}

std::string text_or_nothing(const Setting& record, std::string_view key) {
    return record.has(key) ? record[key].text() : "";
}

} // namespace takt
