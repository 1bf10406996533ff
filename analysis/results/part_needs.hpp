#pragma once

#include "scenarios/builders/scenario.hpp"

namespace takt {

/// What a part must have for the line to run at the plant's pace, if no truck is late.
struct PartNeed {
    const PartSpec* part = nullptr;
    double share = 0; ///< of the cars
    /// With call-offs, what the line uses from one until the truck of the next is due, and the stock. Without, its use
    /// up to the horizon, and the stock with all the trucks until then.
    double needs = 0;
    double has = 0; ///< without limit for a part that is never short

    double lacks() const { return needs - has; }
};

/// Those that lack the most for their need come first. `shares` are by part.
std::vector<PartNeed> part_needs(const Scenario& scenario, const std::vector<double>& shares);

} // namespace takt
