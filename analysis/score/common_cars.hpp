#pragma once

#include "scenarios/logs/actual_sequence.hpp"
#include "scenarios/orders/order_book.hpp"

#include <algorithm>
#include <cstdint>
#include <span>

namespace takt {

/// A car that is both in the orders and in the actual sequence. Its positions are counted among such cars, from 1.
struct LaunchedCar {
    std::string id;
    OptionSet options = 0;
    std::size_t book_day = 0; ///< an index into OrderBook::days
    std::size_t in_day = 0;   ///< an index into its BookDay::cars
    std::optional<double> time_s;
    std::int64_t planned = 0;
    std::int64_t position = 0;
    bool in_sequence = false; ///< set by score_sequence()
    int line = 0;             ///< in the actual sequence's file; 0 if that is in several
    int colour = 0;
    std::size_t due_day = 0; ///< of its planned position, as an index into SequenceScore::days

    std::int64_t delay() const { return position - planned; }
};

/// The share in sequence among those that are `wanted`; not a number if there are none.
double in_sequence_among(std::span<const LaunchedCar> cars, const auto& wanted) {
    const auto kept =
        std::ranges::count_if(cars, [&](const LaunchedCar& car) { return car.in_sequence && wanted(car); });
    return static_cast<double>(kept) / static_cast<double>(std::ranges::count_if(cars, wanted));
}

/// The cars that both have, in launch order. The others are counted and named in `warnings`. Throws an InputError if
/// there are none.
std::vector<LaunchedCar> common_cars(const OrderBook& book, const ActualSequence& actual,
                                     std::vector<std::string>& warnings);

} // namespace takt
