#include "solver/planner/day_annealer.hpp"

#include <cmath>

namespace takt::planning {
namespace {

/// Near 2^-exponent, by exact operations alone: std::exp2 rounds differently from one library to the next.
double half_to_the(double exponent) {
    const auto whole = static_cast<int>(exponent);
    return std::ldexp(1 - (exponent - whole) / 2, -whole);
}

} // namespace

DayAnnealer::DayAnnealer(const Day& day, const DayPrices& prices, OptionSet settled, std::int64_t typical_price,
                         const Order& start, Random random)
    : line_(day, start, prices), picker_(line_, prices.colour_change > 0, settled, random.keyed(0)),
      random_(random.keyed(1)), typical_price_(typical_price), best_cost_(line_.cost()), best_order_(start) {}

int DayAnnealer::try_moves(double coldness) {
    const double chance = half_to_the(coldness);
    int steps = 1;
    picker_.start_burst();
    for (; const std::optional<DayMove> move = picker_.next(); ++steps) {
        const std::optional<std::int64_t> change = line_.evaluate(*move, draw_allowance(chance));
        if (!change) {
            continue;
        }
        if (*change > 0) {
            best_order();
        }
        line_.apply(*move, *change);
        if (line_.cost() < best_cost_) {
            best_cost_ = line_.cost();
            line_is_best_ = true;
        }
    }
    return steps;
}

const Order& DayAnnealer::best_order() {
    if (line_is_best_) {
        best_order_ = line_.order();
        line_is_best_ = false;
    }
    return best_order_;
}

/// How much worse the next move may be. Drawing it first lets evaluate() give up early.
std::int64_t DayAnnealer::draw_allowance(double chance) {
    const double draw = 1 - random_.unit();
    std::int64_t allowance = 0;
    for (double odds = chance; draw < odds; odds *= chance) {
        ++allowance;
    }
    return allowance * typical_price_;
}

} // namespace takt::planning
