#include "sim/paint/paint_policy.hpp"

#include "sim/dispatch/bank_rules.hpp"

namespace takt {
namespace {

class OldestFirst final : public PaintPolicy {
public:
    Body& choose(const Buffer& buffer, const BankLanes* /*bank*/, int /*colour*/) override {
        return *buffer.reachable().front();
    }
    int lane_for(const BankLanes& bank, const Body& body) override { return spreading_lane(bank, body); }
};

PaintPolicyKind oldest_first_kind() {
    return {{"continue", "painting in planned order"},
            [](const Settings&) -> std::unique_ptr<PaintPolicy> { return std::make_unique<OldestFirst>(); }};
}

} // namespace

PaintPolicyKind batch_kind();

const std::vector<PaintPolicyKind>& paint_policy_kinds() {
    static const std::vector all = {oldest_first_kind(), batch_kind()};
    return all;
}

} // namespace takt
