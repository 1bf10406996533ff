#pragma once

#include "solver/model/cost.hpp"

namespace takt {

/// The paper's bounds, from the scores of the order with the fewest violations and of carrying on.
inline Bounds bounds_between(Cost fewest, Cost baseline) {
    const std::int64_t most = std::max(fewest.violations, baseline.violations); // keeping a hard rule may add some
    return {{fewest.violations, most}, {baseline.displacement, fewest.displacement}};
}

/// What `change` adds to the objective.
double objective_change(Cost change, const Bounds& bounds, double alpha);

/// What one violation is worth in positions of displacement. It ranks orders as the paper's objective does.
class Tradeoff {
public:
    /// Costs that differ by less are equal.
    static constexpr double tolerance = 1e-9;

    /// Is held to the range in which it makes a difference to `problem`, so that neither part ever counts for nothing.
    Tradeoff(const Problem& problem, double positions);
    Tradeoff(const Problem& problem, const Bounds& bounds, double alpha);

    /// The fewest violations, and among those the least displacement.
    static Tradeoff violations_first(const Problem& problem);
    static Tradeoff displacement_first(const Problem& problem);

    double positions() const { return positions_; }

    double cost(Cost score) const {
        return positions_ * static_cast<double>(score.violations) + static_cast<double>(score.displacement) +
               hard_ * static_cast<double>(score.hard);
    }
    bool gains(Cost change) const { return cost(change) < -tolerance; }
    bool loses(Cost change) const { return cost(change) > tolerance; }

    /// The most that the objective behind this trade-off can fall when the cost falls by `cost`.
    double in_objective(double cost, const Bounds& bounds, double alpha) const;

private:
    double positions_;
    double hard_; ///< what breaking a hard rule costs: more than all else together
};

} // namespace takt
