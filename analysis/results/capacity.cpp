#include "analysis/results/capacity.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace takt {

double hand_over_pace(const SectionSpec& from, const SectionSpec& to) {
    const double offered = from.cycle.mean();
    const double cycle = to.cycle.mean();
    if (to.stations == 1 || offered >= cycle * to.stations) { // it is empty by then, and waits
        return std::max(offered, cycle);
    }
    const bool fixed = from.cycle.kind() == Distribution::Kind::fixed && to.cycle.kind() == Distribution::Kind::fixed;
    constexpr double near = 0.9; // a random cycle that is well below the next seldom comes too late
    return fixed ? std::ceil(offered / cycle) * cycle : offered < near * cycle ? cycle : offered + cycle / 2;
}

double hourly_capacity(const ShopSpec& shop) {
    double passes = std::numeric_limits<double>::infinity(); // in a second
    for (const SectionSpec& section : shop.sections) {
        double stretch = 1; // working time for each second of running
        for (const FailureSpec& failure : section.failures) {
            stretch += failure.mttr.mean() / failure.mtbf.mean();
        }
        passes = std::min(passes, 1 / (stretch * section.cycle.mean()));
    }
    for (std::size_t next = 1; next < shop.sections.size(); ++next) {
        passes = std::min(passes, 1 / hand_over_pace(shop.sections[next - 1], shop.sections[next]));
    }
    if (const auto& rework = shop.rework; rework && rework->rate > 0) {
        if (rework->places == 0 || rework->repair.mean() > 0) {
            passes =
                std::min(passes, rework->places == 0 ? 0 : rework->places / (rework->rate * rework->repair.mean()));
        }
        passes *= rework->repaint ? 1 - rework->rate : 1;
    }
    return 3600 * passes;
}

double cars_a_week(const ShopSpec& shop) {
    return hourly_capacity(shop) * to_seconds(shop.calendar.weekly_working_time()) / 3600;
}

Time crossing_time(const Plant& plant, std::size_t shops, bool filled) {
    Time time = 0;
    for (std::size_t id = 0; id < shops && time < never; ++id) {
        const ShopSpec& shop = plant.shops[id];
        double seconds = filled && id < plant.buffers.size() ? plant.buffers[id].capacity * shop.takt() : 0;
        for (const SectionSpec& section : shop.sections) {
            seconds += section.stations * section.cycle.mean();
        }
        time = shop.calendar.when_worked(shop.calendar.worked_by(time) + from_seconds(seconds));
    }
    return time;
}

} // namespace takt
