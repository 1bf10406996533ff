#pragma once

#include "sim/buffers/bank_lanes.hpp"

// takt's own rules for steering the bank before assembly.
namespace takt {

/// When each body is wanted: the lower, the sooner. Only the order of these numbers counts.
class Wanted {
public:
    /// From here on, a body waits for a block whose end is not known.
    static constexpr double not_known = 1e12;

    double operator()(const Body* body) const { return by_index_[body->index]; }

    void set(const Body& body, double when) {
        by_index_.resize(std::max(by_index_.size(), body.index + std::size_t{1}));
        by_index_[body.index] = when;
    }

private:
    std::vector<double> by_index_;
};

/// For a bank that can only spread its bodies. A free body avoids a lane with a blocked body in it, and a blocked one
/// seeks such a lane, so that few lanes are stopped. Then comes a lane that stays in planned order, and then the
/// shortest, which keeps most heads to choose from.
int spreading_lane(const BankLanes& bank, const Body& body);

// The rest are for a bank that can set bodies aside.

/// For a body that is in turn. The flow lanes take turns, so that the next few of the plan are all heads.
int flow_lane(const BankLanes& bank);

/// For any other: where no body ahead of it is wanted later than it is.
int parking_lane(const BankLanes& bank, const Wanted& wanted, const Body& body);

/// The lane whose head is most urgently in the way of a body behind it, and has somewhere better to be.
std::optional<int> lane_to_clear(const BankLanes& bank, const Wanted& wanted);

} // namespace takt
