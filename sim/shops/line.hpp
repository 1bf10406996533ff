#pragma once

#include "sim/kernel/sliding_queue.hpp"
#include "sim/model/bodies.hpp"
#include "sim/shops/state_times.hpp"
#include "sim/shops/workplace.hpp"

#include <utility>

namespace takt {

/// A paced line. It keeps its cars in a queue, each with the cycle in which it will reach the end, so a cycle costs
/// O(1) however many stations there are.
class Line final : public Actor {
public:
    Line(const SectionSpec& spec, const Workplace& place, const Distribution& purge, const Random& stream);

    /// Whether a cycle, a purge or a repair is under way.
    bool busy() const { return !ready_ && finished_ == nullptr; }

    /// Whether it stands with its first station free.
    bool ready() const { return ready_; }

    /// The car that waits to leave the last station, or null.
    Body* finished() const { return finished_; }

    /// Cycles begun so far.
    std::int64_t slot() const { return slot_; }
    /// The working time for which it has stood ready.
    Time waited() const { return ready_ ? place_.clock.worked() - times_.since() : 0; }

    LineState state() const { return times_.state(); }
    StateTimes times() const { return times_.up_to(place_.clock.worked()); }
    /// Up to its last change of state.
    Time spent(LineState state) const { return times_.spent(state); }

    /// Begins a cycle with `body` on the first station, after losing `purge`. The line must be ready.
    void load(Body& body, Time purge) {
        begin_cycle(LineState::running);
        cars_.push_back({&body, slot_ + spec_.stations - 1});
        if (purge > 0) {
            spend(LineState::purging, purge);
        } else {
            work();
        }
    }

    /// The same with an empty carrier.
    void load_empty_carrier() {
        begin_cycle(LineState::starved);
        work();
    }
    bool has_cars() const { return !cars_.empty(); }

    Body& unload() {
        ready_ = true;
        times_.enter(LineState::starved, place_.clock.worked());
        return *std::exchange(finished_, nullptr);
    }

    /// For a line that starts with bodies on it: one for each station from the last on, or null. The cycle under way
    /// has so much `left`.
    void resume(std::span<Body* const> stations, Time left);

    void copy_state(const Line& other, Bodies& bodies);
    /// Draws anew all that is not over, given how long it has lasted. Its event is withdrawn, and was `left` away.
    void redraw(const Random& stream, Time left);

    void wake() override;

private:
    struct Rider {
        Body* body;
        std::int64_t last_slot;
    };

    struct Wear {
        Random lives;
        Random repairs;
        std::uint64_t failures = 0;
        Time life = 0; ///< the running time from its last breakdown to its next
        Time left = 0; ///< running time from the next breakdown of any kind to its own
    };

    void begin_cycle(LineState kind) {
        ready_ = false;
        cycle_kind_ = kind;
        const auto place = static_cast<std::size_t>(slot_++) % cycles_ahead_.size();
        if (place == 0) {
            draw_cycles();
        }
        work_left_ = std::max<Time>(1, cycles_ahead_[place]);
    }

    void spend(LineState state, Time duration) {
        times_.enter(state, place_.clock.worked());
        place_.clock.schedule_after(duration, place_.priority, *this);
    }

    /// Works until the cycle ends or the line breaks down.
    void work();
    void break_down();
    void find_next_breakdown();
    void draw_life(std::size_t kind);
    void draw_cycles();

    const SectionSpec& spec_;
    const Workplace& place_;
    const Distribution& purge_;
    Random cycles_;
    std::vector<Wear> wear_;   ///< by kind of failure
    SlidingQueue<Rider> cars_; ///< the furthest first, `finished_` not among them
    Body* finished_ = nullptr;
    bool ready_ = true;
    LineState cycle_kind_ = LineState::running;
    std::int64_t slot_ = 0;

    Time work_left_ = 0;     ///< of this cycle, beyond the event that is scheduled
    Time life_left_ = never; ///< running time until the next breakdown
    std::size_t broken_ = 0; ///< the kind of its last breakdown
    StateTimes times_;
    std::array<Time, 64> cycles_ahead_{}; ///< drawn in batches, so that the processor overlaps the draws
};

} // namespace takt
