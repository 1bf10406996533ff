#pragma once

#include "solver/beam/lookahead.hpp"
#include "solver/model/front.hpp"
#include "takt/solve.hpp"

namespace takt {

struct BeamPass {
    Tradeoff tradeoff; ///< what states are ranked by
    GuessWeights weights;
    std::size_t states = 0;     ///< the effort: it is shared equally between the places
    bool only_to_prove = false; ///< it gives up as soon as it lacks room
};

/// Beam search on a reduced problem: place by place over states of (cars placed, each rule's state), with equal states
/// merged. A state is dropped when its bound (the rest's least displacement, and each option's own optimum) shows that
/// it leads to nothing new. A pass that never had to drop any other state has therefore proved its result.
class Beam {
public:
    /// Both must outlive it.
    Beam(const Problem& reduced, const SolverSettings& settings);

    /// A ratio with too many states is not followed, and counts only once an order is whole.
    bool follows_every_rule() const { return rules_.size() == reduced_.rules.size(); }

    /// Replaces `best` if it finds an order that is better at `tradeoff`. Returns whether `best` is optimal, which only
    /// a pass at that same trade-off can show.
    bool improve(Scored& best, Tradeoff tradeoff, const BeamPass& pass);

    /// Adds the orders that it finds. Returns whether the front is whole.
    bool improve(Front& front, const BeamPass& pass);

private:
    const Problem& reduced_;
    const SolverSettings& settings_;
    std::vector<Lookahead> rules_;
};

} // namespace takt
