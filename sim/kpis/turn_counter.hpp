#pragma once

#include <algorithm>
#include <cstdint>

namespace takt {

/// Counts the cars that keep their turn: those before which no later-planned car was added.
class TurnCounter {
public:
    /// Returns whether the car kept its turn. Planned positions count from 1.
    bool add(std::int64_t planned) {
        const bool in_turn = planned > highest_planned_;
        in_turn_ += in_turn ? 1 : 0;
        highest_planned_ = std::max(highest_planned_, planned);
        return in_turn;
    }

    std::int64_t in_turn() const { return in_turn_; }
    std::int64_t highest_planned() const { return highest_planned_; }

private:
    std::int64_t in_turn_ = 0;
    std::int64_t highest_planned_ = 0;
};

} // namespace takt
