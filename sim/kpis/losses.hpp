#pragma once

#include "sim/kpis/tally.hpp"
#include "sim/model/body.hpp"
#include "sim/shops/shop.hpp"

namespace takt {

/// Lays the working time in which assembly launches nothing at one door.
class Losses {
public:
    /// A hold-up of so many cycles or more is a stop of the line.
    static constexpr int cycles_in_a_stop = 3;

    Losses(std::size_t causes, const ShopSpec& assembly) : by_cause_(causes), takt_(assembly.takt()) {}

    /// Bodies wait and none is free, from now until the next launch or the next call.
    void hold_up(int cause, const WorkClock& clock);

    /// `body` has just entered assembly.
    void launched(const Body& body, const Shop& assembly) {
        const Time starved = assembly.first().spent(LineState::starved);
        Time waited = starved - std::exchange(starved_, starved);
        if (cause_ >= 0) [[unlikely]] {
            waited = std::max<Time>(0, waited - end_hold_up(assembly.clock()));
        }
        if (body.delayed[body_shop] + body.delayed[paint_shop] > 0) [[unlikely]] {
            waited = less_breakdowns(body, waited);
        }
        slowness_[body_shop] += paint_waited_for(body) ? waited : 0;
        slowness_[paint_shop] += paint_waited_for(body) ? 0 : waited;
    }

    /// The wait for the first car of a run is nobody's loss.
    void ignore_wait_so_far(const Shop& assembly) { starved_ = assembly.first().times().spent(LineState::starved); }

    void write_to(Tally& tally, const Shop& assembly) const;

private:
    static bool paint_waited_for(const Body& body) { return body.entered[paint_shop] == body.left[body_shop]; }

    /// Returns how long it lasted.
    Time end_hold_up(const WorkClock& clock);
    Time less_breakdowns(const Body& body, Time waited);

    std::vector<Time> by_cause_;
    double takt_;
    int cause_ = -1;       ///< of the hold-up under way, if one is
    Time cause_since_ = 0; ///< in working time, like the next
    Time held_up_since_ = 0;
    Time held_up_from_ = 0; ///< the same on the calendar
    Time first_stop_ = never;
    Time first_stop_length_ = 0;
    Time starved_ = 0; ///< of assembly, up to the last launch
    std::array<Time, 2> breakdowns_{};
    std::array<Time, 2> slowness_{};
};

} // namespace takt
