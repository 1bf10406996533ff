#pragma once

#include "takt/problem.hpp"

namespace takt {

/// What things cost, in positions of displacement.
struct Prices {
    double violation = 0;
    double turn = 0;                  ///< for each car that is launched after a later-planned one
    std::int64_t highest_planned = 0; ///< among the cars launched before the problem
    std::optional<int> max_delay;     ///< a car that is this late is held back no further
    bool told_of_returns = false;     ///< blocked cars are in the problem, so no option is scarcer than it looks
    /// By car of the problem, or empty: the positions of its delay that do not count towards `max_delay`.
    std::vector<std::int64_t> excused;
};

/// A cheap deliverable order, by a beam search that keeps `width` partial orders of each length. It starts with as much
/// of `frozen` as the buffer can deliver. Where no car is free for a place, the one that is free soonest takes it.
/// Windows run off the end of `following`. O(cars^2 x width).
///
/// A caller that will plan again after `acted_on` launches can say so. Once all partial orders agree on those, more
/// search cannot change them, and a narrow beam finishes the order.
Order priced_order(const Problem& problem, const Prices& prices, const Order& frozen, int width,
                   int acted_on = max_cars);

} // namespace takt
