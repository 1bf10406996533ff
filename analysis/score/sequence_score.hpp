#pragma once

#include "analysis/score/common_cars.hpp"
#include "scenarios/builders/scenario.hpp"
#include "sim/kpis/tally.hpp"
#include "solver/rules/rule_report.hpp"

namespace takt {

struct Review;

struct ScoredDay {
    std::string name;
    std::vector<double> kpis; ///< as in SequenceScore, without `reordered`
};

/// What the sequence that a plant really launched comes to.
struct SequenceScore {
    std::string file;
    std::vector<LaunchedCar> cars; ///< in launch order; never empty
    Tally tally;
    std::vector<RuleReport> rules; ///< their places are positions
    RuleCounter before_first;      ///< the rules as they stand before the first car
    std::vector<double> kpis;      ///< in the order of kpis(); not a number where a sequence has no such KPI
    /// By the date of the launch where that is known, and else by the day of the orders that a position belongs to.
    std::vector<ScoredDay> days;
    bool dated = false;
    bool timed = false; ///< the scans have times of day
    std::vector<std::string> warnings;
    std::shared_ptr<const Review> review; ///< after `takt score`

    double operator[](std::string_view kpi) const;

    /// The car's scan, less the scan at its planned position; not a number unless the log is `timed`.
    double delay_seconds(const LaunchedCar& car) const;

    /// The cars that were late, the latest first; at most so many.
    std::vector<LaunchedCar> latest(std::size_t most) const;
};

/// Compares `actual` with the scenario's orders as they are given, by the counters of a simulation. Assembly is taken
/// to launch a car in every cycle. Throws an InputError when the two have no car in common.
SequenceScore score_sequence(const Scenario& scenario, const ActualSequence& actual);

} // namespace takt
