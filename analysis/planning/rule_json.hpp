#pragma once

#include "solver/rules/rule_report.hpp"

#include <boost/json/object.hpp>

namespace takt {

/// `violations`, `weighted_violations`, `keeps_hard_rules`, and by name the `rules` and their `places`.
boost::json::object rules_json(std::span<const RuleReport> rules);

/// A whole number as one, so that it is written 3 and not 3E0.
boost::json::value tidy_figure(double value);

/// "the hard rule `a` is broken at position 3; ..." Empty when all hold.
std::string broken_hard_rules(std::span<const RuleReport> rules);

} // namespace takt
