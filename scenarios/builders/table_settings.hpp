#pragma once

#include "scenarios/keys/setting.hpp"
#include "scenarios/orders/order_book.hpp"

// What a scenario's keys say of its tables, in the readers' terms. All throw an InputError.
namespace takt {

/// Of a record with the keys of a table: `sheet`, `columns`, `when` and so on. The `root` may have a `timezone`.
TableLayout build_layout(const Setting& table, const Setting& root);

/// Nothing when the scenario has no `timezone`.
std::optional<TimeZone> build_zone(const Setting& root);

std::vector<Condition> build_conditions(const Setting& when);

/// Empty when the record lacks the key.
std::string text_or_nothing(const Setting& record, std::string_view key);

} // namespace takt
