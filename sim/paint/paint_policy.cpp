#include "sim/paint/paint_policy.hpp"

#include "sim/dispatch/bank_rules.hpp"
#include "solver/rules/registry.hpp"

namespace takt {

PaintPolicyKind batch_kind();

namespace {

class OldestFirst final : public PaintPolicy {
public:
    Body& choose(const Buffer& buffer, const BankLanes* /*bank*/, int /*colour*/) override {
        return *buffer.reachable().front();
    }
    int lane_for(const BankLanes& bank, const Body& body) override { return spreading_lane(bank, body); }
};

Registry<PaintPolicyKind>& paint_registry() {
    static Registry<PaintPolicyKind> all = {oldest_first_kind, batch_kind};
    return all;
}

} // namespace

PaintPolicyKind oldest_first_kind() {
    return {{"continue", "painting in planned order"},
            [](const Settings&) -> std::unique_ptr<PaintPolicy> { return std::make_unique<OldestFirst>(); }};
}

bool add_paint_policy_kind(PaintPolicyKind (*declare)()) {
    return paint_registry().add(declare);
}

const std::vector<PaintPolicyKind>& paint_policy_kinds() {
    return paint_registry().all();
}

} // namespace takt
