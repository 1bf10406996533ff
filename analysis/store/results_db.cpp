#include "analysis/store/results_db.hpp"

#include "analysis/runs/breakdown.hpp"
#include "analysis/system/version.hpp"
#include "scenarios/text/json_text.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace takt {

namespace embedded {
extern const std::string_view schema_sql, drift_sql, trace_parts_sql, breakdowns_sql;
} // namespace embedded

namespace {

std::int64_t format_of(const Database& database) {
    Statement version(database, "PRAGMA user_version");
    version.next();
    return version.whole(0);
}

/// Makes the tables and the columns that are missing, which in a new file is all of them.
void complete_tables(Database& database) {
    database.execute(std::string(embedded::schema_sql));
    for (const auto& [table, columns] : {std::pair("runs", kpi_names()), std::pair("series", series_columns())}) {
        const std::vector<std::string> present = database.columns_of(table);
        for (const std::string& column : columns) {
            if (std::ranges::count(present, column) == 0) {
                database.execute(fmt::format("ALTER TABLE {} ADD COLUMN [{}] REAL", table, column));
            }
        }
    }
}

void check_resumable(const Database& database, const std::filesystem::path& file, const Origin& origin) {
    if (const std::int64_t format = format_of(database); format != results_format) {
        throw InputError(Mistake{file.string(), 0, fmt::format("cannot resume results of format {}", format),
                                 "Use the takt that wrote them"});
    }
    Origin stored;
    for (Statement rows(database, "SELECT key, value FROM origin WHERE key != 'version'"); rows.next();) {
        stored[rows.text(0)] = rows.text(1);
    }
    check_same_origin(stored, origin);
}

/// Leaves a transaction open, so that the file stays as it was if its cases turn out to be others.
Database open_results(const std::filesystem::path& file, Origin origin, std::function<bool()> stopped) {
    Database database(file, Database::Mode::write, std::move(stopped));
    if (format_of(database) != 0) {
        check_resumable(database, file, origin);
    }
    database.execute("BEGIN IMMEDIATE");
    complete_tables(database);
    origin["version"] = version();
    for (const auto& [key, value] : origin) {
        Statement(database, "INSERT OR IGNORE INTO origin (key, value) VALUES (?, ?)").run(key, value);
    }
    return database;
}

/// By name, since the order of a table's columns depends on the releases that have opened it.
std::string insert_into(const char* table, std::vector<std::string> columns,
                        const std::vector<std::string>& more = {}) {
    columns.insert(columns.end(), more.begin(), more.end());
    return fmt::format("INSERT INTO {} ([{}]) VALUES ({})", table, fmt::join(columns, "], ["),
                       fmt::join(std::vector(columns.size(), '?'), ", "));
}

} // namespace

std::string factors_json(const Case& definition) {
    boost::json::object factors;
    for (const Factor& factor : definition.factors) {
        factors[factor.key] = parse_json(factor.json);
    }
    return to_json(factors);
}

ResultsDb::ResultsDb(const std::filesystem::path& file, const Origin& origin, std::function<bool()> stopped)
    : database_(open_results(file, origin, std::move(stopped))),
      insert_run_(database_, insert_into("runs", {"run", "case_id", "replication", "wall_seconds"}, kpi_names())),
      insert_period_(database_, insert_into("series", {"run", "period"}, series_columns())),
      insert_load_(database_, insert_into("option_loads", {"run", "option", "violations", "overload_s"})),
      insert_item_(database_, insert_into("breakdowns", {"run", "kind", "name", "figure"})),
      insert_delay_(database_, insert_into("delays", {"run", "bin", "least", "most", "cars"})) {}

std::string ResultsDb::first_version() {
    Statement row(database_, "SELECT value FROM origin WHERE key = 'version'");
    return row.next() ? row.text(0) : "";
}

Origin ResultsDb::inputs() {
    Origin all;
    for (Statement rows(database_, "SELECT substr(key, 6), value FROM origin WHERE key GLOB 'file *'"); rows.next();) {
        all[rows.text(0)] = rows.text(1);
    }
    return all;
}

bool ResultsDb::predates_level_plans() {
    Statement row(database_, "SELECT scenario FROM cases WHERE case_id = 0");
    return row.next() && !parse_json(row.text(0)).at("orders").as_object().contains("level");
}

