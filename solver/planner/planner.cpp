#include "solver/planner/planner.hpp"

#include "solver/planner/day_annealer.hpp"
#include "solver/planner/day_bound.hpp"
#include "solver/planner/first_plan.hpp"
#include "solver/planner/leveller.hpp"

#include <stdexcept>

namespace takt {
namespace {

/// An offer recounts the whole plan, which takes about as long as a step for each car.
constexpr int steps_per_car_between_offers = 32;

/// How one objective is searched. Shares are of the budget that is left when its turn comes.
struct ObjectiveStage {
    double first_coldness;
    double last_coldness;
    double share = 1;
    double patience = 1; ///< it ends early after this share plus twice the share that its last gain took

    [[nodiscard]] double coldness(double used) const {
        return first_coldness + (last_coldness - first_coldness) * used / share;
    }
};

/// The first objective has nothing above it to hem it in, so ties alone take it far; the others need more heat.
ObjectiveStage stage_of(const Day& day, std::size_t rank) {
    const bool last = rank + 1 == day.objectives.size();
    if (rank == 0) {
        return {.first_coldness = 12, .last_coldness = 18, .share = last ? 1 : 0.7, .patience = last ? 1 : 0.2};
    }
    return {.first_coldness = 6, .last_coldness = 15, .share = last ? 1 : 0.85};
}

/// The bits of the rules that count in the objectives above `rank`.
OptionSet marks_ranked_above(const Day& day, std::size_t rank) {
    OptionSet marks = 0;
    for (const Rule& rule : day.rules) {
        marks |= std::ranges::count(std::span(day.objectives).first(rank), objective_of(rule)) > 0 ? rule.marks() : 0;
    }
    return marks;
}

/// The mean price of a violation in the objective at `rank`, which is 1 unless its rules have weights.
std::int64_t typical_price(const Day& day, std::size_t rank, const planning::DayPrices& prices) {
    std::int64_t sum = 0;
    std::int64_t rules = 0;
    for (std::size_t rule = 0; rule < day.rules.size(); ++rule) {
        if (objective_of(day.rules[rule]) == day.objectives[rank] && prices.rules[rule] > 0) {
            sum += prices.rules[rule];
            ++rules;
        }
    }
    return rules == 0 ? 1 : sum / rules;
}

/// Anneals a day's objectives one after another, and keeps the best plan that any of them finds.
class RankedSearch {
public:
    RankedSearch(const Day& day, const PlanBudget& budget, std::uint64_t seed)
        : day_(day), budget_(budget), random_(seed), bound_(day_bound(day)) {}

    Order run() {
        offer(given_order(day_));
        const bool may_search = spent() < 1;
        if (!proven()) {
            offer(planning::colours_first_plan(day_, random_));
            offer(planning::options_first_plan(day_, random_));
        }
        // A later objective that meets its bound early leaves time for another round.
        while (!proven() && spent() < 1) {
            for (std::size_t rank = 0; rank < day_.objectives.size(); ++rank) {
                if (const double start = spent(); start < 1 && !at_bound(rank)) {
                    day_.objectives[rank] == DayObjective::hard_violations ? keep_hard_rules(start)
                                                                           : anneal(rank, start);
                }
            }
        }
        if (may_search) {
            const Order level = planning::levelled(day_, best_.order, Random(random_()));
            return standing(day_, score_day(day_, level)) <= standing(day_, best_.score) ? level : best_.order;
        }
        return best_.order;
    }

private:
    struct Plan {
        Order order;
        DayScore score;
    };

    [[nodiscard]] double spent() const { return budget_(steps_, best_.score); }
    [[nodiscard]] bool at_bound(std::size_t rank) const {
        return lead_.score[day_.objectives[rank]] == bound_[day_.objectives[rank]];
    }
    [[nodiscard]] bool proven() const { return has_plan_ && is_proven_best(day_, best_.score, bound_); }

    void offer(const Order& order) {
        if (!keeps_batch_limit(day_, order)) {
            return;
        }
        const DayScore score = score_day(day_, order);
        if (!has_plan_ || standing(day_, score) < standing(day_, best_.score)) {
            best_ = {order, score};
        }
        if (!has_plan_ || standing_by_rank(day_, score) < standing_by_rank(day_, lead_.score)) {
            lead_ = {order, score};
        }
        has_plan_ = true;
    }

