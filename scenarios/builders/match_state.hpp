#pragma once

#include "scenarios/builders/scenario.hpp"
#include "scenarios/logs/actual_sequence.hpp"
#include "scenarios/logs/standing_bodies.hpp"

namespace takt {

/// A plant's exports in terms of its orders.
struct MatchedState {
    PlantState state;
    Log held;                         ///< the blocks that are known to last beyond now
    std::vector<Time> later_launches; ///< up to the first after the horizon
    std::vector<std::string> warnings;
};

/// The scenario has its plant and its orders, and its warm-up ends now. Either table may be null. Where the tables
/// disagree and the meaning is clear there is a warning, and else an InputError.
MatchedState match_state(const Scenario& scenario, const ActualSequence* scans, const StandingBodies* standing);

} // namespace takt
