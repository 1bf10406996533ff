#pragma once

#include "sim/kernel/sliding_queue.hpp"
#include "sim/kernel/time.hpp"

#include <algorithm>
#include <span>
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

/// Its events only make an instant in which whoever runs the queue looks at things again.
class Reminder final : public Actor {
public:
    void wake() override {}
};

/// The event kernel. Events run in the order of their time, then their priority (the lowest first), then the order in
/// which they were scheduled. They are kept in a sorted array, which beats a heap for the handful that a plant has
/// pending: popping is O(1), scheduling O(the events that come sooner) and cancelling O(n). Nothing is allocated once
/// the queue has reached its greatest length.
class EventQueue {
public:
    static constexpr int priorities = 1 << 12;

    explicit EventQueue(Time start = 0) : now_(start) {
        events_.push_back({never, std::numeric_limits<Ticket>::max()});
    }

    Time now() const { return now_; }
    bool empty() const { return events_.size() == 1; }
    Time next_time() const { return events_.back().time; }

    /// Throws std::logic_error, in every build, for a time in the past or a priority outside 0 .. priorities - 1.
    void schedule(Time time, int priority, Actor& actor) {
        if (time < now_ || priority < 0 || priority >= priorities) [[unlikely]] {
            refuse(time, priority);
        }
        const Event event{std::min(time, never), static_cast<Ticket>(priority) << counter_bits | ++scheduled_, &actor};
        events_.push_back(event);
        Event* place = events_.end() - 1;
        for (; before(place[-1], event); --place) {
            *place = place[-1];
        }
        *place = event;
    }

    /// Moves the clock to the next event and wakes its actor. Returns the event's priority. The queue must not be
    /// empty.
    int run_next() {
        Actor* const actor = events_.back().actor;
        const auto priority = static_cast<int>(events_.back().ticket >> counter_bits);
        now_ = events_.back().time;
        events_.pop_back();
        actor->wake();
        return priority;
    }

    /// Moves the clock on without running anything. Throws std::logic_error when it would pass an event or run back.
    void advance_to(Time time);

    /// Cancels all of an actor's events, and returns their times.
    std::vector<Time> withdraw(const Actor& actor);

    /// Takes on the clock and the events of another queue. Each of `theirs` stands for the actor of `ours` in its
    /// place.
    void copy_state(const EventQueue& other, std::span<Actor* const> theirs, std::span<Actor* const> ours);

private:
    using Ticket = std::uint64_t;

    struct Event {
        Time time = 0;
        Ticket ticket = 0; ///< the priority in the high bits and a counter in the low, so that it breaks ties
        Actor* actor = nullptr;
    };

    static constexpr unsigned counter_bits = 52;

    /// Without a branch, which random times would mispredict.
    static bool before(const Event& a, const Event& b) {
        return a.time - static_cast<Time>(a.ticket < b.ticket) < b.time;
    }

    [[noreturn]] void refuse(Time time, int priority) const;

    /// The next event is the last. The first stands for the end of time, and is never run.
    SlidingQueue<Event> events_;
    Time now_ = 0;
    Ticket scheduled_ = 0;
};

} // namespace takt
