#include "sim/shops/line.hpp"

namespace takt {

Line::Line(const SectionSpec& spec, const Workplace& place, const Random& stream)
    : spec_(spec), place_(place), cycles_(stream.keyed(1)), lives_(stream.keyed(2)), repairs_(stream.keyed(3)),
      cars_(spec.stations), life_left_(draw_life()) {}

void Line::wake() {
    if (work_left_ > 0) {
        work();
        return;
    }
    busy_ = false;
    if (cars_.front().last_slot == slot_) {
        finished_ = cars_.front().body;
        cars_.pop_front();
    }
    times_.enter(finished_ != nullptr ? LineState::blocked : LineState::starved, place_.clock.worked());
}

void Line::work() {
    Time step = work_left_;
    if (spec_.mtbf && cycle_kind_ == LineState::running) {
        if (life_left_ == 0) {
            break_down();
            return;
        }
        step = std::min(step, life_left_);
        life_left_ -= step;
    }
    work_left_ -= step;
    spend(cycle_kind_, step);
}

void Line::break_down() {
    const Time repair = spec_.mttr->draw(repairs_, ++failures_);
    life_left_ = draw_life();
    for (Observer* observer : place_.observers) {
        observer->breakdown(place_.shop, place_.clock.now(), place_.clock.after(repair));
    }
    spend(LineState::down, repair);
}

/// From the cycle that has just begun. Each is keyed by its slot, so drawing ahead changes no result.
[[gnu::flatten, gnu::noinline]] void Line::draw_cycles() {
    std::int64_t slot = slot_;
    for (Time& cycle : cycles_ahead_) {
        cycle = std::max<Time>(1, spec_.cycle.draw(cycles_, slot++));
    }
}

Time Line::draw_life() const {
    return spec_.mtbf ? std::max<Time>(1, spec_.mtbf->draw(lives_, failures_)) : never;
}

} // namespace takt
