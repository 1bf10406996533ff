#pragma once

#include "scenarios/keys/key.hpp"

namespace takt {

/// The key `parts`, and the key `parts_table`.
Key parts_key();
Key parts_table_key();

/// What build_trucks() reads.
Key truck_list();

} // namespace takt
