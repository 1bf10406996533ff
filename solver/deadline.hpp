#pragma once

#include "takt/solve.hpp"

namespace takt {

inline bool out_of_time(const SolverSettings& settings) {
    return settings.out_of_time && settings.out_of_time();
}

} // namespace takt
