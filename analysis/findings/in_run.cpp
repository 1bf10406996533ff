#include "analysis/findings/findings.hpp"
#include "analysis/results/output.hpp"
#include "scenarios/keys/scenario_keys.hpp"

#include <boost/json/value_from.hpp>

#include <cmath>
#include <set>

namespace takt {
namespace {

namespace json = boost::json;

CaseIds those(CaseIds ids, const Cases& cases, const auto& wanted) {
    std::erase_if(ids, [&](std::size_t id) { return !std::invoke(wanted, cases[id]); });
    return ids;
}

void find_in_one_case(const Cases& cases, Findings& found) {
    const CaseRuns& runs = cases.front();
    found.add("output", {0},
              {{"per_hour", runs["throughput_per_hour"]},
               {"bottleneck", bottleneck(runs)},
               {"lost", only_if(bottleneck(runs) == "supply", share_lost_to_supply(runs))}});
    find_causes(cases, 0, found);
    find_cost(cases, 0, found);
    found.add("quality", {0},
              {{"violations", only_if(runs.has_rules(), runs["violations_per_100"])},
               {"in_sequence", runs["in_sequence"]},
               {"mean_displacement", runs["mean_displacement"]},
               {"max_delay", runs["max_delay"]},
               {"overdue", only_if(overdue_cars_tell(runs), runs["overdue"])}});
}

/// Where a sweep levels off, each end is given by the leanest case that gets there.
void find_range(const Cases& cases, const CaseIds& ids, const char* kpi, bool running, Findings& found) {
    const auto mean = [&](std::size_t id) {
        return std::string_view(kpi) == "cost" ? cost_per_year(cases[id]).mean : cases[id][kpi];
    };
    const CaseIds known = those(ids, cases, [&](const CaseRuns& runs) { return !std::isnan(runs[kpi]); });
    if (known.size() < 2) {
        return;
    }
    const auto leanest_at = [&](std::size_t end) {
        return std::ranges::min(known, {}, [&](std::size_t id) {
            const Case& own = cases[id].definition;
            return std::tuple(std::abs(mean(id) - mean(end)) > 5e-4 * std::abs(mean(end)), own.holding, !own.typical,
                              std::string_view(own.scenario.json));
        });
    };
    const auto [lowest, highest] = std::ranges::minmax(known, {}, mean);
    const std::size_t least = leanest_at(lowest);
    const std::size_t most = leanest_at(highest);
    const bool varies = mean(most) - mean(least) > 2e-3 * std::abs(mean(most));
    found.add("range", varies ? CaseIds{least, most} : known,
              {{"kpi", kpi}, {"least", mean(least)}, {"most", only_if(varies, mean(most))}, {"running", running}});
}

void find_ranges(const Cases& cases, const CaseIds& ids, bool with_quality, Findings& found) {
    find_range(cases, ids, output_kpi(listed_cases(cases, ids)), false, found);
    if (with_quality && priced_alike(listed_cases(cases, ids))) {
        find_range(cases, ids, "cost", false, found);
    }
    const CaseIds running = those(ids, cases, [](const CaseRuns& runs) { return flattered_kpis(runs).empty(); });
    const bool any_late = !those(running, cases, [](const CaseRuns& runs) { return runs["max_delay"] > 0; }).empty();
    for (const auto& [kpi, tells] :
         {std::pair("violations_per_100", cases.front().has_rules()), {"in_sequence", any_late}}) {
        if (with_quality && tells) {
            find_range(cases, running, kpi, running.size() < ids.size(), found);
        }
    }
}

void find_by_point(const std::vector<Comparison>& points, Findings& found) {
    std::map<std::size_t, std::size_t> wins; // by the variant's case at the first point
    std::size_t open = points.size();
    for (const Comparison& point : points) {
        if (point.recommended) {
            ++wins[*point.recommended - point.baseline];
            --open;
        }
    }
    CaseIds winners;
    json::array counts;
    for (const auto& [id, count] : wins) {
        winners.push_back(id);
        counts.push_back({{"case", id}, {"points", count}});
    }
    found.add("by_point", winners,
              {{"points", points.size()},
               {"wins", counts},
               {"open", only_if(open > 0, open)},
               {"everywhere", open == 0 && wins.size() == 1}});
}

/// What the answer holds fixed, and what it leaves aside.
void find_beyond_choice(const Cases& cases, std::size_t about, bool has_rivals, Findings& found) {
    const CaseIds what_ifs = those(all_ids(cases), cases, [&](const CaseRuns& runs) {
        return !runs.definition.what_if.empty() && runs.definition.baseline == cases[about].definition.baseline;
    });
    std::set<std::string> keys;
    bool can_be_bought = false;
    for (const std::size_t id : what_ifs) {
        keys.insert(cases[id].definition.what_if);
        can_be_bought |= role_of(case_keys(), cases[id].definition.what_if) == Role::circumstance;
    }
    json::array held;
    bool own = true;
    for (const Factor& factor : cases[about].definition.factors) {
        if (!is_decision(factor.role)) {
            held.push_back({{"key", factor.key}, {"typed", factor.typed}});
            own &= factor.own;
            if (!has_rivals) {
                keys.insert(factor.key);
            }
        }
    }
    if (!has_rivals) {
        found.add("no_decision", {}, {{"keys", json::value_from(keys)}, {"can_be_bought", can_be_bought}});
        return;
    }
    if (!held.empty()) {
        found.add("circumstances", {about}, {{"held", held}, {"own", own}});
    }
    if (!what_ifs.empty()) {
        found.add("what_if", what_ifs, {{"keys", json::value_from(keys)}, {"can_be_bought", can_be_bought}});
    }
}

/// Each variant against the baseline, at the point of the sweep that the answer is about.
void find_in_variants(const Cases& cases, std::size_t about, std::size_t variants, Findings& found) {
    constexpr std::size_t most_told = 6; // the table has them all
    const std::size_t baseline = cases[about].definition.baseline;
    for (std::size_t id = baseline + 1; id < baseline + variants; ++id) {
        if (variants <= most_told || id == about) {
            find_in_pair(cases, id, baseline, found);
        }
    }
}

} // namespace

void find_in_run(const Outcome& outcome, Findings& found) {
    const Cases& cases = outcome.cases;
    const CaseIds finished = those(all_ids(cases), cases, [](const CaseRuns& runs) { return !runs.kpis.empty(); });
    if (those(finished, cases, [](const CaseRuns& runs) { return runs["launched"] > 0; }).empty()) {
        found.add("no_answer", all_ids(cases), {{"finished", !finished.empty()}});
        return;
    }
    if (cases.size() == 1) {
        find_in_one_case(cases, found);
        find_in_targets(outcome, 0, found);
        return;
    }
    const CaseIds rivals = typical_rivals(cases);
    const std::size_t about = outcome.choice ? outcome.choice->chosen : rivals.front();
    const std::size_t variants = cases.size() / outcome.comparisons.size();

    if (outcome.choice) {
        find_verdict(outcome, found);
    } else if (rivals.size() > 1) {
        found.add("none_sound", rivals);
    }
    find_beyond_choice(cases, about, rivals.size() > 1, found);
    if (const CaseIds failed = those(rivals, cases, [](const CaseRuns& runs) { return !runs.failures.empty(); });
        outcome.choice && !failed.empty()) {
        found.add("unfinished", failed);
    }
    find_in_targets(outcome, about, found);
    if (variants > 1) {
        find_in_variants(cases, about, variants, found);
    } else if (outcome.choice) {
        find_in_pair(cases, about, outcome.choice->against, found);
    }
    if (const CaseIds piling = those(rivals, cases, &CaseRuns::backlog_grows); !piling.empty()) {
        const CaseRuns& worst =
            cases[std::ranges::max(piling, {}, [&](std::size_t id) { return cases[id]["overdue"]; })];
        found.add("backlog", piling,
                  {{"overdue", worst["overdue"]}, {"max_delay", worst["max_delay"]}, {"several", piling.size() > 1}});
    }
    if (outcome.choice) {
        find_beside_verdict(outcome, found);
    }
    find_causes(cases, outcome.choice ? outcome.choice->today.value_or(about) : about, found);
    if (outcome.comparisons.size() > 1) {
        if (variants > 1 && rivals.size() > 1) {
            find_by_point(outcome.comparisons, found);
        }
        find_ranges(cases, finished, !outcome.choice, found);
    }
    const CaseList all = listed_cases(cases, rivals);
    if (!priced_alike(all) && std::ranges::any_of(all, [](const CaseRuns* runs) { return priced_alike({runs}); })) {
        found.add("unpriced", rivals);
    }
    // Who sets targets and sweeps a size asks how much is enough.
    std::stable_partition(found.begin(), found.end(), [](const Finding& finding) {
        return (finding.kind == "enough" || finding.kind == "never_enough") && finding.figures.at("targets").as_bool();
    });
}

} // namespace takt
