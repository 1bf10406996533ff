#include "analysis/findings/findings.hpp"
#include "analysis/results/output.hpp"
#include "analysis/results/targets.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/value_from.hpp>

#include <algorithm>
#include <set>

namespace takt {
namespace {

namespace json = boost::json;

void find_standing(const Cases& cases, std::size_t id, Targets targets, Findings& found) {
    std::array<json::array, 3> lists; // missed, flattered, met
    for (const KpiLimit& target : targets) {
        if (const Standing standing = standing_of(cases[id], target, targets); standing != Standing::unknown) {
            lists[is_missed(standing) ? 0
                  : is_met(standing)  ? 2
                                      : 1]
                .push_back({{"kpi", kpis()[target.kpi].name},
                            {"mean", cases[id].mean(target.kpi).mean},
                            {"limit", target.value},
                            {"asked", target.text()},
                            {"narrow", is_narrow(standing)}});
        }
    }
    const std::array kinds = {"target_missed", "target_flattered", "target_met"};
    for (std::size_t at = 0; at < kinds.size(); ++at) {
        if (!lists[at].empty()) {
            found.add(kinds[at], {id}, {{"targets", lists[at]}, {"several", cases.size() > 1}});
        }
    }
}

void find_who_meets(const Outcome& outcome, Targets targets, Findings& found) {
    const Cases& cases = outcome.cases;
    const auto misses = [&](std::size_t id) { return !is_met(standing_of(cases[id], targets)); };
    CaseIds meeting = all_ids(cases);
    std::erase_if(meeting, misses);
    const auto narrow =
        std::ranges::count_if(cases, [&](const CaseRuns& runs) { return is_narrow(standing_of(runs, targets)); });
    found.add("who_meets", meeting,
              {{"all", cases.size()},
               {"count", only_if(!meeting.empty(), meeting.size())},
               {"every", meeting.size() == cases.size()},
               {"few", meeting.size() <= 3},
               {"narrow", only_if(narrow > 0, narrow)}});
    if (outcome.choice && misses(outcome.choice->chosen)) {
        CaseIds rivals = outcome.choice->rivals;
        std::erase_if(rivals, misses);
        if (const auto best = meeting.size() > 1 ? choose(cases, rivals, std::nullopt) : std::nullopt) {
            found.add("best_that_meets", {best->chosen}, {{"sure", best->undecided.empty()}});
        }
    }
}

/// Tells of one swept key, for one variant.
class NeedsTeller {
public:
    NeedsTeller(const Cases& cases, const Sizing& sizing) : cases_(cases), sizing_(sizing) {
        for (const Need& need : sizing.needs) {
            const std::vector<Factor>& first = cases[sizing.needs.front().swept.front()].definition.factors;
            for (std::size_t factor = 0; factor < first.size(); ++factor) {
                if (cases[need.swept.front()].definition.factors[factor].json != first[factor].json &&
                    factor != sizing.factor) {
                    others_.insert(first[factor].key);
                }
            }
        }
    }

