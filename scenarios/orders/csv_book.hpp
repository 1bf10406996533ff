#pragma once

#include "scenarios/orders/order_book.hpp"
#include "scenarios/tables/table_file.hpp"

#include <span>

namespace takt {

/// The order book in a table, which has a column or a `when` for each of `options`.
OrderBook parse_csv_book(const TableFile& file, std::span<const BookOption> options, const KeptColumns& kept = {});

} // namespace takt
