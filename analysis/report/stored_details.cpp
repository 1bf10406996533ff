#include "analysis/report/stored_details.hpp"

#include "analysis/report/rounded.hpp"
#include "analysis/runs/rule_rows.hpp"
#include "scenarios/orders/order_book.hpp"
#include "sim/kpis/tally.hpp"

#include <boost/json/value_from.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace takt {

namespace embedded {
extern const std::string_view excerpts_sql, option_loads_sql, delays_sql, series_sql;
} // namespace embedded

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

/// Releases 1.0 and 1.1 stored each option's ratio, with the cars that its first windows reach back to.
void add_breaches(json::object& excerpt) {
    std::vector<BookOption> options;
    for (const json::value& rule : excerpt.at("rules").as_array()) {
        options.push_back({rule.at("name").as_string().c_str(),
                           {rule.at("most").to_number<int>(), rule.at("window").to_number<int>()}});
    }
    const Rules rules = all_rules(options, {});
    const RuleRows rows(rules);
    std::array<std::map<std::int64_t, OptionSet>, 2> orders; // as planned, as launched
    for (json::value& car : excerpt.at("cars").as_array()) {
        OptionSet carried = 0;
        for (const json::value& option : car.at(3).as_array()) {
            carried |= OptionSet{1} << option.to_number<int>();
        }
        orders[0][car.at(1).as_int64()] = orders[1][car.at(2).as_int64()] = carried;
        car.at(3) = rows.naming(carried);
    }
    orders[1].erase(0);
    excerpt["rules"] = rows.heads();
    for (auto& order : orders) {
        json::array& all = excerpt[&order == orders.data() ? "plannedBreaches" : "breaches"].emplace_array();
        RuleCounter counter(rules);
        for (auto at = order.empty() ? 0 : order.begin()->first; !order.empty() && at <= order.rbegin()->first; ++at) {
            const json::array own = rows.breaches(counter, order[at], at);
            all.insert(all.end(), own.begin(), own.end());
        }
    }
}

void add_excerpts(const Database& database, json::array& cases) {
    for (Statement row(database, std::string(embedded::excerpts_sql)); row.next();) {
        json::object& excerpt = (case_of_row(row, cases)["excerpt"] = parse_json(row.text(1))).as_object();
        if (!excerpt.contains("breaches")) {
            add_breaches(excerpt);
        }
    }
}

void add_option_loads(const Database& database, json::array& cases) {
    for (Statement row(database, std::string(embedded::option_loads_sql)); row.next();) {
        case_list(row, cases, "overloads").push_back(json::array{row.text(1), rounded(row.number(2))});
    }
}

void add_delays(const Database& database, json::array& cases) {
    for (Statement row(database, std::string(embedded::delays_sql)); row.next();) {
        json::array& bins = case_list(row, cases, "delays");
        bins.resize(delay_bin_ends.size() + 1, 0);
        bins.at(row.whole(1)) = row.whole(2);
    }
}

void add_series(const Database& database, json::array& cases) {
    const bool has_breakdowns = std::ranges::count(database.columns_of("series"), "down_s") > 0;
    Statement row(database, fmt::format(fmt::runtime(embedded::series_sql),
                                        fmt::arg("down_s", has_breakdowns ? "series.down_s" : "NULL")));
    for (row.bind(most_series_rows); row.next();) {
        case_list(row, cases, "series")
            .push_back({row.whole(1), rounded(row.number(2)), rounded(row.number(3)), rounded(row.number(4)),
                        rounded(row.number(5)), rounded(row.number(6))});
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
