#pragma once

#include "solver/model/cost.hpp"
#include "takt/policy.hpp"

namespace takt {

/// Adds to a problem's rules the seconds of work that each station cannot finish, `weight` for each.
void add_workloads(Problem& problem, const std::vector<Station>& stations, double weight);

} // namespace takt
