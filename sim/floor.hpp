#pragma once

#include "sim/link.hpp"
#include "sim/policies/dispatcher.hpp"

namespace takt {

/// A plant in motion: it owns the parts of one run and moves bodies between them.
class Floor {
public:
    /// Everything that is passed by reference must outlive it.
    Floor(const Plant& plant, const Plan& plan, Policy& policy, const Random& stream, Observers observers);

    /// Runs every instant before `time`, and sets the clock to it.
    void run_until(Time time);

    Time now() const { return events_.now(); }
    const Shop& shop(ShopId id) const { return shops_[id]; }
    const Link& link(BufferId id) const { return links_[id]; }

    Tally tally() const;
    void forget_extremes();

    /// Tells the observers of the cars and blocks that are still under way, and then nothing more.
    void dismiss_observers();

    /// When a body last entered or left a shop.
    Time last_move() const;

    /// Whether a shop has work under way, or a body waits only for a block to end.
    bool awaits_anything() const;

private:
    void move_bodies();
    void feed_assembly();
    void feed_paint();
    void start(Body& body);
    void launch(Body& body);
    void complete(Body& body);
    void note_starvation();

    const Plant& plant_;
    Observers observers_;
    EventQueue events_;
    Bodies bodies_;
    std::array<Shop, 3> shops_;
    std::array<Link, 2> links_;
    Ledger ledger_;
    Supply supply_;
    Disruptions disruptions_;
    LaunchCounter launches_;
    Dispatcher dispatcher_;

    Level in_plant_;
    std::int64_t completed_ = 0;
    double lead_time_ = 0; ///< summed over the completed cars, in ticks
    Time last_completion_ = 0;
    Time held_up_ = 0;           ///< assembly's working time lost with bodies waiting, the hold-up under way aside
    Time held_up_since_ = never; ///< in assembly's working time
};

} // namespace takt
