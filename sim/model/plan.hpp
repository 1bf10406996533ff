#pragma once

#include "takt/problem.hpp"

#include <algorithm>
#include <string>

namespace takt {

struct PlannedCar {
    std::string id;
    OptionSet options = 0;
    int colour = 0; ///< an index into Plan::colours
    int parts = 0;  ///< an index into Plan::part_lists
};

/// The sequence announced to suppliers: the planned books one after another. It repeats when it runs out.
struct Plan {
    std::vector<PlannedCar> cars; ///< never empty
    std::vector<std::string> colours = {""};
    std::vector<std::size_t> day_sizes;              ///< they add up to the cars; with none, all are one day
    std::vector<std::vector<int>> part_lists = {{}}; ///< each holds rising indices into Plant::parts

    const PlannedCar& at(std::int64_t position) const {
        return cars[static_cast<std::size_t>(std::max<std::int64_t>(0, position - 1)) % cars.size()];
    }
};

} // namespace takt
