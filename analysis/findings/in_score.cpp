#include "analysis/findings/findings.hpp"
#include "analysis/findings/in_weeks.hpp"
#include "analysis/score/review.hpp"
#include "analysis/score/suspects.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/value_from.hpp>

#include <cmath>

namespace takt {
namespace {

/// A day of a few cars, as at either end of a log or after the week's last night shift, says little.
void find_worst_day(const SequenceScore& score, Findings& found) {
    std::vector<ScoredDay> full = score.days;
    std::erase_if(full, [&](const ScoredDay& day) {
        return day.kpis[kpi_index("launched")] < score["launched"] / static_cast<double>(2 * score.days.size());
    });
    const auto share = [](const ScoredDay& day) { return day.kpis[kpi_index("in_sequence")]; };
    if (const auto [worst, best] = std::ranges::minmax(full, {}, share); share(best) - share(worst) > 0.001) {
        found.add("days", {0},
                  {{"least", share(worst)}, {"worst", worst.name}, {"most", share(best)}, {"best", best.name}});
    }
}

} // namespace

void find_in_score(const SequenceScore& score, const Scenario& scenario, Findings& found) {
    const bool has_weeks = score.review && score.review->weeks.size() > 1;
    if (score.review) {
        find_in_weeks(score, found);
    }
    if (has_weeks) { // what happened last week comes before the figures of the whole log
        find_on_the_line(score, found);
    }
    const double overtaken = std::round(score["launched"] * (1 - score["in_sequence"]));
    found.add("in_sequence", {0},
              {{"cars", score.cars.size()},
               {"in_sequence", score["in_sequence"]},
               {"overtaken", only_if(overtaken > 0, overtaken)},
               {"weeks", only_if(has_weeks, has_weeks ? score.review->weeks.size() : 0)}});
    if (score.review && !has_weeks) {
        find_on_the_line(score, found);
    }
    for (const LaunchedCar& car : score.latest(1)) {
        found.add("latest", {0},
                  {{"on_position", score["on_position"]},
                   {"mean_displacement", score["mean_displacement"]},
                   {"id", car.id},
                   {"delay", car.delay()},
                   {"delay_s", score.delay_seconds(car)},
                   {"no_cycle", score.review && !score.review->plant.cycle}});
    }
    if (!score.rules.empty()) {
        const auto worst = std::ranges::max_element(score.rules, {}, &RuleReport::violations);
        found.add("violations", {0},
                  {{"per_100", only_if(score["violations"] > 0, score["violations_per_100"])},
                   {"option", score.rules.size() > 1 ? worst->name : ""},
                   {"most", worst->violations},
                   {"all", score["violations"]}});
    }
    for (const RuleReport& rule : score.rules) {
        if (rule.hard && rule.violations > 0) {
            found.add("broke_hard_rule", {0},
                      {{"name", rule.name},
                       {"limit", rule.wording},
                       {"several", rule.places.size() > 1},
                       {"places", list_places(rule.places)}});
        }
    }
    find_worst_day(score, found);
    for (const Suspect& suspect : suspects_of(score.cars, *scenario.orders->book)) {
        found.add("cause", {0},
                  {{"name", suspect.name},
                   {"colour", suspect.colour},
                   {"with", suspect.with},
                   {"without", suspect.without},
                   {"inseparable", boost::json::value_from(suspect.inseparable)}});
    }
    if (score.review) {
        find_in_suppliers(score, found);
    }
}

} // namespace takt
