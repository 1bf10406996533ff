#pragma once

#include "sim/buffers/buffer.hpp"
#include "sim/shops/shop.hpp"
#include "sim/supply/disruption.hpp"

#include <vector>

namespace takt {

/// Which order gets which body, when like bodies can stand in for each other. Every started order always has a body
/// that fits it, but that is binding only at its launch.
///
/// Like orders stand in one sorted row and their bodies in another, and each order has the body across from it. Only
/// the stretch in which something has moved is paired again, so a launch costs O(log bodies) rather than O(bodies).
class Pairing {
public:
    Pairing(Traits traits, const Supply& supply, const Buffer& buffer, bool has_lanes, const Shop& paint);

    void start(Body& body) { started_.push_back(&body); }
    /// The body has entered the buffer before assembly.
    void arrive(Body& body) { arrived_.push_back(&body); }
    /// Among like bodies, gives those that can leave soonest to the unblocked orders that were planned first.
    void pair_afresh();
    /// Whether a reachable body fits the order, as things stood at the last pairing.
    bool can_take_a_body(const CarOrder& order) const {
        return order.body != nullptr && kinds_[likeness(*order.car)].bodies.front().rank < out_of_reach;
    }
    /// Whether any body will do for any order, so that it does not matter where one stands.
    bool all_alike() const { return all_alike_; }
    /// Gives such an order a reachable body for its launch: outside a bank the one started for it, if it can. In a
    /// bank, another lane's head would upset the steering.
    void bind(CarOrder& order);
    /// Takes up the bodies that are there already, in a plant that is a copy or does not start empty.
    void line_up();

private:
    /// The lowest goes first. The high bits say how far back it stands, and the low bits hold its number.
    using Rank = std::int64_t;
    static constexpr Rank out_of_reach = Rank{1} << 40;
    static constexpr Rank upstream = Rank{1} << 62;
    static constexpr Rank rejected = upstream + out_of_reach;

    template <typename Item>
    struct Ranked {
        Rank rank;
        Item* item;
    };
    template <typename Item>
    using Row = SlidingQueue<Ranked<Item>>;
    struct Alike {
        Row<CarOrder> orders;
        Row<Body> bodies;
        std::ptrdiff_t unpaired_from = 0; ///< the stretch that is to be paired again
        std::ptrdiff_t unpaired_to = 0;
    };

    /// Like cars have the same, from 0 on.
    std::size_t likeness(const PlannedCar& car) const { return likenesses_[&car - supply_.bodies.plan().cars.data()]; }
    static Rank rank_of(const CarOrder& order) { return order.planned + (order.blocked() ? out_of_reach : 0); }
    static Rank rank_upstream(const Body& body) { return body.number + (body.rejections > 0 ? rejected : upstream); }
    Rank& rank(const CarOrder& order) { return order_ranks_[order.index]; }
    Rank& rank(const Body& body) { return body_ranks_[body.index]; }
    Body* reachable(std::int64_t number) const;
    std::int64_t upsets() const { return supply_.ledger.changes() + paint_.rejections(); }

    void add(CarOrder& order);
    template <typename Item>
    void move(Alike& alike, Row<Item>& row, const Item& item, Rank to);
    void move(const Body& body, Rank to);
    void rank_by_ways_out();
    void rank_the_queue();
    void rank_all_after_upset();
    void unpair(Alike& alike, std::ptrdiff_t from, std::ptrdiff_t to);
    void pair_the_unpaired();
    void pair(CarOrder& order, Body& body, bool in_buffer);

    Supply supply_;
    const Buffer& buffer_;
    const Shop& paint_;
    bool has_lanes_;
    bool all_alike_;
    std::vector<std::size_t> likenesses_; ///< by car of the plan
    std::vector<Alike> kinds_;            ///< by likeness
    std::vector<Alike*> unpaired_;
    std::vector<Rank> order_ranks_; ///< by index, as they stand in the rows
    std::vector<Rank> body_ranks_;
    std::vector<Body*> started_; ///< since the last pairing
    std::vector<Body*> arrived_;
    BodyQueue queue_; ///< those out of reach in a buffer without lanes, the oldest first
    Rank queued_ = 0; ///< the last rank given there
    std::int64_t upsets_ = 0;
};

} // namespace takt
