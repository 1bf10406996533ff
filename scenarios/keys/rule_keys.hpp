#pragma once

#include "scenarios/keys/key.hpp"

// The one language of options and rules, for scenarios and for resequencing problems.
namespace takt {

/// The key `options`, and the key `rules`.
Key options_key();
Key rules_key();

/// An option's name, or a `when`.
Key some_cars();

} // namespace takt
