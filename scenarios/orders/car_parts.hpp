#pragma once

#include "scenarios/orders/car_selection.hpp"

namespace takt {

/// The cars that take a part: those with all the `options` that meet the `when`.
struct PartUse {
    OptionSet options = 0;
    std::vector<Condition> when;

    bool operator==(const PartUse&) const = default;
};

/// Tells which parts a car of a book takes. Parts for the same cars are tested once. The book must outlive it.
class CarParts {
public:
    CarParts(const OrderBook& book, std::span<const PartUse> uses);

    /// Rising indices into the uses.
    std::vector<int> of(const BookCar& car, const BookDay& day) const;

    /// By part, the share of the book's cars that take it.
    std::vector<double> shares() const;

private:
    const OrderBook& book_;
    std::vector<std::pair<OptionSet, CarSelection>> tests_;
    std::vector<std::size_t> test_of_; ///< by part
};

} // namespace takt
