#include "sim/shops/line.hpp"

#include <algorithm>
#include <tuple>

namespace takt {

Line::Line(const SectionSpec& spec, const Workplace& place, const Distribution& purge, const Random& stream)
    : spec_(spec), place_(place), purge_(purge), cycles_(stream.keyed(1)) {
    for (std::size_t kind = 0; kind < spec.failures.size(); ++kind) {
        wear_.push_back({stream.keyed(2 + 2 * kind), stream.keyed(3 + 2 * kind)});
        draw_life(kind);
    }
    find_next_breakdown();
}

void Line::resume(std::span<Body* const> stations, Time left) {
    for (std::size_t ahead = 0; ahead < stations.size(); ++ahead) {
        if (stations[ahead] != nullptr) {
            cars_.push_back({stations[ahead], slot_ + 1 + static_cast<std::int64_t>(ahead)});
        }
    }
    if (has_cars()) {
        begin_cycle(LineState::running);
        work_left_ = left;
        work();
    }
}

void Line::copy_state(const Line& other, Bodies& bodies) {
    const auto state = [](auto& line) {
        return std::tie(line.cycles_, line.wear_, line.cars_, line.finished_, line.ready_, line.cycle_kind_, line.slot_,
                        line.work_left_, line.life_left_, line.broken_, line.times_, line.cycles_ahead_);
    };
    state(*this) = state(other);
    bodies.adopt(finished_);
    std::ranges::for_each(cars_, [&](Rider& rider) { bodies.adopt(rider.body); });
}

void Line::redraw(const Random& stream, Time left) {
    const bool working = busy() && state() == cycle_kind_;
    if (working) { // the rest of the step is given back
        work_left_ += left;
        life_left_ += life_left_ != never && cycle_kind_ == LineState::running ? left : 0;
    }
    for (std::size_t kind = 0; kind < wear_.size(); ++kind) {
        Wear& wear = wear_[kind];
        const Time age = wear.life - wear.left - life_left_;
        wear.lives = stream.keyed(2 + 2 * kind);
        wear.repairs = stream.keyed(3 + 2 * kind);
        wear.life = spec_.failures[kind].mtbf.draw_beyond(wear.lives.keyed(wear.failures), age);
        wear.left = wear.life - age;
    }
    find_next_breakdown();

    cycles_ = stream.keyed(1);
    if (slot_ > 0 && spec_.cycle.kind() != Distribution::Kind::fixed) {
        const std::size_t place = static_cast<std::size_t>(slot_ - 1) % cycles_ahead_.size();
        spec_.cycle.draw_many(cycles_, slot_ + 1, std::span(cycles_ahead_).subspan(place + 1));
        if (busy()) {
            const Time done = std::max<Time>(0, cycles_ahead_[place] - work_left_);
            cycles_ahead_[place] = spec_.cycle.draw_beyond(cycles_.keyed(slot_), done);
            work_left_ = cycles_ahead_[place] - done;
        }
    }
    if (working) {
        work();
    } else if (busy()) {
        const Distribution& halt = state() == LineState::down ? spec_.failures[broken_].mttr : purge_;
        const Time age = place_.clock.worked() - times_.since();
        place_.clock.schedule_after(halt.draw_beyond(stream.keyed(0), age) - age, place_.priority, *this);
    }
}

void Line::wake() {
    if (work_left_ > 0) {
        work();
        return;
    }

    if (has_cars() && cars_.front().last_slot == slot_) {
        finished_ = cars_.front().body;
        cars_.pop_front();
    }
    ready_ = finished_ == nullptr;
    times_.enter(finished_ != nullptr ? LineState::blocked : LineState::starved, place_.clock.worked());
}

void Line::work() {
    Time step = work_left_;
    if (life_left_ != never && cycle_kind_ == LineState::running) {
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

[[gnu::noinline]] void Line::break_down() {
    const std::size_t kind = broken_ = std::ranges::find(wear_, 0, &Wear::left) - wear_.begin();
    const Time repair = spec_.failures[kind].mttr.draw(wear_[kind].repairs, ++wear_[kind].failures);
    draw_life(kind);
    find_next_breakdown();
    for (Observer* observer : place_.observers) {
        observer->breakdown(place_.shop, place_.clock.now(), place_.clock.after(repair));
    }
    spend(LineState::down, repair);
}

/// From the cycle that has just begun. Each is keyed by its slot, so drawing ahead changes no result.
[[gnu::noinline]] void Line::draw_cycles() {
    spec_.cycle.draw_many(cycles_, slot_, cycles_ahead_);
}

void Line::draw_life(std::size_t kind) {
    wear_[kind].left = wear_[kind].life =
        std::max<Time>(1, spec_.failures[kind].mtbf.draw(wear_[kind].lives, wear_[kind].failures));
}

void Line::find_next_breakdown() {
    life_left_ = wear_.empty() ? never : std::ranges::min(wear_, {}, &Wear::left).left;
    for (Wear& wear : wear_) {
        wear.left -= life_left_;
    }
}

} // namespace takt
