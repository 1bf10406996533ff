#include "analysis/results/choice.hpp"

#include "analysis/results/output.hpp"
#include "analysis/results/rule_scores.hpp"
#include "sim/kpis/kpis.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace takt {
namespace {

constexpr double too_small_to_care = 0.01;

/// Lower is better, and what is unknown comes last.
double rank_of(double mean) {
    return std::isnan(mean) ? std::numeric_limits<double>::infinity() : mean;
}

Criterion criterion_of_rules(const CaseList& cases) {
    return weighed_alike(cases) ? Criterion::weighted : Criterion::violations;
}

/// Between equal scores: less holding, then more stability, then the plant as it is, and last the scenario's text.
void rank(CaseIds& ids, const Cases& cases, std::optional<std::size_t> today, const Goal& score) {
    std::map<std::size_t, std::tuple<double, double, double, bool, bool, std::string_view>> places;
    for (const std::size_t id : ids) {
        const Case& own = cases[id].definition;
        places[id] = {score(id),   own.holding,  rank_of(cases[id]["mean_displacement"]),
                      id != today, !own.typical, own.scenario.json};
    }
    std::ranges::stable_sort(ids, {}, [&](std::size_t id) { return places[id]; });
}

/// Violations often level off along a sweep, and its luckiest case then says less than the leanest that is as good.
/// A cost has no such margin: what holding costs is in it.
bool as_good_as_leader(const CaseRuns& runs, const CaseRuns& leader, Criterion criterion) {
    constexpr double near = 0.05;
    const double gap = lead(leader, runs, criterion).mean;
    const double size = is_money(criterion) ? 0 : score_of(leader, criterion);
    return gap <= too_small_to_care * size || (gap <= near * size && !clearly_beats(leader, runs, criterion));
}

void pick_from_sound(const Cases& cases, Choice& choice) {
    const auto holding = [&](std::size_t id) { return cases[id].definition.holding; };
    CaseIds equals = choice.sound;
    const CaseRuns& leader = cases[choice.chosen];
    std::erase_if(equals, [&](std::size_t id) {
        return !as_good_as_leader(cases[id], leader, choice.criterion) ||
               (!choice.priced() && shortfall(cases[id], cases[choice.busiest]) != Shortfall::none);
    });
    choice.chosen = equals.empty() ? choice.chosen : std::ranges::min(equals, {}, holding);
    const CaseRuns& chosen = cases[choice.chosen];
    for (const std::size_t id : choice.sound) {
        const bool bulkier = holding(id) > holding(choice.chosen) &&
                             (std::ranges::count(equals, id) > 0 ||
                              (!choice.priced() && as_good_as_leader(chosen, cases[id], choice.criterion)));
        if (id == choice.chosen || bulkier || clearly_beats(chosen, cases[id], choice.criterion)) {
            continue;
        }
        const bool twin = holding(id) == holding(choice.chosen) && cases[id].kpis == chosen.kpis;
        (twin ? choice.twins : choice.undecided).push_back(id);
    }
}

/// The sound come first, then the rest by their output, and last the twins.
std::size_t runner_up(const Cases& cases, const Choice& choice, CaseIds by_output) {
    by_output.insert(by_output.begin(), choice.sound.begin(), choice.sound.end());
    by_output.insert(by_output.end(), choice.rivals.begin(), choice.rivals.end());
    return std::ranges::min(by_output, {}, [&](std::size_t id) {
        return std::tuple(id == choice.chosen, std::ranges::count(choice.twins, id), cases[id].kpis.empty());
    });
}

} // namespace

std::optional<Choice> choose(const Cases& cases, const CaseIds& rivals, std::optional<std::size_t> today,
                             const Goal& goal) {
    CaseIds whole = rivals;
    std::erase_if(whole, [&](std::size_t id) { return !goal && !cases[id].complete(); });
    if (whole.empty()) {
        return std::nullopt;
    }
    Choice choice{.criterion = criterion_for(listed_cases(cases, whole)), .rivals = rivals, .sound = whole};
    choice.today = today && std::ranges::count(whole, *today) > 0 ? today : std::nullopt;
    const char* output = output_kpi(listed_cases(cases, whole));
    rank(whole, cases, today, [&](std::size_t id) { return rank_of(-cases[id][output]); });
    choice.busiest = whole.front();

    const bool guards_output = !goal && !choice.priced();
    const auto loss = [&](std::size_t id) {
        return guards_output ? shortfall(cases[id], cases[choice.busiest]) : Shortfall::none;
    };
    std::erase_if(choice.sound, [&](std::size_t id) {
        return loss(id) == Shortfall::real || (guards_output && cases[id].backlog_grows);
    });
    if (choice.sound.empty()) {
        return std::nullopt;
    }
    if (guards_output) {
        rank(choice.sound, cases, today, [&](std::size_t id) { return hard_per_100(cases[id]); });
        const CaseRuns& strictest = cases[choice.sound.front()];
        std::erase_if(choice.sound, [&](std::size_t id) { return breaks_hard_rules_more(cases[id], strictest); });
    }
    rank(
        choice.sound, cases, today,
        goal ? goal : [&](std::size_t id) { return score_of(cases[id], choice.criterion); });
    choice.chosen = std::ranges::min(choice.sound, {}, loss);
    if (!goal) {
        pick_from_sound(cases, choice);
    }
    choice.against = choice.today && !choice.stays() ? *choice.today : runner_up(cases, choice, whole);
    return choice;
}

