#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace takt {

/// The options that a car carries: bit k stands for the k-th ratio rule.
using OptionSet = std::uint64_t;

inline constexpr int max_options = 64;
inline constexpr int max_rule_window = 1000;
inline constexpr int max_cars = 20'000; ///< in one Problem

constexpr bool carries(OptionSet options, std::size_t option) {
    return (options >> option & 1U) != 0;
}

/// At most `most` of any `window` consecutive cars may carry the option.
struct RatioRule {
    int most = 1;
    int window = 1;

    bool operator==(const RatioRule&) const = default;
};

/// A car to be resequenced. `earliest` and `behind` say which orders a physical buffer can deliver. A blocked car that
/// is known to be back after k more launches has an `earliest` of k.
struct Car {
    std::int64_t planned = 0; ///< its position in the plan
    OptionSet options = 0;
    int earliest = 0; ///< this many cars of the problem must go before it
    int behind = -1;  ///< the index of the car ahead of it in its lane, or -1
};

struct Range {
    std::int64_t best = 0;
    std::int64_t worst = 0;
};

/// What each part of a score is scaled by in objective().
struct Bounds {
    Range violations;
    Range displacement;
};

struct FurtherRules;

/// In which order should `cars` fill the positions from `first_position` on?
struct Problem {
    std::vector<RatioRule> rules;
    std::vector<OptionSet> launched; ///< the cars already on the line, the latest last
    std::int64_t first_position = 1;
    std::vector<Car> cars;
    std::vector<OptionSet> following; ///< fixed cars after the window; windows that end on them count too
    double alpha = 0.5;               ///< the weight of violations; displacement has the rest
    std::optional<Bounds> bounds;     ///< left out, the solver finds them
    /// Set by Launch::problem() in a plant with weights, hard rules, or rules that are no ratio. Scores and solvers
    /// heed them. They may mark cars with bits beyond the options'.
    std::shared_ptr<const FurtherRules> further;
};

/// Indices into Problem::cars, the first to be launched first.
using Order = std::vector<int>;

struct Score {
    /// Z1: for each rule and position, the option cars too many in the window that ends there.
    /// Under a plant's weights it is the weighted sum; if a weight has decimals, in the largest unit that makes all
    /// whole.
    std::int64_t violations = 0;
    /// Z2: the sum of the cars' distances from their planned positions.
    std::int64_t displacement = 0;

    auto operator<=>(const Score&) const = default; // NOLINT(modernize-use-nullptr): the compiler's own `!= 0`
};

/// O(rules x cars). Throws std::out_of_range for an index that is no car of the problem.
Score score(const Problem& problem, const Order& order);

/// The objective of Fallah and Gourani (2019): each part scaled so that its best is 0 and its worst 1, violations
/// weighted by `alpha` and displacement by the rest. A range below 1 counts as 1.
double objective(const Score& score, const Bounds& bounds, double alpha);

/// Whether `order` holds every car once and keeps each one's `earliest` and `behind`.
bool deliverable(const Problem& problem, const Order& order);

/// The baseline: at each position, the deliverable car that was planned first.
/// Throws std::invalid_argument when the buffer can deliver no order at all.
Order continue_order(const Problem& problem);

} // namespace takt
