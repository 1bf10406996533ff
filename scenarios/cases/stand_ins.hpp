#pragma once

#include "scenarios/yaml/document.hpp"

#include <boost/json/object.hpp>

namespace takt {

// A score needs no plant, but a Scenario has one. Stand-ins let it be built, and are then taken out of its keys, so
// that no result shows what the user did not write.

/// What the `document` lacks of a plant, each at its dotted key.
std::vector<Node> stand_ins_for(const Node& document);

/// Returns whether assembly has a cycle of its own. If not, the options' work goes too, as it follows from that.
bool remove_stand_ins(const std::vector<Node>& stand_ins, boost::json::object& keys);

} // namespace takt
