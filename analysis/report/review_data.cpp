#include "analysis/report/review_data.hpp"

#include "analysis/report/rounded.hpp"

#include <algorithm>

namespace takt {

void trim_review(boost::json::object& actual, const boost::json::object& summary) {
    constexpr std::size_t most_rows = 1'200;
    boost::json::array worst_shifts;
    for (const boost::json::value& finding :
         summary.contains("findings") ? summary.at("findings").as_array() : boost::json::array()) {
        if (finding.at("kind") == "days") {
            actual["worst_day"] = finding.at("figures").at("worst");
        } else if (finding.at("kind") == "worst_shift") {
            worst_shifts.push_back(finding.at("figures").at("from"));
        }
    }
    actual["worst_shifts"] = std::move(worst_shifts);
    if (!actual.contains("suppliers")) {
        return;
    }
    for (const char* name : {"shifts", "stops", "missing"}) {
        boost::json::array& rows = actual.at(name).as_array();
        const std::size_t all = rows.size();
        const auto more = static_cast<std::ptrdiff_t>(all - std::min(all, most_rows));
        const auto first_cut = std::string_view(name) == "missing" ? rows.end() - more : rows.begin();
        rows.erase(first_cut, first_cut + more);
        actual[std::string("all_") + name] = all;
    }
    for (boost::json::value& shift : actual.at("shifts").as_array()) {
        for (auto& cell : shift.as_object()) {
            cell.value() = cell.value().is_double() ? rounded(cell.value().get_double()) : cell.value();
        }
    }
    for (boost::json::value& supplier : actual.at("suppliers").as_array()) {
        boost::json::object& row = supplier.as_object();
        boost::json::value of_last_week;
        for (const boost::json::value& week : row.at("weeks").as_array()) {
            of_last_week = week.at("week") == actual.at("last_week") ? week.at("in_sequence") : of_last_week;
        }
        row["in_last_week"] = std::move(of_last_week);
        row["late_trucks"] = row.at("late_trucks").as_array().size();
        row.stable_erase("weeks");
        row.stable_erase("parts");
    }
}

} // namespace takt
