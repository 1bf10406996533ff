#pragma once

#include "analysis/results/case_runs.hpp"

// How cases stand under rules that differ in rank: the hard ones first, and the others by their weights.
namespace takt {

/// Whether some rule has a weight other than 1, and each the same in all the cases. Only then are their weighted
/// violations both telling and on one scale.
bool weighed_alike(const CaseList& cases);

/// The weighted violations, and those of hard rules, for 100 cars launched.
double weighted_per_100(const CaseRuns& runs);
double hard_per_100(const CaseRuns& runs);

/// How many fewer of those `runs` has than `rival`, paired by replication.
Estimate weighted_lead(const CaseRuns& runs, const CaseRuns& rival);
Estimate hard_lead(const CaseRuns& runs, const CaseRuns& rival);

/// Each hard rule that some run broke, with its mean violations.
std::vector<std::pair<std::string, double>> broken_hard_rules(const CaseRuns& runs);

} // namespace takt
