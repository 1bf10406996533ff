#pragma once

#include "solver/price.hpp"
#include "takt/solve.hpp"

namespace takt {

/// The paper's variable neighbourhood search on a core, from a deliverable order. Never returns a worse one.
Order vns(const Problem& core, Price price, const Order& start, const SolverSettings& settings);

} // namespace takt
