#pragma once

#include "scenarios/orders/order_book.hpp"
#include "solver/rules/rule_report.hpp"

namespace takt {

/// Each rule's violations and their places, and a picture of the book's order against the rules. Empty with no rules.
std::string rule_table(const OrderBook& book, std::span<const RuleReport> rules);

} // namespace takt
