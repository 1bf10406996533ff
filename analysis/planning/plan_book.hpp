#pragma once

#include "scenarios/orders/order_book.hpp"

#include <functional>

namespace takt {

/// Gives the order for `day`, which is the book's `index`-th.
using DayPlanner = std::function<Order(const Day& day, std::size_t index)>;

/// Reorders each day in place as `planner` says, each after the tail of the days before.
void reorder_days(OrderBook& book, const DayPlanner& planner);

/// Throws an InputError that names every day on which no order can keep the batch limit.
void check_batch_limit(const OrderBook& book);

/// Plans each day in place with plan_day(), on `steps` a day. Equal inputs give equal plans.
/// Throws as check_batch_limit() does.
void plan_book(OrderBook& book, std::int64_t steps, std::uint64_t seed);

} // namespace takt