std::optional<Time> ResultsDb::add_case(std::size_t id, const Case& definition) {
    Statement stored(database_, "SELECT variant, scenario, warmup_s FROM cases WHERE case_id = ?");
    if (stored.bind(id).next()) {
        check_same_case(stored.text(0), stored.text(1), definition);
        return stored.is_null(2) ? std::nullopt : std::optional(from_seconds(stored.number(2)));
    }
    begin();
    prepared(insert_into("cases", {"case_id", "variant", "factors", "scenario"}))
        .run(id, definition.variant, factors_json(definition), definition.scenario.json);
    return std::nullopt;
}

void ResultsDb::add_setup(std::size_t id, const Setup& setup) {
    begin();
    prepared("UPDATE cases SET warmup_s = ? WHERE case_id = ?").run(to_seconds(setup.warmup), id);
    Statement& insert =
        prepared("INSERT OR IGNORE INTO periods (case_id, period, from_s, until_s, working_s) VALUES (?, ?, ?, ?, ?)");
    const Calendar& calendar = setup.scenario->plant.shops[assembly_shop].calendar;
    for (std::size_t period = 0; period < setup.period_ends.size(); ++period) {
        const Time from = period == 0 ? setup.scenario->plant.start->time : setup.period_ends[period - 1];
        const Time until = setup.period_ends[period];
        insert.run(id, period, to_seconds(from), to_seconds(until),
                   to_seconds(calendar.worked_by(until) - calendar.worked_by(from)));
    }
}

void ResultsDb::add_run(std::size_t id, const Job& job, const RunResult& result) {
    const auto started = Clock::now();
    const auto finish_with = [](Statement& insert, std::span<const double> values) {
        for (const double value : values) {
            insert.bind(value);
        }
        insert.run();
    };
    begin();
    finish_with(insert_run_.bind(job.run).bind(id).bind(job.replication).bind(result.seconds), result.kpis);
    if (const DecisionTimes& times = result.deciding; times.decisions > 0) {
        prepared("INSERT INTO decision_times (run, decisions, seconds, longest_seconds) VALUES (?, ?, ?, ?)")
            .run(job.run, times.decisions, times.seconds, times.longest);
    }
    const std::size_t columns = series_columns().size();
    for (std::size_t period = 0; period * columns < result.series.size(); ++period) {
        finish_with(insert_period_.bind(job.run).bind(period),
                    std::span(result.series).subspan(period * columns, columns));
    }
    const Plant& plant = job.setup->scenario->plant;
    const std::vector<Item> items = items_of(plant);
    for (std::size_t option = 0; option < result.overload.size(); ++option) { // none in a score that has no cycle
        insert_load_.run(job.run, plant.options[option].name,
                         violations_of_option(plant.options[option], items, result.breakdown), result.overload[option]);
    }
    for (std::size_t item = 0; item < result.breakdown.size(); ++item) {
        if (result.breakdown[item] != 0) {
            insert_item_.run(job.run, std::string(items[item].kind), items[item].name, result.breakdown[item]);
        }
    }
    for (std::size_t bin = 0; bin < result.delays.size(); ++bin) {
        if (result.delays[bin] > 0) {
            insert_delay_.run(job.run, bin, bin > 0 ? std::optional(delay_bin_ends[bin - 1] + 1) : std::nullopt,
                              bin < delay_bin_ends.size() ? std::optional(delay_bin_ends[bin]) : std::nullopt,
                              result.delays[bin]);
        }
    }
    if (!result.outlook.empty()) {
        prepared(insert_into("outlooks", {"run", "outlook"})).run(job.run, result.outlook);
    }

    if (job.excerpted) {
        add_excerpt(job.run, result.excerpt);
    }
    spent_ += Clock::now() - started;
}

void ResultsDb::add_excerpt(std::int64_t run, const std::string& excerpt) {
    begin();
    prepared(insert_into("excerpts", {"run", "stretch"})).run(run, excerpt);
}

bool ResultsDb::has_excerpt(std::int64_t run) {
    Statement rows(database_, "SELECT 1 FROM excerpts WHERE run = ?");
    rows.bind(run);
    return rows.next();
}

void ResultsDb::add_trace_parts(std::int64_t run, const PartSizes& sizes) {
    for (const auto& [file, bytes] : sizes) {
        prepared(insert_into("trace_parts", {"run", "file", "bytes"})).run(run, file, bytes);
    }
}

