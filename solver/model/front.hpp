#pragma once

#include "solver/model/cost.hpp"

namespace takt {

/// An order of a reduced problem, and its score there.
struct Scored {
    Order order;
    Cost score;
};

/// Of the orders seen so far that break hard rules least, those that no other beats in both violations and
/// displacement.
class Front {
public:
    /// Whether every order on the front is worse in one part. O(log size).
    bool lacks(Cost score) const;

    /// Returns whether it was kept.
    bool offer(Scored candidate);

    /// The fewest violations first.
    const std::vector<Scored>& points() const { return points_; }

private:
    std::vector<Scored> points_;
};

} // namespace takt
