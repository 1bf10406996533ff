#pragma once

#include "sim/kernel/distribution.hpp"
#include "sim/model/settings.hpp"

namespace takt {

/// A delivery whose time is known beforehand.
struct ListedTruck {
    Time at = 0;
    std::int64_t quantity = 0;
};

/// Something that a launch takes one of. The plan says which cars need it.
struct PartSpec {
    std::string name;
    std::string supplier;
    /// At the start, and what each call-off brings it back up to. Without it the part is never short.
    std::optional<std::int64_t> stock;
    std::optional<std::int64_t> on_hand; ///< at the start, if that is not `stock`
    std::vector<ListedTruck> trucks;     ///< in order of time. There is no call-off before the last has come
    Time every = 0;                      ///< between call-offs, in assembly's working time; 0 for none
    Time lead = 0;
    double late_rate = 0;
    Distribution late_by;
    Settings foresight; ///< `eta` and `notice`, as a disruption has them
};

} // namespace takt
