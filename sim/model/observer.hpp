#pragma once

#include "sim/model/body.hpp"
#include "sim/model/plant.hpp"

namespace takt {

/// One call of the resequencer.
struct Decision {
    Time time = 0;
    std::int64_t position = 0;
    std::string why; ///< the events since the last launch, joined with "|"; "schedule" when there was none
    std::size_t cars = 0;
    Score before; ///< of carrying on
    Score after;
};

/// One move in a mix bank.
struct BankMove {
    enum Kind { enter, go_round, leave };

    Time time = 0;
    BufferId buffer = body_to_paint;
    std::int64_t body = 0; ///< its number
    Kind kind = enter;
    int lane = 0; ///< from 0
};

/// One truck. Both times are on the calendar.
struct Delivery {
    std::size_t part = 0;
    Time due = 0;
    Time arrived = 0;
    std::int64_t quantity = 0;
};

/// Watches a run and cannot change it. Times that the horizon cut off are `never`.
class Observer {
public:
    virtual ~Observer() = default;

    /// Once for each body, with its order: as it leaves the plant, or at the horizon.
    virtual void car(const Body& /*body*/) {}
    /// Once for each block: as it ends, or at the horizon.
    virtual void block(const CarOrder& /*order*/, Time /*from*/, Time /*until*/, std::string_view /*cause*/) {}
    virtual void move(const BankMove& /*move*/) {}
    /// Once for each truck: as it arrives, or at the horizon.
    virtual void delivery(const Delivery& /*delivery*/) {}
    virtual void decision(const Decision& /*decision*/) {}
    /// As it begins.
    virtual void breakdown(ShopId /*shop*/, Time /*from*/, Time /*until*/) {}
    virtual void repair(const Body& /*body*/, Time /*from*/, Time /*until*/) {}
};

using Observers = std::vector<Observer*>;

} // namespace takt
