#pragma once

#include "analysis/runs/job.hpp"
#include "scenarios/builders/scenario.hpp"
#include "sim/model/plan.hpp"

namespace takt {

struct ListedLaunch {
    std::int64_t position = 0;
    std::string id;
    Time time = 0;
};

/// What to launch from now on, if nothing else goes wrong.
struct LaunchList {
    std::vector<ListedLaunch> launches;
    std::optional<Time> orders_end; ///< when a run begins to repeat the orders, which the list does not
    std::string failure;            ///< why there is none
};

/// The plant with every duration at its mean, and with no breakdown, rejection, late truck or block but the rows of its
/// logs that have begun.
Plant without_chance(Plant plant);

LaunchList launch_list(const Scenario& scenario, const OwnCode& own = {});

} // namespace takt
