#pragma once

#include "scenarios/problems/problem_file.hpp"
#include "solver/rules/rule_report.hpp"
#include "takt/solve.hpp"

#include <boost/json/object.hpp>

namespace takt {

std::vector<std::string> ids_in(const NamedProblem& named, const Order& order);

/// The fewest cars that must be moved to make this order of the planned one.
int reordered_in(const Problem& problem, const Order& order);

/// Their places are the problem's positions.
std::vector<RuleReport> rules_in(const NamedProblem& named, const Order& order);

// As `takt resequence --json` prints them, and as Python is given them.
boost::json::object answer_object(const NamedProblem& named, const Answer& answer);
boost::json::object front_object(const NamedProblem& named, const ParetoFront& front);

} // namespace takt
