#pragma once

#include "scenarios/logs/log_clock.hpp"
#include "sim/model/plant_state.hpp"

namespace takt {

struct StandingBody {
    std::string id;
    int line = 0;
    Place place = Place::paint_to_assembly;
    std::optional<int> lane;              ///< from 1
    std::optional<LogTime> blocked_until; ///< infinite for a block that has no end yet
};

/// Where a plant says that its bodies stand.
struct StandingBodies {
    std::string file;                 ///< for messages, with its sheet
    std::vector<StandingBody> bodies; ///< in the table's order
    Remarks remarks;
};

/// Reads a table with the column `id`, and perhaps `place`, `lane` and `blocked_until`. Time zero is 00:00 on the day
/// `start`. Throws an InputError with all mistakes.
StandingBodies parse_standing_bodies(const TableFile& file, int start);

} // namespace takt
