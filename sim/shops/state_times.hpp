#pragma once

#include "sim/kernel/time.hpp"

#include <array>

namespace takt {

/// A cycle that began with an empty carrier counts as starved. The first three are the active states.
enum class LineState { running, down, purging, starved, blocked };
inline constexpr std::size_t line_states = 5;

/// Splits a line's working time by state, and counts its active periods. A state that lasts no time ends no period.
class StateTimes {
public:
    void enter(LineState state, Time worked) {
        if (worked > since_) {
            const bool active = state_ < LineState::starved;
            spent_[static_cast<std::size_t>(state_)] += worked - since_;
            active_periods_ += static_cast<int>(active) & static_cast<int>(!was_active_);
            was_active_ = active;
            since_ = worked;
        }
        state_ = state;
    }

    /// A copy that has the state under way counted up to `worked`.
    StateTimes up_to(Time worked) const {
        StateTimes copy = *this;
        copy.enter(state_, worked);
        return copy;
    }

    LineState state() const { return state_; }
    Time since() const { return since_; }
    Time spent(LineState state) const { return spent_[static_cast<std::size_t>(state)]; }
    Time spent_active() const { return spent(LineState::running) + spent(LineState::down) + spent(LineState::purging); }
    std::int64_t active_periods() const { return active_periods_; }

private:
    std::array<Time, line_states> spent_{};
    std::int64_t active_periods_ = 0;
    Time since_ = 0;
    LineState state_ = LineState::starved;
    bool was_active_ = false;
};

} // namespace takt
