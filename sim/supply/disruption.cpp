#include "sim/supply/disruption.hpp"

#include "sim/supply/foresight.hpp"

namespace takt {

DisruptionKind blocking_kind(), shortage_kind();

namespace {

std::vector<DisruptionKind (*)()>& disruption_declarations() {
    static std::vector all = {blocking_kind, shortage_kind, replay_kind};
    return all;
}

} // namespace

bool add_disruption_kind(DisruptionKind (*declare)()) {
    disruption_declarations().push_back(declare);
    return true;
}

const std::vector<DisruptionKind>& disruption_kinds() {
    static const auto all = [] {
        std::vector<DisruptionKind> kinds;
        for (const auto declare : disruption_declarations()) {
            DisruptionKind& kind = kinds.emplace_back(declare());
            kind.settings.insert(kind.settings.end(), {Foresight::eta, Foresight::notice});
        }
        return kinds;
    }();
    return all;
}

} // namespace takt
