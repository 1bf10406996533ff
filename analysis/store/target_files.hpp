#pragma once

#include "analysis/results/targets.hpp"

#include <boost/json/object.hpp>

// What summary.json says of the targets, and of how much is enough.
namespace takt {

/// Adds to one case's entry. `counted` are counted_targets().
void add_standings(const CaseRuns& runs, Targets targets, Targets counted, boost::json::object& entry);

boost::json::array sizings_json(const Cases& cases, Targets targets);

} // namespace takt
