#pragma once

#include "sim/buffers/mix_bank.hpp"
#include "sim/model/kinds.hpp"

#include <memory>

namespace takt {

/// Picks the next body for paint, and steers a bank before it. A missing part stops no body here.
class PaintPolicy : public Steering {
public:
    virtual ~PaintPolicy() = default;

    /// One of the buffer's reachable bodies, of which there is at least one. Paint has `colour` in its guns.
    /// `bank` has the buffer's lanes, if it has any.
    virtual Body& choose(const Buffer& buffer, const BankLanes* bank, int colour) = 0;
    /// Takes on what another of its kind remembers.
    virtual void copy_state(const PaintPolicy& /*other*/) {}
    /// Bodies come in the order of their numbers, so none is ever in the way of an older one.
    std::optional<int> lane_to_send_round(const BankLanes& /*bank*/) override { return std::nullopt; }
};

struct PaintPolicyKind : Kind {
    std::unique_ptr<PaintPolicy> (*make)(const Settings&);
};

const std::vector<PaintPolicyKind>& paint_policy_kinds();

/// As add_policy_kind().
bool add_paint_policy_kind(PaintPolicyKind (*declare)());

PaintPolicyKind oldest_first_kind();

} // namespace takt
