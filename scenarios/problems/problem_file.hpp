#pragma once

#include "scenarios/yaml/document.hpp"
#include "solver/rules/rule_counter.hpp"

namespace takt {

/// A resequencing problem with the names that its user gave things.
struct NamedProblem {
    Problem problem;
    std::vector<std::string> options; ///< by bit
    std::vector<std::string> ids;     ///< by car
    RuleCounter rules;                ///< all of them by name, as they stand before the first car
};

/// Throws an InputError with every mistake. The buffer can deliver at least one order of the result.
NamedProblem read_problem(const Node& document);

/// Reads a file of one problem: JSON if it is named so, else YAML.
Node load_problem_document(const std::filesystem::path& file);
NamedProblem load_problem(const std::filesystem::path& file);

} // namespace takt
