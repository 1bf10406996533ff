#pragma once

#include "analysis/results/case_runs.hpp"
#include "analysis/score/sequence_score.hpp"
#include "analysis/tune/search.hpp"

// A case's results, judged by what `tune` asks for.
namespace takt {

/// What `match: actual` asks for.
std::vector<KpiTarget> targets_from(const SequenceScore& actual);

/// A case with a failed run, or with no value for a KPI of the goal, has the worst merit there is.
Merit merit_of(const Tuning& tuning, const CaseRuns& runs);

/// Whether the means of `fresh` runs keep the limits, and each target of `match` lies within half a percent of its KPI
/// or within the noise: theirs, and that of the `trial` to which the setting was fitted, and that of a real sequence.
/// Whole-number keys cannot hit every target, so each may be missed by its `grain` more.
bool confirms(const Tuning& tuning, const CaseRuns& fresh, const CaseRuns& trial, std::span<const double> grain);

/// Moves each limit that the `fresh` runs missed inwards, by as much as the `trial` of that setting flattered it.
Tuning tightened(Tuning tuning, const CaseRuns& fresh, const CaseRuns& trial);

/// Whether the goal cannot tell `rival` from `winner`, which were run on the same replications.
bool as_good(const Tuning& tuning, const CaseRuns& rival, const CaseRuns& winner);

/// The KPIs that the goal names, each once; throughput if it names none.
std::vector<std::size_t> goal_kpis(const Tuning& tuning);

/// "minimise wip, with throughput_per_hour >= 58"
std::string describe_goal(const Tuning& tuning);

} // namespace takt
