#pragma once

#include "scenarios/logs/actual_sequence.hpp"
#include "scenarios/logs/log_clock.hpp"

// Both put launches that stand in the file's order into launch order, and warn where `time` starts afresh.
namespace takt {

/// By the true instants of their `times`. Beside a time of day, the date may be that of a production day.
void order_by_times(ActualSequence& actual, std::span<const LogTime> times, const TableLayout& layout);

/// By a running number for each, within the date that their `time_s` may hold.
/// Throws an InputError when the numbers repeat and nothing says in which order.
void order_by_numbers(ActualSequence& actual, std::vector<double> numbers, const TableLayout& layout);

} // namespace takt
