#pragma once

#include "solver/search/sequence.hpp"

namespace takt {

/// Under long rules every move upsets many windows. A shake is then seldom just undone, and the moves that must be
/// scored one by one cost a descent more than they find.
bool has_long_rules(const Problem& reduced);

/// The move of a neighbourhood that takes the car at `from` to `to`. A k-exchange is a chain of swaps.
Move move_between(Neighbourhood neighbourhood, int from, int to);

/// Local search that makes the best move from each place in turn. It looks only at places that are awake: the ends of a
/// move made since it last looked there, and the cars near them that have a part in a violation. Z2 has wide plateaus,
/// so where no move rids a car of its violations, a few swaps that cost nothing may take them elsewhere.
class Descent {
public:
    Descent(Sequence& sequence, Tradeoff tradeoff);

    void wake_all();

    /// Makes the move, whatever it costs.
    void make(Move move, Cost change);

    /// Tries swaps, and where none gains the neighbourhood's own moves, until no place is awake or time is up. Many
    /// descents only undo a shake, so it also stops at an order at which it has ended before.
    void run(Neighbourhood neighbourhood, const SolverSettings& settings);

private:
    enum class Wake : std::uint8_t { asleep, if_in_violation, awake };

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

    void wake(int place, Wake how);
    /// Returns whether it made a move that gains.
    bool improve_from(int place, double at_stake, Neighbourhood neighbourhood);
    /// Makes a swap of the fan that changes neither part of the score, if there is one. The fan was the last scored.
    bool sidestep(const Fan& swaps);
    std::uint64_t& end_slot() { return ends_[sequence_.fingerprint() % ends_.size()]; }
    void consider(Move move, Cost change, Choice& best) const;
    template <auto Evaluate, typename MoveTo>
    void consider_fan(const Fan& fan, const MoveTo& move_to, Choice& best);
    template <typename MoveTo>
    void consider_singly(const Fan& fan, const MoveTo& move_to, Choice& best) const;

    Sequence& sequence_;
    Tradeoff tradeoff_;
    GainSieve sieve_;
    bool long_rules_;
    int sidesteps_left_ = 0;
    Move last_sidestep_; ///< which the next must not undo
    FanScores scores_;
    std::vector<int> queue_; ///< a ring of the places that are not asleep, from `next_` to before `end_`
    std::size_t next_ = 0;
    std::size_t end_ = 0;
    std::vector<Wake> wake_;                 ///< by place
    std::array<std::uint64_t, 1024> ends_{}; ///< fingerprints of orders at which it has ended
};

} // namespace takt
