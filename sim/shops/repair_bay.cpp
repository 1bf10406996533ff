#include "sim/shops/repair_bay.hpp"

#include <utility>

namespace takt {

RepairBay::RepairBay(const ReworkSpec& spec, const Workplace& place, const Random& stream)
    : spec_(spec), place_(place), verdicts_(stream.keyed(1)), durations_(stream.keyed(2)) {}

void RepairBay::admit(Body& body) {
    const Time repair = spec_.repair.draw(durations_.keyed(body.number), body.rejections++);
    finish_in(repair, {&body, place_.clock.worked()});
    for (Observer* observer : place_.observers) {
        observer->repair(body, place_.clock.now(), place_.clock.after(repair));
    }
}

void RepairBay::finish_in(Time work, Repair repair) {
    in_repair_.emplace(place_.clock.after(work), repair);
    place_.clock.schedule_after(work, place_.priority, *this);
}

Body& RepairBay::take_repaired() {
    Body& body = *repaired_.front();
    repaired_.pop_front();
    return body;
}

void RepairBay::copy_state(const RepairBay& other, Bodies& bodies) {
    verdicts_ = other.verdicts_;
    durations_ = other.durations_;
    judged_ = other.judged_;
    earlier_verdicts_ = other.earlier_verdicts_;
    in_repair_ = other.in_repair_;
    std::ranges::for_each(in_repair_, [&](auto& repair) { bodies.adopt(repair.second.body); });
    bodies.adopt_all(repaired_ = other.repaired_);
}

void RepairBay::redraw(const Random& stream, const Body* judged) {
    if (judged != nullptr && judged_ != std::pair(judged->number, judged->rejections)) {
        judged_ = {judged->number, judged->rejections};
        earlier_verdicts_ = verdicts_;
    }
    verdicts_ = stream.keyed(1);
    durations_ = stream.keyed(2);
    for (const auto& [done, repair] : std::exchange(in_repair_, {})) {
        const Time age = place_.clock.worked() - repair.since;
        finish_in(spec_.repair.draw_beyond(stream.keyed(3).keyed(repair.body->number), age) - age, repair);
    }
}

void RepairBay::wake() {
    repaired_.push_back(in_repair_.extract(in_repair_.begin()).mapped().body);
}

} // namespace takt
