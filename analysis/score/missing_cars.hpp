#pragma once

#include "analysis/score/common_cars.hpp"

namespace takt {

/// An order that the log lacks, though it has passed its place in the plan.
struct MissingCar {
    std::string id;
    std::size_t book_day = 0;
    std::optional<double> due_s; ///< the scan that took its place, as LaunchedCar::time_s
};

struct MissingCars {
    std::vector<MissingCar> passed; ///< in planned order
    std::int64_t not_reached = 0;   ///< planned after all that the log has, but for a day that it covers
};

/// The production days that a log covers from start to end, as Moment::day. There may be none.
struct WholeDays {
    int first = 1;
    int last = 0;
};

/// A straggler among the first scans does not make the cars between it and the others missing, as they were launched
/// before the log began. Nor does a car that was pulled far ahead among the last.
MissingCars missing_cars(const OrderBook& book, std::span<const LaunchedCar> cars, WholeDays days);

} // namespace takt
