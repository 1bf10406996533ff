#include "analysis/findings/findings.hpp"
#include "analysis/results/output.hpp"
#include "analysis/results/targets.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/value_from.hpp>

#include <cmath>

namespace takt {
namespace {

namespace json = boost::json;

/// Whether the model fits, and if not, what the way in which it fails points to.
void find_fit(const TuneOutcome& tune, const SequenceScore& actual, Findings& found) {
    const CaseIds model = {tune.confirmed};
    std::vector<KpiFit> missed;
    std::ranges::remove_copy_if(tune.fit, std::back_inserter(missed), &KpiFit::fits);
    std::stable_partition(missed.begin(), missed.end(), [](const KpiFit& fit) {
        return is_among(kpis()[fit.kpi].name, "launched on_position max_delay"); // they tell the most
    });
    json::array misses;
    json::array others;
    std::map<std::string_view, int> side; // by KPI: 1 where the log has notably more than the model, and -1 for less
    for (const KpiFit& fit : missed) {
        const std::string& kpi = kpis()[fit.kpi].name;
        side[kpi] = fit.actual > 1.005 * fit.high ? 1 : fit.actual < 0.995 * fit.low ? -1 : 0;
        if (misses.size() < 3) {
            misses.push_back({{"kpi", kpi}, {"actual", fit.actual}, {"low", fit.low}, {"high", fit.high}});
        } else {
            others.emplace_back(kpi);
        }
    }
    found.add("fit", model, {{"fits", tune.fits()}, {"kpis", tune.fit.size()}, {"misses", misses}, {"others", others}});
    if (tune.fits()) {
        json::array spans;
        for (const KeySpan& span : tune.spans) {
            spans.push_back({{"key", span.key}, {"least", span.least}, {"most", span.most}});
        }
        found.add("one_sample", model, {{"cars", actual.cars.size()}, {"spans", spans}});
        return;
    }
    const std::size_t before = found.size();
    // A miss that goes the same way as that of a target is no clue of its own.
    for (const auto& [kpi, target, kind] : {std::tuple("launched", "", "try_stops"),
                                            {"on_position", "in_sequence", "try_bursts"},
                                            {"max_delay", "mean_displacement", "try_tail"},
                                            {"violations_per_100", "mean_displacement", "try_policy"}}) {
        if (side[kpi] != 0 && side[kpi] != side[target]) {
            found.add(kind, model, {{"more", side[kpi] > 0}});
        }
    }
    if (found.size() == before || !tune.feasible) {
        found.add("try_ranges", model);
    }
}

/// Adds its finding, if the winner owes its goal to cars that it does not build and no limit has a say in that.
bool wins_by_standing(const Outcome& outcome, const TuneOutcome& tune, Findings& found) {
    const Cases& cases = outcome.cases;
    const bool by_cost = tune.asked.goal == "cost";
    const auto limits = [&](std::string_view names) {
        return std::ranges::any_of(tune.asked.limits,
                                   [&](const KpiLimit& limit) { return is_among(kpis()[limit.kpi].name, names); });
    };
    if (limits("launched completed throughput_per_hour") || (!by_cost && limits("lost_launches"))) {
        return false;
    }
    const auto output = [&](const Trial& trial) {
        return trial.feasible ? std::fmax(0, cases[trial.case_id]["throughput_per_hour"]) : 0;
    };
    std::vector<CaseIds> pairs = {{tune.winner, std::ranges::max(tune.trials, {}, output).case_id}};
    if (outcome.choice) { // each pair ran on the same replications
        pairs.insert(pairs.begin(), outcome.choice->rivals);
    }
    const bool gains = !by_cost && std::ranges::any_of(tune.kpis, gains_by_standing);
    for (const CaseIds& pair : pairs) {
        const CaseRuns& winner = cases[pair[0]];
        const CaseRuns& rival = cases[pair[1]];
        if (by_cost ? saves_by_building_less(winner, rival) : gains && shortfall(winner, rival) == Shortfall::real) {
            found.add("wins_by_standing", pair, {{"unbuilt", -output_gain(winner, rival)}, {"by_cost", by_cost}});
            return true;
        }
    }
    if (const CaseRuns& fresh = cases[tune.confirmed]; gains && stands_still(fresh)) {
        found.add("wins_by_standing", {tune.confirmed}, {{"lost", share_lost_to_supply(fresh)}});
        return true;
    }
    return false;
}

void find_best_setting(const Outcome& outcome, const TuneOutcome& tune, Findings& found) {
    const CaseRuns& fresh = outcome.cases[tune.confirmed];
    json::array keys;
    for (const Factor& factor : fresh.definition.factors) {
        if (!is_decision(factor.role)) {
            keys.emplace_back(factor.key);
        }
    }
    if (!outcome.choice) {
        found.add("best_setting", {tune.confirmed}, {{"keys", keys}});
        return;
    }
    const Choice& choice = *outcome.choice;
    const CaseRuns& untuned = outcome.cases[choice.against];
    const bool saves = clearly_beats(fresh, untuned, choice.criterion);
    const auto kept = [&](const KpiLimit& limit) { return limit.holds(untuned.mean(limit.kpi).mean); };
    if (tune.asked.goal == "cost" && !saves && std::ranges::all_of(tune.asked.limits, kept)) {
        found.add("keep_as_given", {choice.against, choice.chosen});
    } else {
        found.add("best_setting", choice.rivals,
                  {{"saving", only_if(saves, lead(fresh, untuned, choice.criterion).mean)},
                   {"per", choice.per_car() ? "car" : "year"}});
    }
}

void find_goal(const TuneOutcome& tune, const CaseRuns& fresh, Findings& found) {
    json::array results;
    for (const std::size_t kpi : tune.kpis) {
        const Estimate mean = fresh.mean(kpi);
        results.push_back({{"kpi", kpis()[kpi].name},
                           {"mean", mean.mean},
                           {"half_width", only_if(mean.half_width() > 0, mean.half_width())}});
    }
    found.add("goal", {tune.confirmed},
              {{"goal", tune.goal},
               {"trials", tune.trials.size()},
               {"replications", fresh.kpis.size()},
               {"results", results}});
    for (const KpiLimit& limit : tune.asked.limits) {
        if (lies_within_noise(limit, fresh.mean(limit.kpi))) {
            found.add("narrow_limit", {tune.confirmed}, {{"kpi", kpis()[limit.kpi].name}, {"limit", limit.value}});
        }
    }
}

void find_tuning_warnings(const Cases& cases, const TuneOutcome& tune, Findings& found) {
    const bool match = !tune.asked.targets.empty();
    const auto failed =
        std::ranges::count_if(tune.trials, [&](const Trial& trial) { return !cases[trial.case_id].failures.empty(); });
    if (failed > 0) {
        found.add("failed", {}, {{"trials", failed}});
    }
    for (const std::string& key : tune.at_range_end) {
        if (match || tune.asked.goal == "cost") {
            found.add("range_end", {tune.confirmed}, {{"key", key}, {"match", match}});
        }
    }
    if (tune.trials.size() == tune.asked.trials) {
        found.add("out_of_trials", {}, {{"trials", tune.asked.trials}});
    }
    if (!tune.loose_keys.empty()) {
        found.add("loose_keys", {tune.confirmed}, {{"keys", json::value_from(tune.loose_keys)}});
    }
}

} // namespace

void find_in_tuning(const Outcome& outcome, Findings& found) {
    const TuneOutcome& tune = outcome.tune.value();
    const CaseRuns& fresh = outcome.cases[tune.confirmed];
    const bool match = !tune.asked.targets.empty();
    if (outcome.actual && !tune.fit.empty()) {
        find_fit(tune, *outcome.actual, found);
    } else if (!tune.feasible || match) {
        found.add(tune.feasible ? "match" : "not_feasible", {tune.confirmed}, {{"match", match}});
    } else if (!wins_by_standing(outcome, tune, found)) {
        find_best_setting(outcome, tune, found);
    }
    if (!fresh.kpis.empty()) {
        find_goal(tune, fresh, found);
        find_in_targets(outcome, tune.confirmed, found);
    }
    if (outcome.choice) {
        find_in_pair(outcome.cases, tune.confirmed, outcome.choice->against, found);
        find_costs(outcome.cases, *outcome.choice, found);
        find_catch(outcome.cases, tune.confirmed, outcome.choice->against, found);
    } else if (!match && !fresh.kpis.empty()) {
        find_cost(outcome.cases, tune.confirmed, found);
    }
    find_tuning_warnings(outcome.cases, tune, found);
}

} // namespace takt
