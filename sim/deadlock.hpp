#pragma once

#include "sim/floor.hpp"

namespace takt {

/// Tells a plant that can never move again from one that only waits. Calendars repeat every week, so a plant that has
/// stood for a week with nothing to wait for but the calendar stands for ever.
class DeadlockWatch {
public:
    /// Throws a std::runtime_error that says since when, and who waits for whom. Call it at any times in order.
    void check(const Floor& floor);

    /// The same at the horizon, where it runs a plant that stands for a week more to see whether it moves.
    void check_at_end(Floor& floor);

private:
    Time standing_since_ = never; ///< when a check first found it standing
    std::int64_t slots_ = 0;      ///< the cycles that all lines had begun by then
};

} // namespace takt
