#pragma once

#include "scenarios/keys/key.hpp"

namespace takt {

/// The keys that describe one case: the plant, its orders, its policy and the length of the run.
const Key& case_keys();

/// The keys that make many cases of it: `compare`, `sweep` and `tune`.
const Key& experiment_keys();

/// Both together: all that a scenario file may hold.
Key all_keys();

} // namespace takt