    /// Of a few points all are told, and of more the one that the answer is about. Returns whether that was all.
    bool tell(std::size_t variant, std::size_t about, Findings& found) const {
        constexpr std::size_t most_points = 6;
        std::vector<Need> needs;
        std::ranges::copy_if(sizing_.needs, std::back_inserter(needs), [&](const Need& need) {
            return cases_[need.swept.front()].definition.variant == cases_[variant].definition.variant;
        });
        const bool all = others_.size() < 2 && needs.size() <= most_points;
        std::erase_if(needs, [&](const Need& need) { return !all && point_of(need.swept.front()) != point_of(about); });
        json::array enough;
        json::array never;
        json::array unsure;
        CaseIds ids;
        for (const Need& need : needs) {
            (need.enough ? enough : never).push_back(figures_of_need(need, enough.empty()));
            if (need.enough) {
                ids.push_back(*need.enough);
            }
            if (need.enough && need.narrow) {
                unsure.emplace_back(point_of(*need.enough));
            }
        }
        const json::object shared = {
            {"key", cases_.front().definition.factors[sizing_.factor].key},
            {"targets", sizing_.by_targets},
            {"variant",
             only_if(cases_[variant].definition.variant != "base" || baseline_comparisons(cases_) > 0, variant)}};
        const auto with = [&](json::object figures) {
            figures.insert(shared.begin(), shared.end());
            return figures;
        };
        if (!enough.empty()) {
            found.add("enough", ids,
                      with({{"needs", enough}, {"unsure", unsure}, {"all_unsure", unsure.size() == enough.size()}}));
        }
        if (!never.empty()) {
            found.add("never_enough", {},
                      with({{"needs", only_if(!others_.empty(), never)},
                            {"largest", typed(needs.front().swept.back())},
                            {"narrow", std::ranges::any_of(
                                           needs, [](const Need& need) { return !need.enough && need.narrow; })}}));
        }
        return all;
    }

private:
    json::value typed(std::optional<std::size_t> id) const {
        return id ? json::value(cases_[*id].definition.factors[sizing_.factor].typed) : nullptr;
    }

    std::string point_of(std::size_t id) const {
        return cases_[id].factors_text([&](const Factor& factor) { return others_.contains(factor.key); });
    }

    json::object figures_of_need(const Need& need, bool first) const {
        const CaseRuns& largest = cases_[need.swept.back()];
        return {
            {"at", point_of(need.swept.front())},
            {"key", only_if(first, json::value(largest.definition.factors[sizing_.factor].key))},
            {"least", typed(need.enough)},
            {"leanest", need.leanest()},

            {"lesser", typed(need.lesser)},
            {"fails", typed(need.fails)},
            {"largest", typed(need.swept.back())},
            {"unbuilt", need.builds_less ? json::value(-output_gain(cases_[need.enough.value()], largest)) : nullptr}};
    }

    const Cases& cases_;
    const Sizing& sizing_;
    std::set<std::string> others_; ///< the other keys that take several values
};

void find_enough(const Cases& cases, const Sizing& sizing, std::size_t about, Findings& found) {
    constexpr std::size_t most_variants = 3;
    const std::size_t variants = cases.size() / (cases.size() - baseline_comparisons(cases));
    const NeedsTeller teller(cases, sizing);
    bool all = variants <= most_variants;
    for (std::size_t variant = 0; variant < variants; ++variant) {
        if (variants <= most_variants || variant == 0 || variant == about - cases[about].definition.baseline) {
            all = teller.tell(variant, about, found) && all;
        }
    }
    if (!all) {
        found.add("more_needs");
    }
}

} // namespace

void find_in_targets(const Outcome& outcome, std::size_t about, Findings& found) {
    const Cases& cases = outcome.cases;
    const std::vector<KpiLimit> counted = counted_targets(cases, outcome.targets);
    find_standing(cases, about, counted, found);
    json::array unknown;
    for (const KpiLimit& target : outcome.targets) {
        if (standing_of(cases[about], target, outcome.targets) == Standing::unknown) {
            unknown.emplace_back(kpis()[target.kpi].name);
        }
    }
    if (!unknown.empty()) {
        found.add("target_unknown", {about}, {{"kpis", unknown}, {"failed", !cases[about].failures.empty()}});
    }
    if (outcome.tune) {
        return;
    }
    if (!counted.empty() && cases.size() > 1) {
        find_who_meets(outcome, counted, found);
    }
    const std::vector<Sizing> sizings = sizings_of(cases, outcome.targets);
    for (const Sizing& sizing : sizings) {
        find_enough(cases, sizing, about, found);
    }
    if (found.has("enough") && !sizings.front().by_targets && !cases[about].all_the_same()) {
        found.add("rarer_runs", {about}, {{"runs", cases[about].kpis.size()}, {"odds", cases[about].kpis.size() + 1}});
    }
}

} // namespace takt
