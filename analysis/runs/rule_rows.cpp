#include "analysis/runs/rule_rows.hpp"

#include "scenarios/text/quantities.hpp"
#include "solver/rules/rule_report.hpp"

#include <boost/json/value.hpp>

namespace takt {

namespace json = boost::json;

RuleRows::RuleRows(Rules rules) : rules_(std::move(rules)) {
    const std::vector<RuleReport> rows = blank_reports(rules_);
    for (const RuleReport& row : rows) {
        heads_.push_back({{"name", row.name}, {"limit", row.wording}});
    }
    for (const Rule& rule : rules_) {
        row_of_.push_back(std::ranges::find(rows, rule.name, &RuleReport::name) - rows.begin());
        if (const auto ratio = rule.kind->ratio(); ratio && rows[row_of_.back()].wording == rule.kind->describe()) {
            heads_[row_of_.back()] = {
                {"name", rule.name}, {"limit", format_ratio(*ratio)}, {"most", ratio->most}, {"window", ratio->window}};
        }
    }
}

json::array RuleRows::naming(OptionSet car) const {
    json::array rows;
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        if (rules_[rule].names(car) && (rule == 0 || row_of_[rule - 1] != row_of_[rule])) {
            rows.emplace_back(row_of_[rule]);
        }
    }
    return rows;
}

json::array RuleRows::breaches(RuleCounter& counter, OptionSet car, std::int64_t position, bool spaced) const {
    json::array found;
    counter.add(car, [&](std::size_t index, int violations) {
        if (const Rule& rule = rules_[index]; violations > 0 && !(spaced && rule.is_forced())) {
            found.push_back(json::array{position, row_of_[index], violations, rule.kind->reach() + 1});
        }
    });
    return found;
}

} // namespace takt
