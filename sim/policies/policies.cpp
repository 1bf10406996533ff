#include "sim/policies/policies.hpp"

#include "solver/rules/registry.hpp"

namespace takt {

PolicyKind continue_kind(), greedy_kind(), vns_kind(), exact_kind(), rolling_kind();

namespace {

Registry<PolicyKind>& policy_registry() {
    static Registry<PolicyKind> all = {continue_kind, greedy_kind, vns_kind, exact_kind, rolling_kind};
    return all;
}

} // namespace

const std::vector<PolicyKind>& policy_kinds() {
    return policy_registry().all();
}

bool add_policy_kind(PolicyKind (*declare)()) {
    return policy_registry().add(declare);
}

std::unique_ptr<Policy> make_policy(const KindSpec& spec, const Random& stream) {
    return find_kind(policy_kinds(), spec.kind).make(spec.settings, stream);
}

} // namespace takt
