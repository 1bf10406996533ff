#include "analysis/runs/launch_list.hpp"

#include "analysis/runs/make_plan.hpp"
#include "sim/simulate.hpp"
#include "sim/supply/run_logs.hpp"

namespace takt {
namespace {

class LaunchLister final : public Observer {
public:
    LaunchLister(const PlantState& state, const Plan& plan, LaunchList& list)
        : launched_(std::ssize(state.launched)), orders_(std::ssize(plan.cars)), list_(list) {}

    void car(const Body& body) override {
        const CarOrder& order = *body.order;
        const Time time = body.entered[assembly_shop];
        if (order.position > launched_ && order.planned > orders_) {
            list_.orders_end = std::min(time, list_.orders_end.value_or(never));
        } else if (order.position > launched_) {
            list_.launches.push_back({order.position, order.car->id, time});
        }
    }

private:
    std::int64_t launched_;
    std::int64_t orders_;
    LaunchList& list_;
};

void take_mean(Distribution& duration) {
    duration = Distribution(duration.mean());
}

} // namespace

Plant without_chance(Plant plant) {
    for (ShopSpec& shop : plant.shops) {
        take_mean(shop.purge);
        for (SectionSpec& section : shop.sections) {
            take_mean(section.cycle);
            section.failures.clear();
        }
        if (shop.rework) {
            shop.rework->rate = 0;
            take_mean(shop.rework->repair);
        }
    }
    for (PartSpec& part : plant.parts) {
        part.late_rate = 0;
    }
    std::erase_if(plant.disruptions,
                  [](const KindSpec& disruption) { return !log_of(disruption) || disruption.settings.find(resample); });
    for (KindSpec& replay : plant.disruptions) {
        for (auto& [name, value] : replay.settings.given) {
            if (auto* log = std::get_if<std::shared_ptr<const Log>>(&value)) {
                Log begun = **log;
                std::erase_if(begun.rows, [&](const LoggedBlock& row) { return row.from > plant.start->time; });
                *log = std::make_shared<const Log>(std::move(begun));
            }
        }
    }
    return plant;
}

LaunchList launch_list(const Scenario& scenario, const OwnCode& own) {
    const Plant plant = without_chance(scenario.plant);
    const Plan plan = make_plan(*scenario.orders, [](double /*done*/) {});
    LaunchList list;
    LaunchLister lister(*plant.start, plan, list);
    try {
        const RunSpec spec{plant,     plan, scenario.seed, 1, plant.start->time, scenario.horizon, {},
                           {&lister}, {},   own.parts};
        own.policy != nullptr ? simulate(spec, *own.policy) : simulate(spec, scenario.policy);
    } catch (const std::runtime_error& deadlock) {
        return {.failure = deadlock.what()};
    }
    std::ranges::sort(list.launches, {}, &ListedLaunch::position);
    for (std::size_t place = 0; place < list.launches.size(); ++place) { // without gaps for the repeated orders
        list.launches[place].position = std::ssize(plant.start->launched) + 1 + static_cast<std::int64_t>(place);
    }
    return list;
}

} // namespace takt
