#pragma once

#include "sim/buffers/buffer.hpp"
#include "sim/kernel/work_clock.hpp"
#include "sim/model/observer.hpp"

#include <deque>
#include <optional>

namespace takt {

/// Makes a bank's choices. Lanes count from 0.
class Steering {
public:
    /// A lane with room, for a body that is new or back from the return lane.
    virtual int lane_for(const MixBank& bank, const Body& body) = 0;
    /// The lane whose head is to go round now, if any.
    virtual std::optional<int> lane_to_send_round(const MixBank& bank) = 0;

protected:
    ~Steering() = default;
};

/// Parallel lanes that share the capacity evenly, and perhaps a return lane. Only the head of each lane is reachable.
/// It never holds more bodies than its lanes have places, so one that has gone round always finds room.
class MixBank final : public Buffer {
public:
    /// What it needs of the plant, which must outlive it.
    struct Wiring {
        BufferId id;
        Steering& steering;
        const WorkClock& clock; ///< of the shop downstream
        Time cycle;             ///< likewise
        const Observers& observers;
    };

    /// The head is the first.
    struct Lane : BodyQueue {
        std::size_t places = 0;

        bool full() const { return size() == places; }
    };

    struct Returning {
        Body* body;
        Time back_at; ///< in the clock's working time
    };

    explicit MixBank(const BufferSpec& spec);
    /// Must come before the first body.
    void connect(const Wiring& wiring) { wiring_.emplace(wiring); }

    const std::vector<Lane>& lanes() const { return lanes_; }
    /// The first so many lanes hold all that it takes in, so the others can be kept for bodies that must wait.
    int flow_lanes() const { return flow_lanes_; }
    bool has_return_lane() const { return return_places_ > 0; }
    /// Whether so much is left empty that bodies which go round can be put back in any order. In a fuller bank each
    /// would come back behind others, which would then have to go round for it.
    bool has_room_to_sort() const { return has_room_to_sort_; }
    const std::deque<Returning>& returning() const { return returning_; }
    /// The launches that pass while a body goes round, or until one is back.
    int cycles_to_go_round() const { return cycles_in(travel_); }
    int cycles_until_back(const Returning& body) const { return cycles_in(body.back_at - wiring_->clock.worked()); }
    int return_places() const { return return_places_; }
    /// Whether a cycle has passed since a body was last sent round.
    bool may_send_round() const { return wiring_->clock.worked() >= next_return_; }
    std::int64_t returns() const { return returns_; }

    /// Lets in the bodies that are back, and sends a head round if that may be done and the steering wants it.
    void circulate();

    std::vector<Access> ways_out(std::span<Body* const> coming) const override;
    MixBank* as_bank() override { return this; }

private:
    void store(Body& body) override;
    void close_up(const Body& gone) override;

    void make_room_for_free_bodies();
    const Lane& chosen_lane(int lane) const;
    void drop_head(int lane, BankMove::Kind move);
    void tell(const Body& body, BankMove::Kind move, int lane) const;
    int cycles_in(Time work) const {
        return static_cast<int>((std::max<Time>(0, work) + wiring_->cycle - 1) / wiring_->cycle);
    }

    std::vector<Lane> lanes_;
    int flow_lanes_ = 0;
    bool has_room_to_sort_;
    int capacity_;
    std::optional<int> own_fill_; ///< where it has a return lane and no `fill`
    int return_places_;
    Time travel_;
    std::deque<Returning> returning_;
    Time next_return_ = 0; ///< the earliest, in working time
    std::int64_t returns_ = 0;
    std::optional<Wiring> wiring_;
    Reminder to_circulate_;
};

} // namespace takt
