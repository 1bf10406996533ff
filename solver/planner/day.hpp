#pragma once

#include "solver/rules/rule.hpp"

namespace takt {

enum class DayObjective { high_violations, low_violations, colour_changes, hard_violations };

struct DayCar {
    OptionSet options = 0;
    int colour = 0;
};

/// One day's cars, and what a plan for them is judged by.
struct Day {
    Rules rules;
    std::vector<DayCar> tail; ///< the end of the day before; it counts in windows, runs and colour changes
    std::vector<DayCar> cars;
    std::vector<DayObjective> objectives = {
        DayObjective::high_violations}; ///< the most important first, so hard rules before all
    int batch_limit = 0;                ///< the longest run of one colour within the day; 0 is no limit
    bool run_off = false;  ///< the windows of ratios run off the end of the day, as if cars with no options followed
    bool weighted = false; ///< plans are compared by Renault's score, and not strictly by rank
    OptionSet level = 0;   ///< options to spread evenly over the day, where that costs no objective anything
};

} // namespace takt
