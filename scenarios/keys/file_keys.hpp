#pragma once

#include "scenarios/keys/key.hpp"

// The keys that say where a scenario's data comes from.
namespace takt {

/// A `when`.
Key condition_keys();
Key order_keys();
/// Those of a disruption that replays a log.
std::vector<Key> log_keys();
/// What follows `empirical`.
Key observed_keys();
/// The sequence in which the plant really launched its cars.
Key actual_keys();
/// Those of a table of trucks. Its `file` is not required.
std::vector<Key> truck_table_keys();
Key parts_table_keys();

/// Where its bodies stand.
Key bodies_keys();

} // namespace takt
