#include "sim/kernel/event_queue.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace takt {

void EventQueue::advance_to(Time time) {
    if (time < now_ || time > next_time()) {
        throw std::logic_error(
            fmt::format("the clock cannot go from {} s to {} s", to_seconds(now_), to_seconds(time)));
    }
    now_ = time;
}

void EventQueue::copy_state(const EventQueue& other, std::span<Actor* const> theirs, std::span<Actor* const> ours) {
    *this = other;
    for (Event& event : std::span(events_.begin(), events_.end()).subspan(1)) {
        event.actor = ours[std::ranges::find(theirs, event.actor) - theirs.begin()];
    }
}

std::vector<Time> EventQueue::withdraw(const Actor& actor) {
    std::vector<Time> times;
    for (Event* event = events_.begin(); event != events_.end(); ++event) {
        if (event->actor == &actor) {
            times.push_back(event->time);
            events_.erase(event);
        }
    }
    return times;
}

void EventQueue::refuse(Time time, int priority) const {
    throw std::logic_error(time < now_ ? fmt::format("an event was scheduled in the past: for {} s, at {} s",
                                                     to_seconds(time), to_seconds(now_))
                                       : fmt::format("there is no event priority {}", priority));
}

} // namespace takt
