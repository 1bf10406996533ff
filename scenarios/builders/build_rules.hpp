#pragma once

#include "scenarios/keys/setting.hpp"
#include "scenarios/orders/order_book.hpp"

// What `options` and `rules` say, in a scenario or in a problem. All throw an InputError.
namespace takt {

/// In the order written. One with no rule of its own has `no_ratio`.
std::vector<BookOption> declared_options(const Setting& options);

/// Its index.
int option_named(const Setting& name, std::span<const BookOption> options);

/// An option's weight and whether it is hard, into `option`.
void read_rank(const Setting& keys, BookOption& option);

struct DeclaredRules {
    Rules rules;
    std::vector<CarGroup> groups; ///< the cars that they name by a `when`
};

/// Those under `rules`, if `root` has that. The bits of their groups follow from the keys alone.
DeclaredRules declared_rules(const Setting& root, std::span<const BookOption> options);

/// Gives the book those rules, and checks their headings. The cars are left to mark_groups().
void add_rules(const Setting& root, OrderBook& book);

/// The headings that the rules' groups need of a table.
std::vector<std::string> headings_in_rules(const Setting& root);

/// Of `rules` that name no car, and of those and of hard ratios that some day cannot keep in any order.
std::vector<std::string> rule_warnings(const OrderBook& book);

} // namespace takt
