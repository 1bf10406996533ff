#include "analysis/study/time_limit.hpp"

#include <chrono>

namespace takt {
namespace {

std::function<bool()> after(double seconds) {
    return [allowed = std::chrono::duration<double>(seconds), started = std::chrono::steady_clock::now()] {
        return std::chrono::steady_clock::now() - started >= allowed;
    };
}

} // namespace

SolverSettings with_time_limit(SolverSettings settings, std::optional<double> seconds) {
    if (seconds || settings.solver == Solver::exact) {
        settings.out_of_time = after(seconds.value_or(exact_seconds));
        settings.half_time = after(seconds.value_or(exact_seconds) / 2);
    }
    return settings;
}

} // namespace takt
