#pragma once

#include "analysis/results/case_runs.hpp"
#include "analysis/tune/search.hpp"

namespace takt {

struct TriedPoint {
    Point point;
    std::size_t case_id;
    Merit merit;
};

/// How the KPIs answer to each key near the winning trial, as far as the other trials show.
class NearWinner {
public:
    NearWinner(const Tuning& tuning, const Cases& cases, const std::vector<TriedPoint>& tried,
               const TriedPoint& winner);

    /// For each target, what half a step of each whole-number key does to it.
    std::vector<double> grain() const;

    /// For each key, half a 95 % interval for the value behind a real sequence. Each of the winner's `fresh` runs is
    /// taken for such a sequence, and the keys are fitted to it. Not a number for a key that has no slope.
    std::vector<double> margins(const CaseRuns& fresh) const;

    /// The same runs, each as it would be with the keys fitted to it. What is left of a KPI's spread is what a log can
    /// differ by from the model that was fitted to that log.
    CaseRuns refitted(CaseRuns runs) const;

private:
    /// The step of each key that would take this run to the targets.
    std::vector<double> step_for(const std::vector<double>& run, bool within_ranges) const;

    const Tuning& tuning_;
    const TriedPoint& winner_;
    double cars_;                             ///< in a trial's run
    std::vector<std::vector<double>> slopes_; ///< by key, then by KPI; all 0 where no two trials show them
};

} // namespace takt
