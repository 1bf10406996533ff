#include "analysis/tune/tuner.hpp"

#include "analysis/tune/fit.hpp"
#include "analysis/tune/goal.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/yaml/overrides.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {

Outcome Tuner::run(std::optional<SequenceScore> actual) {
    const std::vector<Point> ranking =
        search_keys(tuning_.keys, tuning_.trials, [&](const std::vector<Point>& points) { return try_points(points); });
    if (tried_.empty()) {
        throw InputError("no setting that `tune` tried is a valid scenario", "Narrow the ranges under `vary`");
    }
    TuneOutcome tune{.asked = tuning_, .goal = describe_goal(tuning_), .kpis = goal_kpis(tuning_)};
    for (const TriedPoint& trial : tried_) {
        tune.trials.push_back({trial.case_id, tuning_.maximise ? -trial.merit.objective : trial.merit.objective,
                               trial.merit.excess == 0});
    }

    const TriedPoint& winner = confirm_best(tune, ranking);
    winner_ = winner.point;
    tune.winner = winner.case_id;
    const CaseRuns& fresh = campaign_.cases()[tune.confirmed];
    const NearWinner near(tuning_, campaign_.cases(), tried_, winner);
    tune.feasible = confirms(tuning_, fresh, runs_of(winner), near.grain());
    for (std::size_t index = 0; index < tuning_.keys.size(); ++index) {
        const TunedKey& key = tuning_.keys[index];
        if (key.scale != TunedKey::Scale::list && (winner_[index] == key.least || winner_[index] == key.most)) {
            tune.at_range_end.push_back(key.written.key);
        }
    }
    std::optional<Choice> choice;
    if (tune.feasible) {
        tune.loose_keys = loose_keys(winner);
        if (tuning_.match_actual && !too_few_targets()) {
            tune.spans = spans_of(near.margins(fresh));
        } else if (tuning_.targets.empty() && fresh.definition.scenario.costs &&
                   std::ranges::all_of(fresh.definition.factors, is_decision, &Factor::role)) {
            choice = set_against_untuned(tune.confirmed);
        }
    }
    std::vector<std::string> remarks = reader_.warnings(); // before the plant is read for another horizon
    if (actual && fresh.complete()) {
        tune.fit = fit_to(*actual, tune, near);
    }
    Cases cases = campaign_.take_cases();
    std::ranges::for_each(cases, [](CaseRuns& runs) { runs.tuned = true; });
    return {std::move(cases), {}, std::move(choice), std::move(tune), std::move(actual), std::move(remarks)};
}

/// Empty when no stretch as long as the log can be simulated.
std::vector<KpiFit> Tuner::fit_to(const SequenceScore& actual, const TuneOutcome& tune, const NearWinner& near) {
    const CaseRuns& fresh = campaign_.cases()[tune.confirmed];
    const auto [from, until] = stretch_like(actual, fresh);
    std::vector<Node> values = values_at(winner_);
    for (const std::string& setting :
         {fmt::format("warmup={:f}s", to_seconds(from)), fmt::format("horizon={:f}s", to_seconds(until)),
          std::string("replications=40")}) {
        values.push_back(parse_override(setting, "tune"));
    }
    CaseRuns stretches{.first_replication = fresh.first_replication, .warmup = from};
    if (Mistakes().collect([&] { stretches.definition = reader_.single_case(values); })) {
        campaign_.run_aside(stretches, tune.confirmed);
    }
    if (stretches.kpis.size() < 2) {
        return {};
    }
    return fit_of(actual, tune.feasible ? std::vector{stretches, near.refitted(stretches)} : std::vector{stretches});
}

/// Their ends are rounded outwards, to the margin's second digit. They may lie beyond the range that was searched.
std::vector<KeySpan> Tuner::spans_of(const std::vector<double>& margins) const {
    std::vector<KeySpan> spans;
    for (std::size_t index = 0; index < margins.size(); ++index) {
        const TunedKey& key = tuning_.keys[index];
        if (const double margin = margins[index]; std::isfinite(margin)) {
            const double step = key.discrete() ? 1 : std::pow(10, std::floor(std::log10(margin)) - 1);
            const double least = std::floor((winner_[index] - margin) / step) * step;
            const double most = std::ceil((winner_[index] + margin) / step) * step;
            spans.push_back({key.written.key, key.value_at(std::max(least, std::min(0.0, key.least))).text,
                             key.value_at(key.scale == TunedKey::Scale::share ? std::min(most, 1.0) : most).text});
        }
    }
    return spans;
}

/// Runs the scenario as it was given on the winner's fresh replications, which tells what the change is worth. There is
/// no choice when that scenario is the winner's, or does not give each varied key a plain value.
std::optional<Choice> Tuner::set_against_untuned(std::size_t confirmed) {
    const CaseRuns& fresh = campaign_.cases()[confirmed];
    std::optional<Case> untuned;
    Mistakes().collect([&] {
        if (const auto values = untuned_values(reader_, tuning_)) {
            untuned = reader_.single_case(*values);
        }
    });
    if (!untuned || untuned->scenario.json == fresh.definition.scenario.json) {
        return std::nullopt;
    }
    untuned->scenario.replications = {.count = static_cast<int>(fresh.kpis.size())};
    const std::size_t id = add_case(std::move(*untuned), "untuned", false, fresh.first_replication);
    campaign_.run();
    const CaseList both = {&fresh, &campaign_.cases()[id]};
    if (!both.back()->failures.empty() || !priced_alike(both)) {
        return std::nullopt;
    }
    return choose(campaign_.cases(), {confirmed, id}, id, [&](std::size_t each) { return each == id ? 1 : 0; });
}

