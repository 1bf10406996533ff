#pragma once

#include "analysis/score/common_cars.hpp"
#include "sim/kpis/launch_counter.hpp"

namespace takt {

/// Puts real launches through the counter of a simulation. Assembly is taken to launch a car in every cycle.
class RealLaunches {
public:
    /// The `cars` are in launch order. They and the plant must outlive it.
    RealLaunches(const Plant& plant, std::span<const LaunchedCar> cars);

    /// The rules as they stand before the first car.
    RuleCounter rules() const { return LaunchCounter(plant_, plan_).rules(); }

    /// Of the successive stretches that end before each of `ends`, which index the cars and never fall.
    std::vector<Tally> tallies(std::span<const std::size_t> ends) const;

private:
    const Plant& plant_;
    std::span<const LaunchedCar> cars_;
    Plan plan_;
};

/// In the order of kpis(). Not a number where a sequence has no such KPI, nor for a mean over no cars.
std::vector<double> sequence_kpis(const Tally& stretch);

} // namespace takt
