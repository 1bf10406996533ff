#pragma once

#include "analysis/results/choice.hpp"
#include "analysis/results/finding.hpp"
#include "analysis/results/prospects.hpp"
#include "analysis/score/sequence_score.hpp"
#include "scenarios/cases/tuning.hpp"

namespace takt {

struct Trial {
    std::size_t case_id = 0;
    double objective = 0;  ///< the goal's value, or for `match` the relative distance from the targets
    bool feasible = false; ///< its means keep the limits
};

/// A 95 % interval for the value of a key that lay behind a real sequence.
struct KeySpan {
    std::string key;
    std::string least; ///< as it would be typed
    std::string most;
};

/// A KPI of the real sequence, and the values that one simulated stretch as long would take.
struct KpiFit {
    std::size_t kpi = 0;
    double actual = 0;
    double low = 0;
    double high = 0;

    bool fits() const { return low <= actual && actual <= high; }
};

struct TuneOutcome {
    Tuning asked;
    std::string goal;              ///< in words, such as "minimise wip"
    std::vector<std::size_t> kpis; ///< those that the goal names
    std::vector<Trial> trials;     ///< in the order tried
    std::size_t winner = 0;        ///< the case of the winning trial
    std::size_t confirmed = 0;     ///< the case that ran it again on fresh replications
    bool feasible = false;
    std::vector<std::string> loose_keys;   ///< those that the goal does not pin down
    std::vector<std::string> at_range_end; ///< the keys whose winning value is the least or the most of a range
    std::vector<KeySpan> spans;            ///< after `match: actual`
    std::vector<KpiFit> fit;               ///< the same

    bool fits() const { return feasible && !fit.empty() && std::ranges::all_of(fit, &KpiFit::fits); }
};

struct Timing {
    double wall_seconds = 0;
    double planning_seconds = 0;
    double run_seconds = 0; ///< added over all cores
    double storing_seconds = 0;
    std::int64_t runs_made = 0;
    std::int64_t runs_resumed = 0;
};

/// All that `takt run`, `takt forecast`, `takt tune` or `takt score` found.
struct Outcome {
    Cases cases;
    std::vector<Comparison> comparisons; ///< only after `run`
    std::optional<Choice> choice;        ///< after a tuning with prices, the winner against the untuned scenario
    std::optional<TuneOutcome> tune;

    std::optional<SequenceScore> actual; ///< after `score`, whose one case has it as its one run, and `match: actual`
    std::vector<std::string> remarks;    ///< doubts about the input, as its readers put them
    Findings findings;                   ///< what follows from all the above
    Timing timing;

    std::optional<ForecastOutcome> forecast;
    std::vector<KpiLimit> targets;

    const char* kind() const { return tune ? "tune" : actual ? "score" : forecast ? "forecast" : "run"; }
};

} // namespace takt
