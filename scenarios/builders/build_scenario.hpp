#pragma once

#include "scenarios/builders/build_kinds.hpp"
#include "scenarios/builders/scenario.hpp"
#include "scenarios/keys/setting.hpp"

namespace takt {

/// Builds the plant's options from `options`, whose rules are all spelt `ratio` by now. `cycle` is assembly's.
std::vector<OptionSpec> build_options(const Setting& options, double cycle);

/// Reads the log of a disruption, for the scenario as far as it is built: its start, its times and its options.
using LogSource = std::function<std::shared_ptr<const Log>(const Setting& disruption, const Scenario& so_far)>;

/// All of a scenario but its `orders` and its `json`.
/// A top-level key that is absent is skipped, so that the others are still checked.
Scenario build_scenario(const Setting& root, Mistakes& mistakes, const LogSource& logs);

/// Makes the blocks that a forecast starts with the plant's last disruption. Their ends are known.
void add_held_bodies(std::shared_ptr<const Log> held, Plant& plant);

/// A scenario from its `json` and the logs() of its plant, but for the state that it starts from.
Scenario rebuild_scenario(const std::string& json, const std::vector<std::shared_ptr<const Log>>& logs);

} // namespace takt
