#pragma once

#include "solver/search/sequence.hpp"

namespace takt {

/// The move of a neighbourhood that takes the car at `from` to `to`. A k-exchange is a chain of swaps.
Move move_between(Neighbourhood neighbourhood, int from, int to);

/// Local search that makes the best move from each place in turn. It looks only at places that are awake: those next to
/// the end of a move made since it last looked there.
class Descent {
public:
    Descent(Sequence& sequence, Tradeoff tradeoff);

    void wake_all();

    /// Makes the move, whatever it costs.
    void make(Move move, Cost change);

    /// Tries swaps and the neighbourhood's own moves until no place is awake, or time is up. Most descents only undo a
    /// shake, so it also stops at an order at which it has ended before.
    void run(Neighbourhood neighbourhood, const SolverSettings& settings);

private:
    using FanEvaluation = void (Sequence::*)(const Fan&, FanScores&) const;

    /// The best move so far from one place.
    struct Choice {
        double at_stake = 0; ///< the cost of the violations that the car at the place has a part in
        Move move;
        Cost change;
        double cost = 0;

        bool may_gain_with(std::int64_t displacement) const {
            return static_cast<double>(displacement) - at_stake <= cost;
        }
    };

    void wake_around(int place);
    /// Returns whether it made a move.
    bool improve_from(int place, Neighbourhood neighbourhood);
    std::uint64_t& end_slot() { return ends_[sequence_.fingerprint() % ends_.size()]; }
    void consider(Move move, Cost change, Choice& best) const;
    template <typename MoveTo>
    void consider_fan(const Fan& fan, FanEvaluation evaluate, const MoveTo& move_to, Choice& best);
    template <typename MoveTo>
    void consider_singly(const Fan& fan, const MoveTo& move_to, Choice& best) const;

    Sequence& sequence_;
    Tradeoff tradeoff_;
    GainSieve sieve_;
    int farthest_shift_;
    FanScores scores_;
    std::vector<int> awake_;
    std::vector<char> is_awake_;
    std::array<std::uint64_t, 1024> ends_{}; ///< fingerprints of orders at which it has ended
};

} // namespace takt
