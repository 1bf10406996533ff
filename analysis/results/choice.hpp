#pragma once

#include "analysis/results/money.hpp"

#include <functional>

// Who wins. What is judged of two cases here never depends on a third, nor on the order in which they stand.
namespace takt {

/// What cases are ranked by. Money decides where all have prices; it is taken for each car where their working times
/// differ. Violations are `weighted` where the cases are weighed_alike().
enum class Criterion { violations, weighted, cost, cost_per_car };

/// The name of its figure: a KPI, `cost_per_year` or `cost_per_car`.
const char* figure_name(Criterion criterion);

inline bool is_money(Criterion criterion) {
    return criterion >= Criterion::cost;
}

/// One case picked from among its rivals.
struct Choice {
    Criterion criterion = Criterion::violations;
    CaseIds rivals;
    /// Those fit to be chosen, the best first. Unless money decides, they neither lose output, nor grow a backlog,
    /// nor break hard rules more than they must.
    CaseIds sound;
    std::size_t busiest = 0;          ///< the rival that builds the most cars
    std::optional<std::size_t> today; ///< the plant as it is, if it is a rival and finished its runs
    std::size_t chosen = 0;
    std::size_t against = 0; ///< `today`; the next best where that is chosen or missing
    CaseIds twins;           ///< those with the very same runs and holding as the chosen
    CaseIds undecided;       ///< those others that the runs cannot rule out

    bool stays() const { return chosen == today; }
    bool sure() const { return undecided.empty() && twins.size() + 1 < rivals.size(); }
    bool priced() const { return is_money(criterion); }
    bool per_car() const { return criterion == Criterion::cost_per_car; }
};

/// A tuning's own measure of a case, by its index. The lowest wins, whatever the output.
using Goal = std::function<double(std::size_t)>;

/// Picks the winner of `run`, of a sweep and of `tune`. None when no rival is fit to be chosen.
std::optional<Choice> choose(const Cases& cases, const CaseIds& rivals, std::optional<std::size_t> today,
                             const Goal& goal = {});

/// The cases that differ from the plant's typical one in decisions alone, that one first.
CaseIds typical_rivals(const Cases& cases);

/// The choice among those, which an experiment's answer is about. None where there is only one.
std::optional<Choice> decide(const Cases& cases);

/// The variants at one point of a sweep.
struct Comparison {
    std::size_t baseline = 0;
    std::size_t best = 0; ///< the case with the fewest violations per 100 cars, weighted if they can be
    bool clear = false;   ///< it beats every other in that by more than noise
    std::optional<std::size_t> recommended;
};

std::vector<Comparison> compare_variants(const Cases& cases);

Criterion criterion_for(const CaseList& cases);

/// Lower is better, and what is unknown comes last.
double score_of(const CaseRuns& runs, Criterion criterion);

/// By how much `runs` is better than `rival`, paired by replication: in violations per 100 cars, or in the cost of a
/// year or of a car.
Estimate lead(const CaseRuns& runs, const CaseRuns& rival, Criterion criterion);
bool clearly_beats(const CaseRuns& runs, const CaseRuns& rival, Criterion criterion);
bool breaks_hard_rules_more(const CaseRuns& runs, const CaseRuns& rival);

/// The KPIs that are worse under `runs` by more than noise, and by more than 1 %.
std::vector<std::size_t> worse_kpis(const CaseRuns& runs, const CaseRuns& other);

/// What makes the chosen case cheap, though it has no price.
enum class Harm { none, unbuilt_cars, backlog };
Harm unpriced_harm(const Cases& cases, const Choice& choice);

/// How far each price may move before another case is the cheapest. Empty unless money decides.
std::vector<PriceRange> price_ranges(const Cases& cases, const Choice& choice);

} // namespace takt
