#pragma once

#include "sim/kernel/time.hpp"
#include "sim/model/plan.hpp"

#include <array>

namespace takt {

struct Body;

/// A customer's car, from its place in the plan to the end of assembly.
struct CarOrder {
    const PlannedCar* car = nullptr;
    std::int64_t planned = 0;
    Body* body = nullptr;      ///< null until its own is started. With `swap` it may change until the launch
    std::int64_t position = 0; ///< 0 until it is launched
    std::int64_t slot = 0;     ///< assembly's cycle in which it was launched
    Time blocked_wait = 0;     ///< time spent blocked in the buffer before assembly
    int blocks = 0;            ///< those in force
    int cause = -1;            ///< of one of those, as Ledger::cause_of() remembers it; or -1
    bool called = false;       ///< it could be launched soon, so a missing part blocks it
    bool waiting = false;      ///< its body is in the buffer before assembly
    bool was_blocked = false;
    bool substituted = false;

    std::uint32_t index = 0; ///< its place among the orders that Bodies owns

    bool blocked() const { return blocks > 0; }
};

/// The steel on its way through the plant. Times are `never` until they have happened.
struct Body {
    std::int64_t number = 0;              ///< the planned position for which it was started
    const PlannedCar* built_as = nullptr; ///< gives it its colour, and its other traits
    CarOrder* order = nullptr;
    std::array<Time, 3> entered = {never, never, never}; ///< by ShopId; for paint, the first time
    std::array<Time, 3> left = {never, never, never};
    std::array<Time, 2> delayed{}; ///< how long body and paint were down between the car before it and its leaving
    int rejections = 0;

    std::uint32_t index = 0; ///< its place among the bodies that Bodies owns

    bool blocked() const { return order->blocked(); }
};

} // namespace takt
