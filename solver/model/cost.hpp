#pragma once

#include "solver/rules/rule_counter.hpp"

namespace takt {

/// What a problem knows beyond plain ratios.
struct FurtherRules {
    std::vector<std::int64_t> weights; ///< of the problem's ratios, in `others.unit()`
    RuleCounter others;                ///< as they stand before the problem's first car
};

/// Gives a problem the rules of `counter`, which stands before its first car. Ratios go where the fast paths find
/// them, and a hard one is among the others too. There is a ratio for each of the first `options` bits at least.
void set_rules(Problem& problem, const RuleCounter& counter, std::size_t options);

inline std::int64_t ratio_weight(const Problem& problem, std::size_t ratio) {
    return problem.further && ratio < problem.further->weights.size() ? problem.further->weights[ratio] : 1;
}

/// What one of Cost::violations stands for.
inline double violation_unit(const Problem& problem) {
    return problem.further ? problem.further->others.unit() : 1;
}

/// Null when the problem has only ratios.
inline const RuleCounter* other_rules(const Problem& problem) {
    return problem.further && !problem.further->others.rules().empty() ? &problem.further->others : nullptr;
}

/// The problem's ratios, unweighted, as they stand before its first car.
RuleCounter ratio_counter(const Problem& problem);

/// What every search minimises.
struct Cost {
    std::int64_t violations = 0; ///< weighted
    std::int64_t displacement = 0;
    std::int64_t hard = 0; ///< violations of hard rules, which rank above both

    Score score() const { return {violations, displacement}; }

    auto operator<=>(const Cost&) const = default; // NOLINT(modernize-use-nullptr): the compiler's own `!= 0`
    friend Cost operator+(Cost a, Cost b) {
        return {a.violations + b.violations, a.displacement + b.displacement, a.hard + b.hard};
    }
    friend Cost operator-(Cost a, Cost b) {
        return {a.violations - b.violations, a.displacement - b.displacement, a.hard - b.hard};
    }
    friend Cost operator*(Cost a, std::int64_t times) {
        return {a.violations * times, a.displacement * times, a.hard * times};
    }
};

inline Cost cost_of(const Violations& violations) {
    return {.violations = violations.weighted, .hard = violations.hard};
}

/// The cars of `order`, and then the following ones. Throws std::out_of_range for an index that is no car.
std::vector<OptionSet> line_of(const Problem& problem, const Order& order);

/// By the plain counter. O(rules x cars).
Cost cost_of(const Problem& problem, const Order& order);

} // namespace takt
