#pragma once

#include "analysis/campaign/campaign.hpp"
#include "analysis/results/outcome.hpp"
#include "analysis/tune/near_winner.hpp"

namespace takt {

/// Searches the settings, with each trial a case of the campaign, and then runs the winner on fresh replications:
/// the best of many trials owes part of its figures to luck.
class Tuner {
public:
    Tuner(ScenarioReader& reader, const Tuning& tuning, Campaign& campaign)
        : reader_(reader), tuning_(tuning), campaign_(campaign) {}

    /// `actual` is the sequence to match, if one is.
    Outcome run(std::optional<SequenceScore> actual);

    /// After run(): the scenario with the winner's values, as YAML.
    std::string tuned_scenario() const;

private:
    std::vector<Node> values_at(const Point& point) const;
    std::size_t add_case(Case definition, std::string variant, bool shown, std::int64_t first_replication);
    std::vector<Merit> try_points(const std::vector<Point>& points);
    const CaseRuns& runs_of(const TriedPoint& trial) const { return campaign_.cases()[trial.case_id]; }
    const TriedPoint& confirm_best(TuneOutcome& tune, const std::vector<Point>& ranking);
    std::size_t confirm(const TriedPoint& trial, int attempt);
    bool too_few_targets() const;
    std::vector<std::string> loose_keys(const TriedPoint& winner) const;

    std::vector<KeySpan> spans_of(const std::vector<double>& margins) const;
    std::vector<KpiFit> fit_to(const SequenceScore& actual, const TuneOutcome& tune, const NearWinner& near);
    std::optional<Choice> set_against_untuned(std::size_t confirmed);

    ScenarioReader& reader_;
    const Tuning& tuning_;
    Campaign& campaign_;
    std::vector<TriedPoint> tried_;
    Point winner_;
};

} // namespace takt
