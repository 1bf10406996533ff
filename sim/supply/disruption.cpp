#include "sim/supply/disruption.hpp"

#include "sim/supply/foresight.hpp"
#include "solver/rules/registry.hpp"

namespace takt {

DisruptionKind blocking_kind(), shortage_kind();

namespace {

Registry<DisruptionKind>& disruption_registry() {
    static Registry<DisruptionKind> all = {blocking_kind, shortage_kind, replay_kind};
    return all;
}

} // namespace

bool add_disruption_kind(DisruptionKind (*declare)()) {
    return disruption_registry().add(declare);
}

const std::vector<DisruptionKind>& disruption_kinds() {
    static const auto all = [] {
        std::vector kinds = disruption_registry().all();
        for (DisruptionKind& kind : kinds) {
            kind.settings.insert(kind.settings.end(), {Foresight::eta, Foresight::notice});
        }
        return kinds;
    }();
    return all;
}

} // namespace takt
