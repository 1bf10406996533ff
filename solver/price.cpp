#include "solver/price.hpp"

#include <algorithm>
#include <limits>

namespace takt {
namespace {

/// More than the violations of any two orders differ by.
double violation_span(const Problem& problem) {
    double span = 1;
    for (const RatioRule rule : problem.rules) {
        span += static_cast<double>(problem.cars.size()) * (rule.window - rule.most);
    }
    return span;
}

/// More than the displacements of any two orders differ by.
double displacement_span(const Problem& problem) {
    const std::size_t span = problem.cars.size() * problem.cars.size() / 2 + 1;
    return static_cast<double>(span);
}

double positions_per_violation(const Bounds& bounds, double alpha) {
    const Score best{bounds.violations.best, bounds.displacement.best};
    const double violation = objective(best + Score{1, 0}, bounds, alpha);
    const double position = objective(best + Score{0, 1}, bounds, alpha);
    return position > 0 ? violation / position : std::numeric_limits<double>::infinity();
}

} // namespace

Price::Price(const Problem& problem, double positions)
    : positions_(std::clamp(positions, 1 / violation_span(problem), displacement_span(problem))) {}

Price::Price(const Problem& problem, const Bounds& bounds, double alpha)
    : Price(problem, positions_per_violation(bounds, alpha)) {}

Price Price::violations_first(const Problem& problem) {
    return {problem, std::numeric_limits<double>::infinity()};
}

Price Price::displacement_first(const Problem& problem) {
    return {problem, 0};
}

} // namespace takt
