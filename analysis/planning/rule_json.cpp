#include "analysis/planning/rule_json.hpp"

#include "scenarios/text/mistakes.hpp"

#include <boost/json/array.hpp>
#include <boost/json/value.hpp>
#include <fmt/format.h>

#include <cmath>

namespace takt {

boost::json::value tidy_figure(double value) {
    return value == std::floor(value) ? boost::json::value(static_cast<std::int64_t>(value))
                                      : boost::json::value(value);
}

boost::json::object rules_json(std::span<const RuleReport> rules) {
    boost::json::object counts;
    boost::json::object places;
    for (const RuleReport& rule : rules) {
        counts[rule.name] = rule.violations;
        if (!rule.places.empty()) {
            places[rule.name] = boost::json::array(rule.places.begin(), rule.places.end());
        }
    }
    return {{"violations", plain_sum(rules)},
            {"weighted_violations", tidy_figure(weighted_sum(rules))},
            {"keeps_hard_rules", keeps_hard_rules(rules)},
            {"rules", std::move(counts)},
            {"places", std::move(places)}};
}

std::string broken_hard_rules(std::span<const RuleReport> rules) {
    std::string text;
    for (const RuleReport& rule : rules) {
        if (rule.hard && rule.violations > 0) {
            const std::string places =
                rule.places.empty()
                    ? "the end of the day"
                    : fmt::format("position{} {}", rule.places.size() > 1 ? "s" : "", list_places(rule.places));
            text += fmt::format("{}the hard rule {} ({}) is broken at {}", text.empty() ? "" : "; ", quote(rule.name),
                                rule.wording, places);
        }
    }
    return text;
}

} // namespace takt