CaseIds typical_rivals(const Cases& cases) {
    const auto as_typical = [](const Factor& factor) { return is_decision(factor.role) || factor.typical; };
    CaseIds ids;
    for (std::size_t id = 0; id < cases.size(); ++id) {
        if (const Case& own = cases[id].definition;
            own.what_if.empty() && std::ranges::all_of(own.factors, as_typical)) {
            ids.push_back(id);
        }
    }
    std::stable_partition(ids.begin(), ids.end(), [&](std::size_t id) { return cases[id].definition.typical; });
    return ids;
}

std::optional<Choice> decide(const Cases& cases) {
    const CaseIds rivals = typical_rivals(cases);
    if (rivals.size() < 2) {
        return std::nullopt;
    }
    const bool as_given = std::ranges::all_of(cases[rivals.front()].definition.factors, [](const Factor& factor) {
        return factor.own || !is_decision(factor.role);
    });
    return choose(cases, rivals, as_given ? std::optional(rivals.front()) : std::nullopt);
}

std::vector<Comparison> compare_variants(const Cases& cases) {
    const std::size_t variants =
        std::ranges::count_if(cases, [](const CaseRuns& runs) { return runs.definition.baseline == 0; });
    std::vector<Comparison> comparisons;
    for (std::size_t first = 0; first < cases.size(); first += variants) {
        CaseIds ids(variants);
        std::iota(ids.begin(), ids.end(), first);
        Comparison& point = comparisons.emplace_back(Comparison{.baseline = first});
        const Criterion by = criterion_of_rules(listed_cases(cases, ids));
        point.best = std::ranges::min(ids, {}, [&](std::size_t id) { return score_of(cases[id], by); });
        point.clear = variants > 1 && std::ranges::all_of(ids, [&](std::size_t id) {
                          return id == point.best || clearly_beats(cases[point.best], cases[id], by);
                      });
        std::erase_if(ids, [&](std::size_t id) { return !cases[id].definition.what_if.empty(); });
        if (const auto choice = choose(cases, ids, ids.front());
            choice && (choice->sure() || variants == 1) && unpriced_harm(cases, *choice) == Harm::none) {
            point.recommended = choice->chosen;
        }
    }
    return comparisons;
}

Criterion criterion_for(const CaseList& cases) {
    if (!priced_alike(cases)) {
        return criterion_of_rules(cases);
    }
    return same_working_time(cases) ? Criterion::cost : Criterion::cost_per_car;
}

const char* figure_name(Criterion criterion) {
    constexpr std::array names = {"violations_per_100", "weighted_violations", "cost_per_year", "cost_per_car"};
    return names.at(static_cast<std::size_t>(criterion));
}

double score_of(const CaseRuns& runs, Criterion criterion) {
    return rank_of(criterion == Criterion::cost_per_car ? cost_per_car(runs).mean
                   : criterion == Criterion::weighted
                       ? weighted_per_100(runs)
                       : runs[criterion == Criterion::cost ? "cost" : "violations_per_100"]);
}

Estimate lead(const CaseRuns& runs, const CaseRuns& rival, Criterion criterion) {
    if (is_money(criterion)) {
        return saving(runs, rival, criterion == Criterion::cost_per_car);
    }
    return criterion == Criterion::weighted ? weighted_lead(runs, rival)
                                            : rival.less(runs, kpi_index("violations_per_100"));
}

bool breaks_hard_rules_more(const CaseRuns& runs, const CaseRuns& rival) {
    const Estimate more = hard_lead(rival, runs);
    return more.mean > 0 && (more.differs_from_zero() || hard_per_100(rival) == 0);
}

bool clearly_beats(const CaseRuns& runs, const CaseRuns& rival, Criterion criterion) {
    const Estimate ahead = lead(runs, rival, criterion);
    return ahead.mean > 0 && ahead.differs_from_zero();
}

std::vector<std::size_t> worse_kpis(const CaseRuns& runs, const CaseRuns& other) {
    std::vector<std::size_t> worse;
    for (std::size_t index = 0; index < kpis().size(); ++index) {
        const Kpi& kpi = kpis()[index];
        const Estimate change = runs.less(other, index);
        const double loss = (kpi.better == Kpi::Better::lower ? change.mean : -change.mean) / std::abs(other[kpi.name]);
        const bool real = change.degrees_of_freedom > 0 ? change.differs_from_zero() : loss > 10 * too_small_to_care;
        if (kpi.better != Kpi::Better::neither && real && loss > too_small_to_care) {
            worse.push_back(index);
        }
    }
    return worse;
}

Harm unpriced_harm(const Cases& cases, const Choice& choice) {
    const CaseRuns& chosen = cases[choice.chosen];
    if (choice.priced() && saves_by_building_less(chosen, cases[choice.busiest])) {
        return Harm::unbuilt_cars;
    }
    const bool free_backlog = chosen.backlog_grows && !has_price(chosen, "overdue overdue_delay max_delay");
    return choice.priced() && free_backlog ? Harm::backlog : Harm::none;
}

std::vector<PriceRange> price_ranges(const Cases& cases, const Choice& choice) {
    return choice.priced() && choice.sound.size() > 1
               ? price_ranges(cases[choice.chosen], listed_cases(cases, choice.sound), choice.per_car())
               : std::vector<PriceRange>{};
}

} // namespace takt
