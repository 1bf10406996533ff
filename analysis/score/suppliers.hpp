#pragma once

#include "analysis/score/common_cars.hpp"
#include "scenarios/builders/real_plant.hpp"
#include "scenarios/builders/scenario.hpp"

namespace takt {

struct CarsInTurn {
    std::int64_t cars = 0;
    std::int64_t in_turn = 0;

    /// Not a number for no cars.
    double share() const { return static_cast<double>(in_turn) / static_cast<double>(cars); }
};

struct LateTruck {
    std::string part;
    DueTruck times;
};

/// A supplier sees only the cars that take its parts, so a car keeps its turn unless a later one of those passed it.
struct SupplierScore {
    std::string name;
    std::vector<std::string> parts;
    CarsInTurn all;
    std::vector<CarsInTurn> weeks;
    std::optional<std::int64_t> trucks; ///< that were due in the log's time, if a table says when
    std::vector<LateTruck> late;        ///< of those, in the order in which they were due
};

/// In the order of the parts. The weeks end before each of `week_ends`, which index the `cars`.
std::vector<SupplierScore> score_suppliers(const Scenario& scenario, std::span<const LaunchedCar> cars,
                                           std::span<const std::size_t> week_ends);

/// Adds the trucks that were due from `from_s` to `until_s`, in seconds since 1970. One that has not come is late if
/// it was due by `now_s`.
void add_trucks(SupplierScore& supplier, const RealPlant& plant, double from_s, double until_s, double now_s);

} // namespace takt
