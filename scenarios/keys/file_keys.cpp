#include "scenarios/keys/file_keys.hpp"

#include "scenarios/keys/shapes.hpp"
#include "scenarios/text/limits.hpp"
#include "sim/model/plant.hpp"
#include "solver/rules/rule.hpp"
#include "takt/problem.hpp"

namespace takt {

using namespace shapes;

namespace {

constexpr int most_listed_values = 10'000;

Key heading_for(std::string role, std::string help) {
    return plain(Type::text).named(std::move(role), std::move(help));
}

/// `keys`, and then those that every table takes. `columns` is empty for a table of which one column is read.
std::vector<Key> with_table_keys(std::vector<Key> keys, std::vector<Key> columns) {
    keys.push_back(
        plain(Type::text).named("sheet", "Which sheet of a workbook; by default the first with the columns"));
    if (!columns.empty()) {
        keys.push_back(
            record(std::move(columns))
                .named("columns", "The file's headings, where they are not takt's, or the columns' numbers from 1"));
    }
    keys.push_back(
        choice({"day-first", "month-first"}).named("dates", "How to read 03/04/2026, if no other date says"));
    keys.push_back(plain(Type::text).named("encoding", "Of CSV that is not Unicode or Windows-1252, such as `gbk`"));
    keys.push_back(plain(Type::flag).named("header", "Whether the table has a header, where its columns go by number"));
    keys.push_back(
        plain(Type::flag)
            .named("totals", "`false` reads every row; `true` also leaves out those that only may be totals"));
    keys.push_back(
        list_of(plain(Type::text), 0, 100).named("fill_down", "Headings under which an empty cell means \"as above\""));
    return keys;
}

Key decimal_key() {
    return choice({"point", "comma"}).named("decimal", "The decimal mark, if no other number says what 1,500 is");
}

/// `keys`, and then those of a table with times.
std::vector<Key> with_time_keys(std::vector<Key> keys) {
    keys.push_back(
        choice({"seconds", "minutes", "hours", "days", "excel", "unix", "clock"})
            .named("times", "What a time is that is a bare number; `clock` for times of day with no date, in order"));
    keys.push_back(
        plain(Type::text)
            .named("day_starts", "When the production day starts that a `date` stands for, such as \"06:00\""));
    keys.push_back(decimal_key());
    return keys;
}

Key table_file_key() {
    return plain(Type::text).named("file", "A CSV file or an .xlsx workbook, relative to the scenario").needed();
}

Key row_selection_key() {
    return condition_keys().named("when", "Read only the rows with these values, by heading");
}

} // namespace

Key condition_keys() {
    const auto values = [] { return list_of(plain(Type::text), 1, most_listed_values); };
    Key test = either(plain(Type::text), values());
    test.parts.push_back(record({either(plain(Type::text), values())
                                     .named("has", "A code, or any of several, among those in the cell")
                                     .needed()}));
    return map_of(std::move(test), 1, 100);
}

Key order_keys() {
    Key keys = record(with_table_keys(
        {plain(Type::text)
             .named("file", "A table (CSV or .xlsx), a CSPLib file or a Renault folder, relative to the scenario")},
        {heading_for("id", "Each car's id"), heading_for("day", "Its day"), heading_for("colour", "Its colour"),
         heading_for("quantity", "How many cars the row stands for"),
         heading_for("position", "Its planned place within its day, if the rows are not in that order")}));
    keys.parts.insert(
        keys.parts.end(),
        {
            row_selection_key(),
            plain(Type::text).named("instance", "Which instance of a CSPLib file"),
            record(
                {
                    whole(1, limits::cars_per_day).named("cars_per_day", "The cars in each book").needed(),
                    whole(1, limits::book_days).named("days", "How many books to make").or_else("20"),
                    map_of(share(), 1, limits::colours).named("colours", "Each colour's share; they add up to 100%"),
                    seed()
                        .named("seed", "By default the scenario's; set it so that a sweep over `seed` keeps its orders")
                        .as(Role::method),
                })
                .named("generate", "Make up the orders instead, from each option's `share`"),
            choice({"optimise", "as-given"})
                .named("plan", "Sequence each book, or keep its order")
                .as(Role::decision)
                .or_else("optimise"),
            whole(0, 1e12)
                .named("steps", "The planner's effort on each day; by default in step with its cars")
                .as(Role::decision),
            plain(Type::flag)
                .named("level", "The planner spreads each option evenly where that costs nothing else")
                .as(Role::decision)
                .or_else("true"),
            record({number(0, heaviest_weight).named("high", "Of a high priority").or_else("1"),
                    number(0, heaviest_weight).named("low", "Of a low one").or_else("1")})
                .named("weights", "The weights of a Renault day's rules in a simulation")
                .as(Role::method),
            list_of(plain(Type::text), 0, max_options + 1)
                .named("swap", "What a painted body fixes: `colour` and any options. An order may then take any body "
                               "with the same")
                .as(Role::decision),
        });
    return keys;
}

std::vector<Key> log_keys() {
    std::vector<Key> keys = with_table_keys(
        {table_file_key()},
        {heading_for("from", "When a stop starts"), heading_for("until", "When it ends; empty while it is open"),
         heading_for("duration", "Its length with a unit, instead of `until`"),
         heading_for("seconds", "Its length in seconds"), heading_for("minutes", "Its length in minutes"),
         heading_for("hours", "Its length in hours"),
         heading_for("date", "The date, when `from` and `until` are times of day"),
         heading_for("until_date", "The date of `until`, if it has its own"), heading_for("id", "The blocked car"),
         heading_for("option", "The option whose part is missing"), heading_for("shop", "The shop that is down")});
    keys = with_time_keys(std::move(keys));
    keys.push_back(
        choice({"calendar", "working"})
            .named("lengths", "Whether a length is calendar time, as by default, or the shop's working time"));
    keys.push_back(row_selection_key());
    keys.push_back(choice({shop_names.begin(), shop_names.end()}).named("shop", "Every row holds this shop down"));
    keys.push_back(
        plain(Type::text)
            .named("start", "For a log with dates, if the scenario has no `start`: a date in the first week"));
    return keys;
}

Key observed_keys() {
    return either(
        list_of(duration(), 1, limits::observed_durations),
        record(with_table_keys(
            {table_file_key(),
             plain(Type::text).named("column", "The heading of the durations, or their column's number").needed(),
             choice({"s", "min", "h", "d"}).named("unit", "The unit of a bare number"), decimal_key(),
             row_selection_key()},
            {})));
}

std::vector<Key> truck_table_keys() {
    std::vector<Key> keys = with_time_keys(with_table_keys(
        {table_file_key()},
        {heading_for("at", "When a truck arrives"), heading_for("quantity", "The pieces that it brings"),
         heading_for("date", "The date, when `at` is a time of day"),
         heading_for("due", "When it was due, for `takt score` to name the late ones"),
         heading_for("part", "Its part, if the table has several; each then takes the rows with its name")}));
    keys.front().required = false;
    keys.push_back(row_selection_key());
    return keys;
}

Key parts_table_keys() {
    return record(with_table_keys(
        {table_file_key(), decimal_key(), row_selection_key()},
        {heading_for("part", "Each part's name"),
         heading_for("for", "Its cars: an option, or values as in `Roof: glass`"),
         heading_for("supplier", "Its supplier"), heading_for("stock", "Its stock"),
         heading_for("every", "The time between its call-offs, with a unit"), heading_for("lead", "Its lead time"),
         heading_for("late_rate", "The share of its trucks that are late"), heading_for("late_by", "By how long")}));
}

Key actual_keys() {
    constexpr int most_files = 10'000;
    const Key file =
        either(plain(Type::text), list_of(plain(Type::text), 1, most_files))
            .named("file", "A CSV file or an .xlsx workbook, a pattern such as `scans/*.csv`, or a list of those")
            .needed();
    Key keys =
        record(with_table_keys({file}, {heading_for("id", "Each car's id, as in the orders"),
                                        heading_for("time", "When it was launched, if the rows are not in that order"),
                                        heading_for("date", "The date, when `time` is a time of day")}));
    keys.parts = with_time_keys(std::move(keys.parts));
    keys.parts.push_back(row_selection_key());
    keys.parts.push_back(duration().named(
        "shortest_stop", "The least working time between two scans that is a stop; by default 10min, or five cycles"));
    return keys;
}

Key bodies_keys() {
    Key bodies = record(with_table_keys(
        {table_file_key()},
        {heading_for("id", "Each body's id, as in the orders"),
         heading_for("place", "`body`, `body_to_paint`, `paint`, `repair` or, by default, `paint_to_assembly`"),
         heading_for("lane", "Its lane in a mix bank, from 1"),
         heading_for("blocked_until", "When its block ends; `open` if nobody knows")}));
    bodies.parts = with_time_keys(std::move(bodies.parts));
    bodies.parts.push_back(row_selection_key());
    return bodies;
}

} // namespace takt
