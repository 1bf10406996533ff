#pragma once

#include "takt/policy.hpp"

namespace takt {

/// A resequencer's answer, as it is worked off launch by launch.
class LaunchList {
public:
    /// Planned positions, the next to be launched first.
    const std::vector<std::int64_t>& bodies() const { return bodies_; }

    /// Strikes off the last choice, if it was launched. Call this first whenever the policy is asked.
    void catch_up(const Launch& launch);

    /// Records the call, and takes `order` as the list.
    void replace(Launch& launch, const Problem& problem, const Order& order);

    /// The first free body of the list; with none there, the one that `continue` would launch.
    std::int64_t choose(const Launch& launch);

private:
    std::vector<std::int64_t> bodies_;
    std::int64_t chosen_ = 0;
    std::int64_t chosen_for_ = 0; ///< the position
};

} // namespace takt
