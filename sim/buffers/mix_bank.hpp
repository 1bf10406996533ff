#pragma once

#include "sim/buffers/bank_lanes.hpp"
#include "sim/buffers/buffer.hpp"
#include "sim/kernel/work_clock.hpp"
#include "sim/model/observer.hpp"

#include <optional>

namespace takt {

/// Makes a bank's choices. Lanes count from 0.
class Steering {
public:
    /// A lane with room, for a body that is new or back from the return lane.
    virtual int lane_for(const BankLanes& bank, const Body& body) = 0;
    /// The lane whose head is to go round now, if any.
    virtual std::optional<int> lane_to_send_round(const BankLanes& bank) = 0;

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
        int expected_fall = 0; ///< the launches that it should expect to feed while no body comes
    };

    explicit MixBank(const BufferSpec& spec);
    /// Must come before the first body.
    void connect(const Wiring& wiring) {
        wiring_.emplace(wiring);
        bank_.cycle = wiring.cycle;
        deepest_fall_ = wiring.expected_fall;
    }

    const BankLanes& state() const { return bank_; }
    /// As its times count.
    Time now() const { return wiring_->clock.worked(); }
    std::int64_t returns() const { return returns_; }

    /// Lets in the bodies that are back, and sends a head round if that may be done and the steering wants it.
    void circulate();

    /// As put(), into a lane that has room.
    void put_in(Body& body, int lane);

    std::vector<Access> ways_out(std::span<Body* const> coming) const override;
    MixBank* as_bank() override { return this; }
    Actor* actor() override { return &to_circulate_; }
    void copy_state(const Buffer& other, Bodies& bodies) override;

private:
    void store(Body& body) override;
    void close_up(const Body& gone) override;

    void follow_need();
    void hold_up_to(int bodies);
    const BankLanes::Lane& chosen_lane(int lane) const;
    void after_head_left(const Body& head, int lane, BankMove::Kind move);
    void tell(const Body& body, BankMove::Kind move, int lane) const;

    BankLanes bank_;
    int capacity_;
    std::optional<int> own_fill_;   ///< where it has a return lane and no `fill`
    int peak_ = 0;                  ///< of its size, within its present limit
    int deepest_fall_ = 0;          ///< from a peak
    std::optional<int> given_lane_; ///< within put_in()
    std::int64_t returns_ = 0;
    std::optional<Wiring> wiring_;
    Reminder to_circulate_;
};

/// By how many bodies a long repair lets the stock of a buffer fall. Where the shop after it is not the slowest, that
/// shop's own repairs count too: the stock rises in them, and falls as the shop catches up.
int expected_fall(const Plant& plant, BufferId buffer);

} // namespace takt
