#include "sim/supply/causes.hpp"

#include <fmt/format.h>

#include <set>

namespace takt {

std::vector<Cause> causes_of(const Plant& plant) {
    std::vector<Cause> causes;
    std::set<std::string> taken;
    const auto add = [&](Cause::Kind kind, const std::string& name, const std::string& supplier = "") {
        std::string own = name;
        for (int number = 2; !taken.insert(own).second; ++number) {
            own = fmt::format("{} {}", name, number);
        }
        causes.push_back({kind, own, supplier, name});
    };
    for (const KindSpec& disruption : plant.disruptions) {
        const auto option = disruption.settings.given.find("option");
        const bool has_option = option != disruption.settings.given.end();
        add(Cause::Kind::disruption,
            !disruption.name.empty() ? disruption.name
            : has_option
                ? fmt::format("{} of {}", disruption.kind,
                              plant.options.at(static_cast<std::size_t>(std::get<double>(option->second))).name)
                : disruption.kind);
    }
    for (const PartSpec& part : plant.parts) {
        add(Cause::Kind::part, part.name, part.supplier);
    }
    for (const Rule& rule : plant.rules) {
        if (rule.is_forced()) {
            add(Cause::Kind::hard_rule, rule.name);
        }
    }
    if (plant.buffers[paint_to_assembly].settings.given.contains("return_lane.places")) {
        add(Cause::Kind::return_lane, "return lane");
    }
    return causes;
}

} // namespace takt
