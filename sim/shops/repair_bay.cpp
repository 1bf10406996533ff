#include "sim/shops/repair_bay.hpp"

namespace takt {

RepairBay::RepairBay(const ReworkSpec& spec, const Workplace& place, const Random& stream)
    : spec_(spec), place_(place), verdicts_(stream.keyed(1)), durations_(stream.keyed(2)) {}

void RepairBay::admit(Body& body) {
    const Time repair = spec_.repair.draw(durations_.keyed(body.number), body.rejections++);
    const Time done = place_.clock.after(repair);
    in_repair_.emplace(done, &body);
    place_.clock.schedule_after(repair, place_.priority, *this);
    for (Observer* observer : place_.observers) {
        observer->repair(body, place_.clock.now(), done);
    }
}

Body& RepairBay::take_repaired() {
    Body& body = *repaired_.front();
    repaired_.pop_front();
    return body;
}

void RepairBay::copy_state(const RepairBay& other, Bodies& bodies) {
    verdicts_ = other.verdicts_;
    durations_ = other.durations_;
    in_repair_ = other.in_repair_;
    std::ranges::for_each(in_repair_, [&](auto& repair) { bodies.adopt(repair.second); });
    bodies.adopt_all(repaired_ = other.repaired_);
}

void RepairBay::wake() {
    repaired_.push_back(in_repair_.extract(in_repair_.begin()).mapped());
}

} // namespace takt
