#pragma once

#include "analysis/experiment/case_runs.hpp"
#include "analysis/tune/search.hpp"

// A case's results, judged by what `tune` asks for.
namespace takt {

/// A case with a failed run has the worst merit there is.
Merit merit_of(const Tuning& tuning, const CaseRuns& runs);

/// Whether the means keep the limits, and each target of `match` lies within the noise or within 1 % of its KPI.
bool meets_goal(const Tuning& tuning, const CaseRuns& runs);

/// Whether the goal cannot tell `rival` from `winner`, which were run on the same replications.
bool as_good(const Tuning& tuning, const CaseRuns& rival, const CaseRuns& winner);

/// "minimise wip, with throughput_per_hour >= 58"
std::string describe_goal(const Tuning& tuning);

/// "in_sequence is 88.1% ± 0.2", for each KPI that the goal names.
std::string describe_result(const Tuning& tuning, const CaseRuns& runs);

} // namespace takt
