#pragma once

#include "takt/problem.hpp"

namespace takt {

enum class DayObjective { high_violations, low_violations, colour_changes };

struct DayCar {
    OptionSet options = 0;
    int colour = 0;
};

/// One day's cars, and what a plan for them is judged by.
struct Day {
    std::vector<RatioRule> rules;
    OptionSet low_priority = 0; ///< the rules that count as low_violations
    std::vector<DayCar> tail;   ///< the end of the day before; it counts in windows and colour changes
    std::vector<DayCar> cars;
    std::vector<DayObjective> objectives = {DayObjective::high_violations}; ///< the most important first
    int batch_limit = 0;   ///< the longest run of one colour within the day; 0 is no limit
    bool run_off = false;  ///< windows run off the end of the day, as if cars with no options followed
    bool weighted = false; ///< plans are compared by Renault's score, and not strictly by rank
};

} // namespace takt
