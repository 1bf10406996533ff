#include "analysis/report/stored_details.hpp"

#include "analysis/report/rounded.hpp"
#include "sim/kpis/tally.hpp"

#include <boost/json/value_from.hpp>

namespace takt {
namespace {

namespace json = boost::json;

constexpr int most_series_rows = 12'000; // some 50 bytes each

json::object& case_of_row(const Statement& row, json::array& cases) {
    return cases.at(row.whole(0)).as_object();
}

/// The list `name` of the case whose id is in the row's first column.
json::array& case_list(const Statement& row, json::array& cases, const char* name) {
    json::value& list = case_of_row(row, cases)[name];
    return list.is_null() ? list.emplace_array() : list.as_array();
}

void add_excerpts(const Database& database, json::array& cases) {
    for (Statement row(database, "SELECT case_id, stretch FROM excerpts JOIN runs USING (run)"); row.next();) {
        case_of_row(row, cases)["excerpt"] = parse_json(row.text(1));
    }
}

void add_option_loads(const Database& database, json::array& cases) {
    for (Statement row(database, "SELECT case_id, option, avg(option_loads.overload_s) "
                                 "FROM option_loads JOIN runs USING (run) GROUP BY case_id, option");
         row.next();) {
        case_list(row, cases, "overloads").push_back(json::array{row.text(1), rounded(row.number(2))});
    }
}

void add_delays(const Database& database, json::array& cases) {
    for (Statement row(database,
                       "SELECT case_id, bin, sum(cars) FROM delays JOIN runs USING (run) GROUP BY case_id, bin");
         row.next();) {
        json::array& bins = case_list(row, cases, "delays");
        bins.resize(delay_bin_ends.size() + 1, 0);
        bins.at(row.whole(1)) = row.whole(2);
    }
}

/// Periods with no working time are left out: nothing was made in them, and nothing was meant to be.
void add_series(const Database& database, json::array& cases) {
    Statement row(database, "SELECT case_id, from_s, avg(series.violations_per_100), avg(series.throughput_per_hour), "
                            "avg(series.paint_to_assembly_mean), avg(blocks_begun) "
                            "FROM runs JOIN series USING (run) JOIN periods USING (case_id, period) "
                            "WHERE working_s > 0 AND ((SELECT count(*) FROM periods WHERE working_s > 0) <= ? "
                            "OR case_id IN (SELECT case_id FROM excerpts JOIN runs USING (run))) "
                            "GROUP BY case_id, period ORDER BY case_id, period");
    for (row.bind(most_series_rows); row.next();) {
        case_list(row, cases, "series")
            .push_back({row.whole(1), rounded(row.number(2)), rounded(row.number(3)), rounded(row.number(4)),
                        rounded(row.number(5))});
    }
}

} // namespace

void add_stored_details(const Database& database, json::object& data) {
    data["delayBinEnds"] = json::value_from(delay_bin_ends);
    json::array& cases = data.at("cases").as_array();
    add_excerpts(database, cases);
    add_option_loads(database, cases);
    add_delays(database, cases);
    add_series(database, cases);
}

} // namespace takt
