#pragma once

#include "solver/model/tradeoff.hpp"
#include "solver/scoring/packed.hpp"
#include "solver/scoring/scorer.hpp"

#include <cmath>

namespace takt {

/// What each move of a fan would add to the score.
struct FanScores {
    Fan fan;
    FanChanges violations{};
    FanChanges displacement{};

    Cost to(int place) const { return {violations[place - fan.first], displacement[place - fan.first]}; }
};

/// Few moves of a fan gain anything. This finds them eight at a time, with the trade-off rounded to whole positions.
class GainSieve {
public:
    explicit GainSieve(Tradeoff tradeoff) {
        const double positions = std::min<double>(tradeoff.positions(), beyond_any_move);
        low_ = Row::all(static_cast<int>(positions));
        high_ = Row::all(static_cast<int>(std::ceil(positions)));
        decisive_ = Row::all(beyond_any_move / high_.each[0] + 1);
    }

    /// Visits in rising order the place of every move that gains, and of a few that nearly do.
    template <typename Visit>
    void sift(const FanScores& scores, const Visit& visit) const {
        const int moves = scores.fan.size();
        for (int first = 0; first < moves; first += Row::width) {
            const Row violations = max(Row{} - decisive_, min(Row::load(&scores.violations[first]), decisive_));
            const Row cost = min(violations * low_, violations * high_) + Row::load(&scores.displacement[first]);
            const Row gains = (Row{} > cost) & (Row::all(moves) > Row::counting_from(first));
            for (std::uint64_t rest = gains.bytes(); rest != 0; rest &= rest - 1) {
                visit(scores.fan.first + first + std::countr_zero(rest) / 8);
            }
        }
    }

private:
    using Row = Packed<8>;

    static constexpr int beyond_any_move = 2 * longest_move; ///< of displacement, by a swap or a shift

    Row low_;
    Row high_;
    Row decisive_; ///< so many violations outweigh any displacement, and more could overflow
};

} // namespace takt
