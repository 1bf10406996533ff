#pragma once

#include "sim/model/plant.hpp"

namespace takt {

/// Something that can keep every waiting body from its launch.
struct Cause {
    enum class Kind { disruption, part, hard_rule, return_lane };

    Kind kind = Kind::disruption;
    std::string name;     ///< no two of a plant's causes have the same
    std::string supplier; ///< of a part
    std::string in_trace; ///< what its blocks are called
};

/// The plant's disruptions, then its parts, its forced rules, and its return lane if it may have one.
std::vector<Cause> causes_of(const Plant& plant);

} // namespace takt
