#pragma once

#include "solver/search/sequence.hpp"

namespace takt {

/// The move of a neighbourhood between two places. A k-exchange is made of swaps.
Move move_between(Neighbourhood neighbourhood, int from, int to);

/// Local search that takes the best move from each place in turn. It looks only at places that are awake: those next
/// to something that changed since it last looked there.
class Descent {
public:
    Descent(Sequence& sequence, Price price);

    void wake_all();

    /// Makes the move, whatever it costs, and wakes the places around its ends.
    void make(Move move, Score change);

    /// Goes on until no place that is awake has an improving move.
    void run(Neighbourhood neighbourhood);

private:
    void wake_around(int place);
    void improve_from(int place, Neighbourhood neighbourhood);

    Sequence& sequence_;
    Price price_;
    std::vector<int> awake_;
    std::vector<char> is_awake_;
};

} // namespace takt
