#pragma once

#include "scenarios/orders/order_book.hpp"

#include <span>

namespace takt {

/// The order book in CSV `text`, which has a column for each of `options`. `file` names it in messages.
OrderBook parse_csv_book(const std::string& file, std::string_view text, std::span<const BookOption> options);

} // namespace takt