/// A winner that kept its limits only by luck gives way to the best trial that keeps them without that much luck, or
/// else to the next best.
const TriedPoint& Tuner::confirm_best(TuneOutcome& tune, const std::vector<Point>& ranking) {
    constexpr int most_confirmations = 6;
    std::ranges::stable_sort(tried_, {},
                             [&](const TriedPoint& trial) { return std::ranges::find(ranking, trial.point); });
    std::map<std::size_t, const TriedPoint*> left; // by case
    std::map<std::size_t, double> places;          // trials of equal merit share one
    double place = 0;
    for (auto trial = tried_.begin(); trial != tried_.end(); ++trial) {
        const Merit& before = (trial == tried_.begin() ? trial : trial - 1)->merit;
        places[trial->case_id] = place += before < trial->merit || trial->merit < before ? 1 : 0;
        left[trial->case_id] = &*trial;
    }
    const auto best_within = [&](const Tuning* limits) -> const TriedPoint* {
        CaseIds ids;
        for (const auto& [id, trial] : left) {
            if (limits == nullptr || merit_of(*limits, runs_of(*trial)).excess == 0) {
                ids.push_back(id);
            }
        }
        const auto choice = choose(campaign_.cases(), ids, {}, [&](std::size_t id) { return places[id]; });
        return choice ? left[choice->chosen] : nullptr;
    };
    const TriedPoint* winner = best_within(nullptr);
    for (int attempt = 1;; ++attempt) {
        tune.confirmed = confirm(*winner, attempt);
        const CaseRuns& fresh = campaign_.cases()[tune.confirmed];
        std::erase_if(left, [&](const auto& entry) {
            return entry.second == winner || places[entry.first] < places[winner->case_id];
        });
        const TriedPoint* next = best_within(&tuning_);
        if (merit_of(tuning_, fresh).excess == 0 || next == nullptr || attempt == most_confirmations) {
            return *winner;
        }
        const Tuning stricter = tightened(tuning_, fresh, runs_of(*winner));
        const TriedPoint* safer = best_within(&stricter);
        winner = safer != nullptr ? safer : next;
    }
}

std::string Tuner::tuned_scenario() const {
    return "# Written by `takt tune`, with the best values that it found.\n" + reader_.yaml_of(values_at(winner_));
}

std::vector<Node> Tuner::values_at(const Point& point) const {
    std::vector<Node> values;
    for (std::size_t key = 0; key < point.size(); ++key) {
        values.push_back(tuning_.keys[key].value_at(point[key]));
    }
    return values;
}

std::size_t Tuner::add_case(Case definition, std::string variant, bool shown, std::int64_t first_replication) {
    definition.variant = std::move(variant);
    definition.baseline = campaign_.cases().size();
    return campaign_.add(std::move(definition), shown, first_replication);
}

std::vector<Merit> Tuner::try_points(const std::vector<Point>& points) {
    std::vector<std::optional<std::size_t>> ids;
    for (const Point& point : points) {
        // Values that are each fine may not fit together, such as more lanes than places.
        std::optional<Case> definition;
        Mistakes().collect([&] { definition = reader_.single_case(values_at(point)); });
        ids.push_back(definition ? std::optional(add_case(std::move(*definition), "trial", false, 1)) : std::nullopt);
    }
    campaign_.run();
    std::vector<Merit> merits;
    for (std::size_t i = 0; i < points.size(); ++i) {
        merits.push_back(merit_of(tuning_, ids[i] ? campaign_.cases()[*ids[i]] : CaseRuns()));
        if (ids[i]) {
            tried_.push_back({points[i], *ids[i], merits.back()});
        }
    }
    return merits;
}

std::size_t Tuner::confirm(const TriedPoint& trial, int attempt) {
    constexpr int least_replications = 5; // for an interval worth reporting
    Case definition = runs_of(trial).definition;
    definition.scenario.replications.count = std::max(definition.scenario.replications.count, least_replications);
    const std::size_t id =
        add_case(std::move(definition), "confirmation", true, std::int64_t{attempt} * limits::replications + 1);
    campaign_.run();
    return id;
}

/// With fewer targets than keys there is a whole curve of matches, whether or not the trials met it twice.
bool Tuner::too_few_targets() const {
    const auto ranges =
        std::ranges::count_if(tuning_.keys, [](const TunedKey& key) { return key.scale != TunedKey::Scale::list; });
    return !tuning_.targets.empty() && std::ssize(tuning_.targets) < ranges;
}

std::vector<std::string> Tuner::loose_keys(const TriedPoint& winner) const {
    constexpr double wide = 0.25; // of a key's range
    std::vector<const TriedPoint*> equals;
    for (const TriedPoint& trial : tried_) {
        if (as_good(tuning_, runs_of(trial), runs_of(winner))) {
            equals.push_back(&trial);
        }
    }
    std::vector<std::string> loose;
    for (std::size_t index = 0; index < tuning_.keys.size(); ++index) {
        const TunedKey& key = tuning_.keys[index];
        const double far = key.scale == TunedKey::Scale::list ? 0 : wide * (key.most - key.least);
        const auto elsewhere = [&](const TriedPoint* trial) {
            return std::abs(trial->point[index] - winner.point[index]) > far;
        };
        if (too_few_targets() || std::ranges::any_of(equals, elsewhere)) {
            loose.push_back(key.written.key);
        }
    }
    return loose;
}

} // namespace takt
