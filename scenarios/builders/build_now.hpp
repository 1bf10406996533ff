#pragma once

#include "scenarios/builders/scenario.hpp"
#include "scenarios/keys/setting.hpp"

// What the keys under `now` mean. Its tables are matched in match_state.hpp.
namespace takt {

/// Makes checked keys that have `now` those of a run from then: sets `start` if there is none, `warmup` and `horizon`,
/// and takes the orders as given. Throws an InputError.
void settle_on_now(boost::json::value& checked, const Node& written);

/// Puts the stock and the trucks of `now.parts` into a scenario that has its parts and its times.
void build_parts_now(const Setting& root, Scenario& scenario);

} // namespace takt
