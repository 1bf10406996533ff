#pragma once

#include "solver/model/cost.hpp"

namespace takt {

/// Cuts a problem down to what the order can change. Every search works on such a reduced problem:
/// - the cars are listed in planned order, and each `planned` is the nearest place of the window, counted from 0;
/// - ratios whose count is the same in every order are left out, and so are cars that no window reaches.
/// An order's score differs from its score in the whole problem by a constant.
class Reduction {
public:
    explicit Reduction(const Problem& whole);

    const Problem& problem() const { return problem_; }

    /// The same order in the whole problem's indices.
    Order expand(Order order) const;

    /// The opposite of expand().
    Order reduce(Order order) const;

private:
    Problem problem_;
    Order origin_;    ///< by index here, the index in the whole problem
    Order new_index_; ///< and the other way
};

/// The order 0, 1, 2 ... For a reduced problem that is the plan, which has the least displacement but may not be
/// deliverable.
Order listed_order(const Problem& problem);

/// The cars in a window of the longest rule, less one: how far a car's effect reaches.
int rule_reach(const Problem& problem);

/// No order of a reduced problem has fewer violations than this, nor less displacement.
Cost cost_floor(const Problem& reduced);

/// For each car of a reduced problem, the one that a search may take to go before it, or -1: the car ahead in its lane,
/// or else the identical car planned before it. Some best order keeps all of these, whatever the weights.
std::vector<int> leaders(const Problem& reduced);

/// Whether the buffer can deliver `car` at `place` (from 0), when the cars marked in `gone` have left.
inline bool can_leave(const Car& car, std::size_t place, const std::vector<bool>& gone) {
    return car.earliest <= static_cast<int>(place) && (car.behind < 0 || gone.at(car.behind));
}

} // namespace takt
