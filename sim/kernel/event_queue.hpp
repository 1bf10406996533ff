#pragma once

#include "sim/kernel/time.hpp"

#include <vector>

namespace takt {

/// Something that an event wakes. It must stay where it is while an event for it is scheduled.
class Actor {
public:
    Actor() = default;
    Actor(const Actor&) = delete;
    Actor& operator=(const Actor&) = delete;
    virtual ~Actor() = default;

    virtual void wake() = 0;
};

/// The event kernel. Events run in the order of their time, then their priority (the lowest first), then the order in
/// which they were scheduled. Scheduling and popping are O(log n), cancelling is O(n), and nothing is allocated once
/// the queue has reached its greatest length.
class EventQueue {
public:
    using Ticket = std::uint64_t; ///< names a scheduled event; never 0

    static constexpr int priorities = 1 << 12;

    Time now() const { return now_; }
    bool empty() const { return heap_.empty(); }
    Time next_time() const { return heap_.empty() ? never : heap_.front().time; }

    /// Throws std::logic_error, in every build, for a time in the past or a priority outside 0 .. priorities - 1.
    Ticket schedule(Time time, int priority, Actor& actor) {
        if (time < now_ || priority < 0 || priority >= priorities) [[unlikely]] {
            refuse(time, priority);
        }
        const Event event{time, static_cast<Ticket>(priority) << counter_bits | ++scheduled_, &actor};
        heap_.emplace_back();
        rise(heap_.size() - 1, event);
        return event.ticket;
    }

    /// Moves the clock to the next event and wakes its actor. The queue must not be empty.
    void run_next() {
        Actor* const actor = heap_.front().actor;
        now_ = heap_.front().time;
        remove(0);
        actor->wake();
    }

    /// Moves the clock on without running anything. Throws std::logic_error when it would pass an event or run back.
    void advance_to(Time time);

    /// Returns false when the event has already run or been cancelled.
    bool cancel(Ticket ticket);

private:
    struct Event {
        Time time = 0;
        Ticket ticket = 0; ///< the priority in the high bits and a counter in the low, so that it breaks ties
        Actor* actor = nullptr;
    };

    static constexpr unsigned counter_bits = 52;

    static bool before(const Event& a, const Event& b) {
        return a.time < b.time || (a.time == b.time && a.ticket < b.ticket);
    }

    void rise(std::size_t hole, const Event& event) {
        for (; hole > 0 && before(event, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2) {
            heap_[hole] = heap_[(hole - 1) / 2];
        }
        heap_[hole] = event;
    }

    void remove(std::size_t hole) {
        const std::size_t last = heap_.size() - 1;
        for (std::size_t child = 2 * hole + 1; child < last; hole = child, child = 2 * hole + 1) {
            child += child + 1 < last && before(heap_[child + 1], heap_[child]) ? 1 : 0;
            heap_[hole] = heap_[child];
        }
        if (hole < last) {
            rise(hole, Event(heap_[last]));
        }
        heap_.pop_back();
    }

    [[noreturn]] void refuse(Time time, int priority) const;

    std::vector<Event> heap_; ///< binary, the next event at the front
    Time now_ = 0;
    Ticket scheduled_ = 0;
};

} // namespace takt
