#pragma once

#include "takt/problem.hpp"

#include <algorithm>
#include <array>

namespace takt {

/// One ratio rule as a state machine that reads a reduced problem's cars one by one.
///
/// A violation is charged to the car that causes it: an option car pays for each window in which it comes after N
/// others. A state is what each of the next N option cars would pay if they came back to back, so histories with the
/// same future share a state, and a rule of 1/297 has only 297.
class RuleMachine {
public:
    /// State 0 is the one after the launched cars. Gives nothing if the problem's cars can reach too many states.
    static std::optional<RuleMachine> build(const Problem& reduced, std::size_t option);

    int states() const { return static_cast<int>(states_.size()); }
    int next(int state, bool carried) const { return states_[state].next[static_cast<std::size_t>(carried)]; }

    /// What an option car pays at `place`.
    int charge(int state, int place) const { return std::min(states_[state].charge, line_end_ - place); }

    /// What the launched and the following cars pay, when the last place has left the machine in `state`.
    int closing_charge(int state) const { return states_[state].closing_charge; }

private:
    struct State {
        std::array<int, 2> next{};
        int charge = 0;
        int closing_charge = 0;
    };

    std::vector<State> states_;
    int line_end_ = 0; ///< no window ends at this place or later
};

} // namespace takt
