#include "analysis/study/time_limit.hpp"

#include <chrono>

namespace takt {

SolverSettings with_time_limit(SolverSettings settings, std::optional<double> seconds) {
    if (seconds || settings.solver == Solver::exact) {
        const std::chrono::duration<double> allowed(seconds.value_or(exact_seconds));
        settings.out_of_time = [allowed, started = std::chrono::steady_clock::now()] {
            return std::chrono::steady_clock::now() - started >= allowed;
        };
    }
    return settings;
}

} // namespace takt
