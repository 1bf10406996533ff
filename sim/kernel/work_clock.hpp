#pragma once

#include "sim/kernel/calendar.hpp"
#include "sim/kernel/event_queue.hpp"

#include <algorithm>

namespace takt {

/// A clock that runs only in a calendar's working time. It wakes as each spell begins and ends, so its queries are O(1)
/// and whoever waits for the opening gets an instant in which to act.
class WorkClock final : public Actor {
public:
    WorkClock(const Calendar& calendar, EventQueue& events, int priority);

    Time now() const { return events_.now(); }

    /// Whether work can begin now.
    bool open() const { return now() >= spell_.from; }

    /// Whether finished work can be handed on now, which it still can in the instant of closing.
    bool open_or_closing() const { return open() || now() == closed_at_; }

    /// Working time since time zero.
    Time worked() const { return spell_.worked_before + std::max<Time>(0, now() - spell_.from); }

    /// The moment at which `work` more working time will have passed.
    Time after(Time work) const {
        if (open() && now() + work <= spell_.until) [[likely]] {
            return now() + work;
        }
        return std::max(now(), calendar_.when_worked(worked() + work));
    }

    void schedule_after(Time work, int priority, Actor& actor) const { events_.schedule(after(work), priority, actor); }

    void copy_state(const WorkClock& other) {
        spell_ = other.spell_;
        closed_at_ = other.closed_at_;
    }

    /// For a copy whose calendar differs from the other's from now on.
    void follow_own_calendar() {
        events_.withdraw(*this);
        spell_ = calendar_.spell_at(now());
        wake();
    }

    void wake() override;

private:
    const Calendar& calendar_;
    EventQueue& events_;
    int priority_;
    Calendar::Spell spell_; ///< the one under way, or the next
    Time closed_at_ = -1;
};

} // namespace takt