    /// The last few violations of hard rules often cannot go without breaking another rule on the way. So after each
    /// short round the price of every rule that is still broken rises, until it pays to break the others for it.
    void keep_hard_rules(double start) {
        constexpr int steps_per_car_in_a_round = 8;
        constexpr double coldness = 8;
        constexpr double patience = 0.3; // as in ObjectiveStage
        const double share = day_.objectives.size() > 1 ? 0.6 : 1;
        planning::DayPrices prices = planning::prices_down_to(day_, 0);
        Order order = lead_.order;
        double used = 0;
        for (double last_gain = 0; !at_bound(0) && used < std::min(share, patience + 2 * last_gain);) {
            planning::DayAnnealer annealer(day_, prices, 0, 1, order, Random(random_()));
            const std::int64_t round_end = steps_ + steps_per_car_in_a_round * std::ssize(order);
            while (steps_ < round_end && annealer.best_cost() > 0 && used < 1) {
                steps_ += annealer.try_moves(coldness);
                used = (spent() - start) / (1 - start);
            }
            const std::int64_t before = lead_.score.hard_violations;
            offer(annealer.best_order());
            last_gain = lead_.score.hard_violations < before ? used : last_gain;
            order = annealer.present_order();
            const std::vector<std::int64_t> violations = count_violations(day_, order);
            for (std::size_t rule = 0; rule < violations.size(); ++rule) {
                std::int64_t& price = prices.rules[rule];
                const bool eases = price > 1 && random_.below(4) == 0;
                price += price > 0 && violations[rule] > 0 ? 1 : eases ? -1 : 0;
            }
        }
    }

    /// `start` is the share of the budget that is gone.
    void anneal(std::size_t rank, double start) {
        const ObjectiveStage stage = stage_of(day_, rank);
        const planning::DayPrices prices = planning::prices_down_to(day_, rank);
        planning::DayAnnealer annealer(day_, prices, marks_ranked_above(day_, rank), typical_price(day_, rank, prices),
                                       lead_.order, Random(random_()));
        std::int64_t offered_cost = annealer.best_cost();
        std::int64_t offered_at = steps_;
        double used = 0;
        double last_gain = 0;
        while (!at_bound(rank) && used < std::min(stage.share, stage.patience + 2 * last_gain)) {
            steps_ += annealer.try_moves(stage.coldness(used));
            used = (spent() - start) / (1 - start);
            if (annealer.best_cost() < offered_cost &&
                steps_ - offered_at > steps_per_car_between_offers * std::ssize(day_.cars)) {
                offer(annealer.best_order());
                offered_cost = annealer.best_cost();
                offered_at = steps_;
                last_gain = used;
            }
        }
        offer(annealer.best_order());
    }

    const Day& day_;
    const PlanBudget& budget_;
    Random random_;
    DayScore bound_;
    std::int64_t steps_ = 0;
    bool has_plan_ = false;
    Plan best_;
    /// The best by strict rank, from which the search goes on. A weighted score may hide a gain on one objective
    /// behind those that the search has yet to put right.
    Plan lead_;
};

} // namespace

std::int64_t default_plan_steps(std::size_t cars) {
    constexpr std::int64_t steps_per_car = 5'000;
    return steps_per_car * static_cast<std::int64_t>(cars);
}

Order plan_day(const Day& day, std::int64_t steps, std::uint64_t seed) {
    return plan_day(
        day, [steps](std::int64_t taken, const DayScore&) { return share_of_steps(taken, steps); }, seed);
}

double share_of_steps(std::int64_t taken, std::int64_t steps) {
    return taken >= steps ? 1 : static_cast<double>(taken) / static_cast<double>(steps);
}

Order plan_day(const Day& day, const PlanBudget& spent, std::uint64_t seed) {
    if (crowded_colour(day)) {
        throw std::invalid_argument("no order of the day's cars keeps the paint batch limit");
    }
    return RankedSearch(day, spent, seed).run();
}

} // namespace takt
