#include "analysis/report/workbook.hpp"

#include "analysis/report/experiment_data.hpp"
#include "analysis/store/origin.hpp"
#include "analysis/system/sheets.hpp"
#include "scenarios/text/words.hpp"

#include <algorithm>
#include <utility>

#include <boost/json/value_to.hpp>
#include <fmt/ranges.h>

namespace takt {

namespace embedded {
extern const std::string_view workbook_runs_sql, workbook_series_sql;
} // namespace embedded

namespace {

namespace json = boost::json;

void append_interval(json::array& row, const json::value* interval) {
    for (const char* part : {"mean", "low", "high"}) {
        row.push_back(interval != nullptr ? interval->at(part) : json::value());
    }
}

class ResultSheets {
public:
    ResultSheets(Sheets& sheets, const json::object& summary)
        : sheets_(sheets), summary_(summary), cases_(summary.at("cases").as_array()), shown_(kpis_to_show(cases_)) {}

    void answer() {
        sheets_.start("Answer", {"what", "text"}, {12, 120});
        sheets_.add({"Scenario", summary_.at("name")});
        for (const json::value& sentence : summary_.at("answer").as_array()) {
            sheets_.add({"Answer", sentence});
        }
        for (const json::value& warning : warnings_and_failures(summary_)) {
            sheets_.add({"Warning", warning});
        }
        sheets_.add({"Units", "Times are seconds, and shares are fractions of 1. `low` and `high` are the ends of a "
                              "95% interval. An empty cell is unknown."});
        sheets_.add({"Version", summary_.at("version")});
        sheets_.add({"Command", summary_.at("command")});
    }

    void means() {
        start("KPIs",
              {"kpi", "label", "unit", "mean", "low", "high", "difference", "difference_low", "difference_high",
               "real_difference", "flattered"},
              {26, 30});
        for (std::size_t id = 0; id < cases_.size(); ++id) {
            const json::object& each = cases_[id].as_object();
            const json::value* differences = each.if_contains("versus_baseline");
            const json::value* costs = each.if_contains("costs");
            for (const Kpi& kpi : shown_) {
                const auto named_in = [&](const char* list) {
                    return each.contains(list)
                               ? json::value(std::ranges::count(each.at(list).as_array(), json::value(kpi.name)) > 0)
                               : json::value();
                };
                json::array row = row_of(id);
                row.insert(row.end(),
                           {kpi.name, kpi.label,
                            kpi.unit == "money" && costs != nullptr ? costs->at("currency") : json::value(kpi.unit)});
                append_interval(row, &each.at("kpis").at(kpi.name));
                append_interval(row, differences != nullptr ? &differences->at(kpi.name) : nullptr);
                row.insert(row.end(), {named_in("real_differences"), named_in("flattered")});
                sheets_.add(row);
            }
        }
    }

    void costs() {
        if (std::ranges::find(shown_, "cost", &Kpi::name) == shown_.end()) {
            return;
        }
        start("Costs", {"what", "price", "units", "currency", "mean", "low", "high"}, {36});
        for (std::size_t id = 0; id < cases_.size(); ++id) {
            const json::value* stored = cases_[id].as_object().if_contains("costs");
            if (stored == nullptr) {
                continue;
            }
            const auto add = [&](const json::value& what, const json::value& price, const json::value& units,
                                 const json::value& amount) {
                json::array row = row_of(id);
                row.insert(row.end(), {what, price, units, stored->at("currency")});
                append_interval(row, &amount);
                sheets_.add(row);
            };
            for (const json::value& cause : stored->at("causes").as_array()) {
                add(cause.at("name"), cause.at("price"), cause.at("units"), cause.at("amount"));
            }
            add("in all, for the counted time", nullptr, nullptr, cases_[id].at("kpis").at("cost"));
            add("in all, for a car", nullptr, nullptr, stored->at("per_car"));
            add("in all, for a year", nullptr, nullptr, stored->at("per_year"));
        }
    }

    /// A sheet of the cases' `lists`, whose items have a name and the figure of the second heading. None where there is
    /// no item.
    void shares(const char* sheet, std::initializer_list<const char*> lists, const std::vector<std::string>& headings) {
        bool started = false;
        for (std::size_t id = 0; id < cases_.size(); ++id) {
            for (const char* list : lists) {
                const json::value* items = cases_[id].as_object().if_contains(list);
                for (const json::value& item : items != nullptr ? items->as_array() : json::array()) {
                    if (!std::exchange(started, true)) {
                        start(sheet, headings, {30, 14});
                    }
                    json::array row = row_of(id);
                    row.push_back(item.at("name"));
                    append_interval(row, &item.at(headings[1]));
                    if (const json::value* supplier = item.as_object().if_contains("supplier")) {
                        row.push_back(*supplier);
                    }
                    sheets_.add(row);
                }
            }
        }
    }

