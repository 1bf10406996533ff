#pragma once

#include "sim/buffers/mix_bank.hpp"
#include "sim/dispatch/bank_rules.hpp"
#include "sim/dispatch/known_blocks.hpp"
#include "sim/kpis/launch_counter.hpp"

namespace takt {

/// Lets the launch policy steer the bank before assembly, and shows it that bank.
class BankControl final : public Steering, public Bank {
public:
    BankControl(Policy& policy, const MixBank& bank, const Supply& supply, const KnownBlocks& blocks,
                const LaunchCounter& launches)
        : policy_(policy), bank_(bank), bodies_(supply.bodies), blocks_(blocks), launches_(launches) {}

    int lane_for(const BankLanes& bank, const Body& body) override;
    std::optional<int> lane_to_send_round(const BankLanes& /*bank*/) override { return policy_.choose_return(*this); }

    std::vector<std::vector<BankBody>> lanes() const override;
    int room(int lane) const override {
        return static_cast<int>(bank_.state().lanes.at(lane).places - bank_.state().lanes[lane].size());
    }
    bool has_return_lane() const override { return bank_.state().has_return_lane(); }
    std::vector<BankBody> returning() const override;
    std::vector<KnownBlock> known_blocks() const override { return blocks_.all(position()); }
    int usual_lane(const std::vector<std::int64_t>& intended) const override;
    std::optional<int> usual_return(const std::vector<std::int64_t>& intended) const override;
    std::vector<std::int64_t> realise(const std::vector<std::int64_t>& intended, double price) const override;

    void copy_state(const BankControl& other) { latest_entered_ = other.latest_entered_; }

private:
    std::int64_t position() const { return launches_.launched() + 1; }
    /// For the bodies in the bank, and the `others`. It holds until the next call.
    const Wanted& wanted_under(const std::vector<std::int64_t>& intended, std::span<const Body* const> others) const;
    /// `ready` is the launches that the bank can make without moving a blocked body.
    double when_wanted(const CarOrder& order, const std::vector<std::int64_t>& intended, int ready) const;

    Policy& policy_;
    const MixBank& bank_;
    const Bodies& bodies_;

    const KnownBlocks& blocks_;
    const LaunchCounter& launches_;
    const Body* entering_ = nullptr;
    std::int64_t latest_entered_ = 0; ///< the highest number
    mutable Wanted wanted_;
};

} // namespace takt