PartSizes ResultsDb::trace_parts(std::int64_t run) {
    PartSizes sizes;
    Statement& rows = prepared(std::string(embedded::trace_parts_sql));
    for (rows.bind(run); rows.next();) {
        sizes[rows.text(0)] = rows.is_null(1) ? std::nullopt : std::optional(rows.whole(1));
    }
    return sizes;
}

void ResultsDb::forget_run(std::int64_t run) {
    begin();
    for (const char* table : {"series", "option_loads", "breakdowns", "delays", "excerpts", "outlooks",
                              "decision_times", "trace_parts", "runs"}) {
        prepared(fmt::format("DELETE FROM {} WHERE run = ?", table)).run(run);
    }
}

std::map<std::int64_t, std::vector<double>> ResultsDb::runs_of(std::size_t id) {
    Statement& rows =
        prepared(fmt::format("SELECT replication, [{}] FROM runs WHERE case_id = ?", fmt::join(kpi_names(), "], [")));
    std::map<std::int64_t, std::vector<double>> runs;
    for (rows.bind(id); rows.next();) {
        std::vector<double>& values = runs[rows.whole(0)];
        for (int column = 1; column <= std::ssize(kpis()); ++column) {
            values.push_back(rows.number(column));
        }
    }
    return runs;
}

std::map<std::int64_t, std::vector<double>> ResultsDb::breakdowns_of(std::size_t id, const Plant& plant) {
    std::map<std::pair<std::string, std::string>, std::size_t> places;
    std::map<std::int64_t, std::vector<double>> runs;
    Statement& rows = prepared(std::string(embedded::breakdowns_sql));
    for (rows.bind(id); rows.next();) {
        for (const Item& item : places.empty() ? items_of(plant) : std::vector<Item>{}) {
            places.emplace(std::pair(item.kind, item.name), places.size());
        }
        std::vector<double>& figures = runs.try_emplace(rows.whole(0), places.size()).first->second;
        if (!rows.is_null(1)) {
            figures[places.at({rows.text(1), rows.text(2)})] = rows.number(3);
        }
    }
    return runs;
}

std::vector<Outlook> ResultsDb::outlooks_of(std::size_t id) {
    Statement& rows = prepared("SELECT outlook FROM runs JOIN outlooks USING (run) WHERE case_id = ?");
    std::vector<Outlook> outlooks;
    for (rows.bind(id); rows.next();) {
        outlooks.push_back(read_outlook(rows.text(0)));
    }
    return outlooks;
}

std::map<std::string, std::vector<double>> ResultsDb::watched_series(std::size_t id) {
    std::vector<std::string> columns;
    for (const Kpi& kpi : kpis()) {
        if (kpi.watched) { // a mean over cars is weighted by them, and an older run that lacks it has no say
            columns.push_back(fmt::format("sum({0} * {1}) / sum({1} + 0.0 * {0}) AS {0}", kpi.name,
                                          kpi.over ? kpis()[*kpi.over].name : "1"));
        }
    }
    Statement& rows = prepared(
        fmt::format(fmt::runtime(embedded::drift_sql), fmt::arg("means", fmt::to_string(fmt::join(columns, ", ")))));
    const std::vector<std::string> names = rows.column_names();
    std::map<std::string, std::vector<double>> means;
    for (rows.bind(id); rows.next();) {
        for (int column = 0; column < std::ssize(names); ++column) {
            if (!rows.is_null(column)) {
                means[names[column]].push_back(rows.number(column));
            }
        }
    }
    return means;
}

void ResultsDb::commit_if_due() {
    if (Clock::now() - committed_ > std::chrono::milliseconds(400)) {
        commit();
    }
}

void ResultsDb::commit() {
    if (in_transaction_) {
        const auto started = Clock::now();
        database_.execute("COMMIT");
        in_transaction_ = false;
        committed_ = Clock::now();
        spent_ += committed_ - started;
    }
}

Statement& ResultsDb::prepared(const std::string& sql) {
    return statements_.try_emplace(sql, database_, sql).first->second;
}

void ResultsDb::begin() {
    if (!in_transaction_) {
        database_.execute("BEGIN IMMEDIATE");
        in_transaction_ = true;
    }
}

} // namespace takt
