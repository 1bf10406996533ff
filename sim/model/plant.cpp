#include "sim/model/plant.hpp"

#include <algorithm>

namespace takt {

double ShopSpec::takt() const {
    double slowest = 0;
    for (const SectionSpec& section : sections) {
        slowest = std::max(slowest, section.cycle.mean());
    }
    return slowest;
}

int ShopSpec::stations() const {
    int total = 0;
    for (const SectionSpec& section : sections) {
        total += section.stations;
    }
    return total;
}

StationWork station_work(RatioRule rule, double cycle, std::optional<double> with, std::optional<double> without,
                         std::optional<double> length) {
    StationWork work;
    work.without = without.value_or(cycle * (rule.window - rule.most) / rule.window);
    work.with = with.value_or(work.without + cycle);
    work.length = length.value_or(cycle + rule.most * std::max(0.0, work.with - cycle));
    return work;
}

std::shared_ptr<const Log> log_of(const KindSpec& disruption) {
    for (const auto& [name, value] : disruption.settings.given) {
        if (const auto* log = std::get_if<std::shared_ptr<const Log>>(&value)) {
            return *log;
        }
    }
    return nullptr;
}

std::vector<std::shared_ptr<const Log>> Plant::logs() const {
    std::vector<std::shared_ptr<const Log>> all(disruptions.size());
    std::ranges::transform(disruptions, all.begin(), log_of);
    std::erase(all, nullptr);
    return all;
}

bool Plant::has_chance() const {
    const auto random = [](const Distribution& time) { return time.kind() != Distribution::Kind::fixed; };
    return !disruptions.empty() || std::ranges::any_of(parts, [](const PartSpec& part) {
        return part.late_rate > 0;
    }) || std::ranges::any_of(shops, [&](const ShopSpec& shop) {
        return random(shop.purge) || shop.rework || std::ranges::any_of(shop.sections, [&](const SectionSpec& section) {
                   return random(section.cycle) || !section.failures.empty();
               });
    });
}

bool Plant::cut_at(BufferId buffer) const {
    return buffers[buffer].capacity == 0 && !shops[buffer].calendar.can_hand_over_to(shops[buffer + 1].calendar);
}

} // namespace takt
