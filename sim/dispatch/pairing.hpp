#pragma once

#include "sim/buffers/buffer.hpp"
#include "sim/supply/disruption.hpp"

#include <utility>
#include <vector>

namespace takt {

/// Which order gets which body, when like bodies can stand in for each other. Every started order always has a body
/// that fits it, but that is binding only at its launch.
class Pairing {
public:
    Pairing(Traits traits, const Supply& supply, const Buffer& buffer);

    /// Among like bodies, gives those that can leave soonest to the unblocked orders that were planned first.
    void pair_afresh();
    /// Pairs afresh, and finds the unblocked orders that some reachable body fits.
    void look_for_free_orders();
    /// Those, in planned order.
    const std::vector<CarOrder*>& free_orders() const { return free_orders_; }

    /// Whether any body will do for any order, so that it does not matter where one stands.
    bool all_alike() const { return all_alike_; }

    void copy_state(const Pairing& other) { supply_.bodies.adopt_all(free_orders_ = other.free_orders_); }
    /// Gives a free order a reachable body. With `prefer_own` that is the one started for it, if it can be.
    void bind(CarOrder& order, bool prefer_own);

private:
    struct Ranked {
        std::pair<int, std::int64_t> rank; ///< how soon it can leave, and its number
        Body* body;
    };

    /// Like cars have the same, from 0 on.
    std::size_t likeness(const PlannedCar& car) const { return likenesses_[&car - supply_.bodies.plan().cars.data()]; }
    void rank_bodies();
    void pair(CarOrder& order, Body& body, bool in_buffer);

    Supply supply_;
    const Buffer& buffer_;
    bool all_alike_;
    std::vector<CarOrder*> free_orders_;
    std::vector<std::size_t> likenesses_; ///< by car of the plan
    std::vector<Ranked> ranked_;
    std::vector<std::vector<CarOrder*>> unpaired_; ///< by likeness, the next to be served last; empty between calls
};

} // namespace takt
