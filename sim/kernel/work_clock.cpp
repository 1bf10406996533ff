#include "sim/kernel/work_clock.hpp"

namespace takt {

WorkClock::WorkClock(const Calendar& calendar, EventQueue& events, int priority)
    : calendar_(calendar), events_(events), priority_(priority), spell_(calendar.spell_at(events.now())) {
    events_.schedule(std::max(now(), spell_.from), priority_, *this);
}

void WorkClock::wake() {
    if (now() == spell_.until) {
        closed_at_ = now();
        spell_ = calendar_.spell_at(now());
    }
    if (const Time next = open() ? spell_.until : spell_.from; next < never) {
        events_.schedule(next, priority_, *this);
    }
}

} // namespace takt
