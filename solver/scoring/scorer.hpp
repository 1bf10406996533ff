#pragma once

#include "solver/scoring/move.hpp"
#include "takt/solve.hpp"

#include <array>
#include <memory>
#include <span>

namespace takt {

/// The moves of the car at `place` to each of the places from `first` to `last`, its own among them.
struct Fan {
    int place = 0;
    int first = 0;
    int last = 0;

    int size() const { return last - first + 1; }
};

inline constexpr int swaps_at_once = 8;

/// A number for each move of a fan, from `first` on. A scorer may write a few more.
using FanChanges = std::array<std::int16_t, 2 * longest_move + swaps_at_once>;

/// Knows which options stand at each place of a problem, and tells what a move would do to Z1.
class Scorer {
public:
    virtual ~Scorer() = default;

    virtual int evaluate(Move move) const = 0;

    /// Add to `changes` what evaluate() gives for each swap, or each shift, of the fan.
    virtual void add_swaps(const Fan& fan, FanChanges& changes) const = 0;
    virtual void add_shifts(const Fan& fan, FanChanges& changes) const = 0;

    /// The violations that would go if the car at `place` had no options.
    virtual int violations_at(int place) const = 0;

    /// The places from `first` on now hold `cars`: a rearrangement of what they held.
    virtual void rewrite(int first, std::span<const OptionSet> cars) = 0;
};

/// The launched cars, the problem's own as it lists them, and the following ones.
std::vector<OptionSet> whole_line(const Problem& problem);

/// A scorer of the ratios from `first` to before `until`, unweighted, for the cars as `problem` lists them.
std::unique_ptr<Scorer> make_scorer(const Problem& problem, Scoring scoring, int first, int until);

} // namespace takt
