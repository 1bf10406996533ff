#pragma once

#include "analysis/score/common_cars.hpp"

#include <span>

namespace takt {

/// An option or a colour whose cars lost their turn more often than cars that are otherwise like them.
struct Suspect {
    std::string name;
    bool colour = false;
    double with = 0;                      ///< the share in sequence among its cars
    double without = 0;                   ///< and among all the others
    std::vector<std::string> inseparable; ///< those that explain the same cars as well
};

/// The clearest first. A car is set only against those that were due on the same day and agree with it in the other
/// suspects; for an option, they also have its colour.
std::vector<Suspect> suspects_of(std::span<const LaunchedCar> cars, const OrderBook& book);

} // namespace takt
