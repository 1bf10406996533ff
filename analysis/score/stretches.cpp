#include "analysis/score/stretches.hpp"

#include "sim/kpis/kpis.hpp"

#include <limits>
#include <map>

namespace takt {

RealLaunches::RealLaunches(const Plant& plant, std::span<const LaunchedCar> cars) : plant_(plant), cars_(cars) {
    if (std::ranges::none_of(plant.rules, [](const Rule& rule) { return rule.kind->counts_by_day(); })) {
        return; // only such a rule reads the plan, and a year's is large
    }
    plan_.cars.resize(cars.size());
    std::map<std::size_t, std::size_t> day_sizes;
    for (const LaunchedCar& car : cars) {
        plan_.cars[car.planned - 1].options = car.options;
        ++day_sizes[car.book_day];
    }
    std::ranges::transform(day_sizes, std::back_inserter(plan_.day_sizes), [](auto day) { return day.second; });
}

std::vector<Tally> RealLaunches::tallies(std::span<const std::size_t> ends) const {
    LaunchCounter counter(plant_, plan_);
    std::vector<Tally> all;
    Tally before;
    counter.write_to(before);
    std::size_t next = 0;
    for (const std::size_t end : ends) {
        for (; next < end; ++next) {
            const LaunchedCar& car = cars_[next];
            const PlannedCar planned{.options = car.options};
            counter.add({.car = &planned, .planned = car.planned, .position = car.position, .slot = car.position}, 1);
        }
        Tally so_far;
        counter.write_to(so_far);
        all.push_back(so_far - before);
        before = std::move(so_far);
        counter.forget_extremes();
    }
    return all;
}

std::vector<double> sequence_kpis(const Tally& stretch) {
    std::vector<double> values;
    for (const Kpi& kpi : kpis()) {
        const bool known = kpi.of_sequence && (!kpi.over || stretch[Tally::launched] > 0);
        values.push_back(known ? kpi.value(stretch) : std::numeric_limits<double>::quiet_NaN());
    }
    return values;
}

} // namespace takt
