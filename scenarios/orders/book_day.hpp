#pragma once

#include "scenarios/orders/order_book.hpp"

#include <span>

namespace takt {

/// One day of a book as the planner sees it, after the cars of `tail`.
Day day_of(const OrderBook& book, std::size_t day, std::span<const BookCar> tail);

/// The same after the book's own tail and earlier days, as they stand.
Day day_of(const OrderBook& book, std::size_t day);

} // namespace takt
