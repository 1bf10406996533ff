#include "analysis/findings/findings.hpp"
#include "analysis/results/figures.hpp"
#include "analysis/results/output.hpp"
#include "analysis/results/rule_scores.hpp"
#include "scenarios/text/words.hpp"

#include <array>

namespace takt {

void find_in_pair(const Cases& cases, std::size_t id, std::size_t other, Findings& found) {
    const CaseRuns& ours = cases[id];
    const CaseRuns& theirs = cases[other];
    if (!ours.complete() || !theirs.complete()) {
        return;
    }
    const char* output = output_kpi({&ours, &theirs});
    const bool priced = priced_alike({&ours, &theirs});
    const Shortfall loss = shortfall(ours, theirs);
    const Shortfall gain = shortfall(theirs, ours);
    const auto hours = [&](const CaseRuns& runs) {
        return only_if(std::string_view(output) == "completed", to_seconds(runs.working_time()) / 3600);
    };
    found.add("pair", {id, other},
              {{"kpi", output},
               {"output", ours[output]},
               {"their_output", only_if(ours[output] != theirs[output], theirs[output])},
               {"more", only_if(gain != Shortfall::none, output_gain(ours, theirs))},
               {"fewer", only_if(loss != Shortfall::none, -output_gain(ours, theirs))},
               {"may_be_noise", std::max(loss, gain) == Shortfall::within_noise},
               {"hours", hours(ours)},
               {"their_hours", hours(theirs)},
               {"violations", only_if(ours.has_rules(), ours["violations_per_100"])},
               {"their_violations", theirs["violations_per_100"]},
               {"weighted", only_if(weighed_alike({&ours, &theirs}), weighted_per_100(ours))},
               {"their_weighted", only_if(weighed_alike({&ours, &theirs}), weighted_per_100(theirs))},
               {"in_sequence", only_if(ours["in_sequence"] != theirs["in_sequence"], ours["in_sequence"])},
               {"their_in_sequence", theirs["in_sequence"]},
               {"cost", only_if(priced, cost_per_year(ours).mean)},
               {"their_cost", only_if(priced, cost_per_year(theirs).mean)}});
}

void find_catch(const Cases& cases, std::size_t id, std::size_t other, Findings& found) {
    constexpr std::size_t most_with_figures = 3;
    constexpr std::array weightiest = {"throughput_per_hour", "lost_launches", "max_delay",   "violations_per_100",
                                       "overload_s",          "in_sequence",   "lead_time_s", "wip"};
    const CaseRuns& ours = cases[id];
    const CaseRuns& theirs = cases[other];
    std::vector<std::size_t> worse = worse_kpis(ours, theirs);
    std::erase_if(worse, [&](std::size_t index) { // another says as much, or the figures would read alike
        const Kpi& kpi = kpis()[index];
        return is_among(kpi.name, "launched completed cost violations displacement overdue_delay") ||
               (kpi.name == "weighted_violations" && !weighed_alike({&ours, &theirs})) ||
               (kpi.name == "paint_batch_mean" && ours["colour_changes"] == 0) ||
               figure_of(kpi, ours[kpi.name]) == figure_of(kpi, theirs[kpi.name]);
    });
    std::ranges::stable_sort(worse, {}, [&](std::size_t kpi) {
        return std::ranges::find(weightiest, kpis()[kpi].name) - weightiest.begin();
    });
    const bool false_gain = (theirs.backlog_grows && !ours.backlog_grows) ||
                            (!flattered_kpis(theirs).empty() && shortfall(theirs, ours) == Shortfall::real);
    boost::json::array changes;
    boost::json::array names;
    for (const std::size_t index : worse) {
        const std::string& kpi = kpis()[index].name;
        if (changes.size() < most_with_figures && !false_gain) {
            changes.push_back(
                {{"kpi", kpi}, {"ours", ours[kpi]}, {"theirs", theirs[kpi]}, {"rises", ours[kpi] > theirs[kpi]}});
        } else if (!false_gain || names.size() < most_with_figures) {
            names.emplace_back(kpi);
        }
    }
    if (!changes.empty()) {
        found.add("catch", {id, other}, {{"worse", changes}, {"others", names}});
    } else if (!names.empty()) {
        found.add("false_gain", {id, other}, {{"kpis", names}, {"more", worse.size() > most_with_figures}});
    } else if (ours.kpis.size() > 1) {
        found.add("no_catch", {id, other});
    }
}

void find_costs(const Cases& cases, const Choice& choice, Findings& found) {
    const CaseRuns& chosen = cases[choice.chosen];
    const CaseRuns& busiest = cases[choice.busiest];
    const CaseRuns& rival = cases[choice.against];
    const CaseIds both = {choice.chosen, choice.against};
    if (choice.per_car()) {
        found.add("per_car", both, {{"cost", cost_per_car(chosen).mean}, {"their_cost", cost_per_car(rival).mean}});
    }
    if (const Estimate saved = saving(chosen, rival, choice.per_car()); saved.half_width() > 0 && saved.mean > 0) {
        found.add("saving", both,
                  {{"per", choice.per_car() ? "car" : "year"},
                   {"low", saved.mean - saved.half_width()},
                   {"high", saved.mean + saved.half_width()}});
    }
    if (const auto back = payback(chosen, rival, choice.per_car())) {
        found.add("payback", back->investor == &chosen ? both : CaseIds{choice.against, choice.chosen},
                  {{"capital", back->capital},
                   {"years", back->years},
                   {"low", only_if(back->low != back->high, back->low)},
                   {"high", back->high}});
    }
    const double price = (busiest["cost"] - chosen["cost"]) / (busiest["completed"] - chosen["completed"]);
    if (!choice.per_car() && shortfall(chosen, busiest) == Shortfall::real && price > 0) {
        found.add("unbuilt_car", {choice.chosen, choice.busiest}, {{"price", price}});
    }
}

void find_cost(const Cases& cases, std::size_t id, Findings& found) {
    if (const CaseRuns& runs = cases[id]; runs.definition.scenario.costs) {
        const CostCause largest =
            std::ranges::max(cost_causes(runs), {}, [](const CostCause& cause) { return cause.amount.mean; });
        found.add("cost", {id},
                  {{"per_year", cost_per_year(runs).mean},
                   {"per_car", cost_per_car(runs).mean},
                   {"largest", largest.amount.mean > 0 ? largest.name : ""}});
    }
}

} // namespace takt
