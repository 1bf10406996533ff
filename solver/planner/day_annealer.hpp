#pragma once

#include "solver/planner/move_picker.hpp"

namespace takt::planning {

/// Simulated annealing of a day's order at fixed prices. It takes every move that ties, which is what carries it across
/// the wide plateaus.
class DayAnnealer {
public:
    /// `start` must keep the batch limit, and the day must outlive the annealer. Moves that keep the `settled` options
    /// where they are get a share of their own. Costs are measured against the coldness in steps of `typical_price`.
    DayAnnealer(const Day& day, const DayPrices& prices, OptionSet settled, std::int64_t typical_price,
                const Order& start, Random random);
    DayAnnealer(const DayAnnealer&) = delete;
    DayAnnealer& operator=(const DayAnnealer&) = delete;

    /// Tries a few moves, and returns the steps that they count as (at least 1).
    /// A move that costs k typical prices more is taken once in about 2^(k x coldness) times.
    int try_moves(double coldness);

    [[nodiscard]] std::int64_t best_cost() const { return best_cost_; }
    const Order& best_order();
    [[nodiscard]] Order present_order() const { return line_.order(); }

private:
    std::int64_t draw_allowance(double chance);

    DayLine line_;
    MovePicker picker_;
    Random random_;
    std::int64_t typical_price_;
    std::int64_t best_cost_;
    Order best_order_;
    bool line_is_best_ = false; ///< best_order_ is out of date; it is copied only when the line is about to get worse
};

} // namespace takt::planning