    /// Of the actual sequence, where the summary has one.
    void scored() {
        const json::value* actual = summary_.if_contains("actual");
        for (const auto& [list, name] : {std::pair("weeks", "Weeks"),
                                         {"days", "Days"},
                                         {"shifts", "Shifts"},
                                         {"stops", "Stops"},
                                         {"options", "Options"},
                                         {"latest", "Latest cars"},
                                         {"missing", "Missing cars"},
                                         {"suppliers", "Suppliers"}}) {
            if (actual == nullptr || !actual->as_object().contains(list) || actual->at(list).as_array().empty()) {
                continue;
            }
            std::vector<std::string> headings;
            for (const auto& entry : actual->at(list).at(0).as_object()) {
                if (!is_among(entry.key(), "rules weeks late_trucks")) { // tables of their own
                    headings.emplace_back(entry.key());
                }
            }
            sheets_.start(name, headings, {22});
            for (const json::value& item : actual->at(list).as_array()) {
                json::array row;
                for (const std::string& heading : headings) {
                    row.push_back(item.at(heading));
                    if (heading.ends_with("_targets")) {
                        row.back() =
                            fmt::to_string(fmt::join(json::value_to<std::vector<std::string>>(row.back()), ", "));
                    }
                }
                sheets_.add(row);
            }
        }
    }

    /// The query's first column is the case.
    void table(const char* name, Statement row) {
        const std::vector<std::string> columns = row.column_names();
        std::vector<int> kept;
        std::vector<std::string> headings;
        for (int at = 0; at < std::ssize(columns); ++at) {
            const std::string& column = columns[at];
            const bool hidden = std::ranges::find(kpis(), column, &Kpi::name) != kpis().end() &&
                                std::ranges::find(shown_, column, &Kpi::name) == shown_.end();
            if (column != "case_id" && !hidden) {
                kept.push_back(at);
                headings.push_back(column);
            }
        }
        start(name, headings);
        while (row.next()) {
            json::array cells = row_of(row.whole(0));
            for (const int column : kept) {
                cells.emplace_back(row.number(column));
            }
            sheets_.add(cells);
        }
    }

    /// All of the first case, and of every other what differs from that.
    void scenarios() {
        start("Scenario", {"key", "value"}, {48, 40});
        json::object first;
        for (std::size_t id = 0; id < cases_.size(); ++id) {
            json::object flat = dotted_keys(cases_[id].at("scenario"));
            for (const auto& entry : first) {
                flat.emplace(entry.key(), "(not set)");
            }
            for (const auto& entry : flat) {
                if (const json::value* old = first.if_contains(entry.key()); old == nullptr || *old != entry.value()) {
                    json::array row = row_of(id);
                    row.insert(row.end(), {entry.key(), entry.value()});
                    sheets_.add(row);
                }
            }
            if (id == 0) {
                first = std::move(flat);
            }
        }
    }

private:
    /// A sheet whose rows begin with their case.
    void start(const char* name, const std::vector<std::string>& own, const std::vector<double>& own_widths = {}) {
        std::vector<std::string> headings = {"case", "variant"};
        std::vector<double> widths = {6, 24};
        for (const auto& factor : cases_.front().at("factors").as_object()) {
            headings.emplace_back(factor.key());
            widths.push_back(static_cast<double>(factor.key().size() + 2));
        }
        headings.insert(headings.end(), own.begin(), own.end());
        widths.insert(widths.end(), own_widths.begin(), own_widths.end());
        sheets_.start(name, headings, widths);
    }

    json::array row_of(std::size_t id) const {
        json::array row{id, cases_.at(id).at("variant")};
        for (const auto& factor : cases_.at(id).at("factors").as_object()) {
            row.push_back(factor.value());
        }
        return row;
    }

    Sheets& sheets_;
    const json::object& summary_;
    const json::array& cases_;
    std::vector<Kpi> shown_;
};

} // namespace

void write_workbook(const std::filesystem::path& file, const json::object& summary, const Database& database) {
    Sheets sheets(file);
    ResultSheets results(sheets, summary);
    results.answer();
    results.means();
    results.costs();
    results.shares("Rules", {"rules"}, {"rule", "violations", "low", "high"});
    results.shares("Causes", {"causes", "shop_losses"}, {"cause", "lost_launches", "low", "high", "supplier"});
    results.scored();
    results.table("Runs", Statement(database, std::string(embedded::workbook_runs_sql)));
    results.table("Series", Statement(database, std::string(embedded::workbook_series_sql)));
    results.scenarios();
    sheets.commit();
}

} // namespace takt
