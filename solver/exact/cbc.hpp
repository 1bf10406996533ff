#pragma once

#include "solver/exact/linear_program.hpp"
#include "takt/solve.hpp"

namespace takt {

struct CbcResult {
    std::vector<double> values; ///< of the best solution; empty when none was found
    bool proven = false;
    double least_cost = 0; ///< no solution costs less
};

/// Branch and bound in COIN-OR Cbc, in silence, within the settings' node limit and deadline.
/// `start` holds a solution's binary variables, or is empty. Safe to call from several threads.
CbcResult run_cbc(const LinearProgram& program, const std::vector<double>& start, const SolverSettings& settings);

} // namespace takt
