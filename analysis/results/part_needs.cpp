#include "analysis/results/part_needs.hpp"

#include "analysis/results/capacity.hpp"

#include <cmath>
#include <limits>

namespace takt {

std::vector<PartNeed> part_needs(const Scenario& scenario, const std::vector<double>& shares) {
    const Plant& plant = scenario.plant;
    const Calendar& calendar = plant.shops[assembly_shop].calendar;
    const double weekly = cars_a_week(std::ranges::min(plant.shops, {}, cars_a_week));
    const double pace = weekly > 0 ? weekly / to_seconds(calendar.weekly_working_time()) : 0; // in a working second
    const Time first_launch = std::min(scenario.horizon, crossing_time(plant, assembly_shop, false));
    const Time launching = calendar.worked_by(scenario.horizon) - calendar.worked_by(first_launch);
    std::vector<PartNeed> all;
    for (const PartSpec& part : plant.parts) {
        PartNeed& need = all.emplace_back(PartNeed{&part, shares.at(all.size())});
        need.needs = std::round(need.share * pace * to_seconds(part.every > 0 ? part.every + part.lead : launching));
        need.has = part.stock ? static_cast<double>(*part.stock) : std::numeric_limits<double>::infinity();
        for (const ListedTruck& truck : part.trucks) {
            need.has += part.every == 0 && truck.at < scenario.horizon ? static_cast<double>(truck.quantity) : 0;
        }
    }
    std::ranges::stable_sort(all, {}, [](const PartNeed& need) { return need.has / std::max(1.0, need.needs); });
    return all;
}

} // namespace takt
