#pragma once

#include "scenarios/logs/disruption_log.hpp"
#include "scenarios/orders/order_book.hpp"

namespace takt {

/// The log's rows in terms of the book's cars and options. Rows for others are taken out of the log with a warning when
/// its `file` is mapped with `columns`, and else make an InputError.
std::vector<LoggedBlock> match_log(DisruptionLog& log, const TableFile& file, const OrderBook& book);

/// The log with each row's length counted in working time: that of its shop, or else of assembly. Rows that start at
/// 00:00 have no time of day, so those that hold up the same thing follow one another.
Log in_working_time(Log log, const Plant& plant);

} // namespace takt
