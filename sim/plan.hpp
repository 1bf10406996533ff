#pragma once

#include "takt/problem.hpp"

#include <string>

namespace takt {

struct PlannedCar {
    std::string id;
    OptionSet options = 0;
    int colour = 0; ///< an index into Plan::colours
};

/// The sequence announced to suppliers: the planned books one after another. It repeats when it runs out.
struct Plan {
    std::vector<PlannedCar> cars; ///< never empty
    std::vector<std::string> colours = {""};

    /// Positions count from 1.
    const PlannedCar& at(std::int64_t position) const {
        return cars[static_cast<std::size_t>(position - 1) % cars.size()];
    }
};

} // namespace takt
