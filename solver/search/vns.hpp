#pragma once

#include "solver/model/front.hpp"
#include "solver/model/tradeoff.hpp"
#include "takt/solve.hpp"

namespace takt {

/// The paper's variable neighbourhood search on a reduced problem. It starts from `best`, which must be deliverable, or
/// from a random order, and replaces `best` only with a better one.
void vns(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings);

/// Not the paper's: the same search, but it goes on from any order within a violation of the best. Given a few hundred
/// iterations, it reaches orders that vns() does not.
void wander(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings);

/// The same for every order of the neighbourhoods, each from the same start.
void vns_star(const Problem& reduced, Tradeoff tradeoff, Scored& best, SolverSettings settings);

} // namespace takt
