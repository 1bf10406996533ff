#include "solver/model/tradeoff.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace takt {
namespace {

/// More than the violations of any two orders differ by.
double violation_span(const Problem& problem) {
    double span = 1;
    const auto cars = static_cast<double>(problem.cars.size());
    for (std::size_t ratio = 0; ratio < problem.rules.size(); ++ratio) {
        const RatioRule rule = problem.rules[ratio];
        span += cars * (rule.window - rule.most) * static_cast<double>(ratio_weight(problem, ratio));
    }
    const RuleCounter* others = other_rules(problem);
    for (std::size_t rule = 0; others != nullptr && rule < others->rules().size(); ++rule) {
        span += cars * (others->rules()[rule].kind->reach() + 1) * static_cast<double>(others->weight(rule));
    }
    return span;
}

/// More than the displacements of any two orders differ by.
double displacement_span(const Problem& problem) {
    const std::size_t span = problem.cars.size() * problem.cars.size() / 2 + 1;
    return static_cast<double>(span);
}

double positions_per_violation(const Bounds& bounds, double alpha) {
    const double position = objective_change({.displacement = 1}, bounds, alpha);
    return position > 0 ? objective_change({.violations = 1}, bounds, alpha) / position
                        : std::numeric_limits<double>::infinity();
}

} // namespace

double objective_change(Cost change, const Bounds& bounds, double alpha) {
    return objective((Cost{bounds.violations.best, bounds.displacement.best} + change).score(), bounds, alpha);
}

Tradeoff::Tradeoff(const Problem& problem, double positions)
    : positions_(std::clamp(positions, 1 / violation_span(problem), displacement_span(problem))),
      hard_(positions_ * violation_span(problem) + displacement_span(problem)) {}

Tradeoff::Tradeoff(const Problem& problem, const Bounds& bounds, double alpha)
    : Tradeoff(problem, positions_per_violation(bounds, alpha)) {}

Tradeoff Tradeoff::violations_first(const Problem& problem) {
    return {problem, std::numeric_limits<double>::infinity()};
}

Tradeoff Tradeoff::displacement_first(const Problem& problem) {
    return {problem, 0};
}

double Tradeoff::in_objective(double cost, const Bounds& bounds, double alpha) const {
    const double position = objective_change({.displacement = 1}, bounds, alpha);
    const double undervalued =
        std::max(0.0, objective_change({.violations = 1}, bounds, alpha) - position * positions_);
    return position * cost + undervalued * std::ceil(cost / positions_);
}

} // namespace takt
