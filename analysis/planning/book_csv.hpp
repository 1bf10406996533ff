#pragma once

#include "scenarios/orders/order_book.hpp"

namespace takt {

/// The book's days in their present order, as a CSV order book that takt reads back unchanged. The columns are `id`,
/// then `day` and `colour` where the book has any, then a 1 or 0 for each option. The tail is left out.
std::string book_csv(const OrderBook& book);

} // namespace takt
