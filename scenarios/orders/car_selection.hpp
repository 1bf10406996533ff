#pragma once

#include "scenarios/orders/order_book.hpp"

#include <functional>

namespace takt {

/// Tells whether a car of a book meets a `when`. A heading is one of the book's other columns, or `id`, `day`,
/// `colour` or an option, which every kind of book has.
class CarSelection {
public:
    /// The book must outlive it. Throws an InputError with no place for a heading that the book lacks.
    CarSelection(const OrderBook& book, std::span<const Condition> when);

    bool holds(const BookCar& car, const BookDay& day) const;

private:
    std::vector<std::function<bool(const BookCar&, const BookDay&)>> tests_;
};

/// Gives the cars of each of the book's groups its bit.
void mark_groups(OrderBook& book);

} // namespace takt
