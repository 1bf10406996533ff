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
    /// Visits in rising order the place of each move for which `test`, given eight moves' violations and displacement,
    /// gives a mask that holds.
    template <typename Test, typename Visit>
    void visit_where(const Test& test, const Visit& visit) const {
        using Row = Packed<8>;
        constexpr int word_bits = 64;
        const int moves = fan.size();
        for (int first = 0; first < moves; first += word_bits) {
            const int count = std::min(word_bits, moves - first);
            std::uint64_t found = 0;
            for (int bit = 0; bit < count; bit += Row::width) {
                found |= test(Row::load(&violations[first + bit]), Row::load(&displacement[first + bit])).bits() << bit;
            }
            for (found &= ~std::uint64_t{0} >> (word_bits - count); found != 0; found &= found - 1) {
                visit(fan.first + first + std::countr_zero(found));
            }
        }
    }

    /// The moves that change neither part.
    template <typename Visit>
    void visit_level(const Visit& visit) const {
        using Row = Packed<8>;
        visit_where([](const Row& one, const Row& other) { return (one == Row{}) & (other == Row{}); }, visit);
    }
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
        const auto gains = [&](const Row& added, const Row& displacement) {
            const Row violations = max(Row{} - decisive_, min(added, decisive_));
            return Row{} > min(violations * low_, violations * high_) + displacement;
        };
        scores.visit_where(gains, visit);
    }

private:
    using Row = Packed<8>;

    static constexpr int beyond_any_move = 2 * longest_move; ///< of displacement, by a swap or a shift

    Row low_;
    Row high_;
    Row decisive_; ///< so many violations outweigh any displacement, and more could overflow
};

} // namespace takt
