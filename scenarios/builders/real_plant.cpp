#include "scenarios/builders/real_plant.hpp"

#include "scenarios/builders/build_calendar.hpp"
#include "scenarios/builders/table_settings.hpp"
#include "scenarios/text/dates.hpp"

#include <cmath>

namespace takt {

Time RealPlant::start_of(int day) const {
    return (day - day_zero - (day_starts > one_day / 2 ? 1 : 0)) * one_day + day_starts;
}

int RealPlant::day_of(Time time) const {
    return day_zero + static_cast<int>((time - start_of(day_zero)) / one_day);
}

RealPlant build_real_plant(const Setting& root, const ActualSequence& actual) {
    RealPlant plant;
    const Setting log = root["actual"];
    plant.day_starts = from_seconds(build_layout(log, root).day_starts_s.value_or(0));
    if (log.has("shortest_stop")) {
        plant.shortest_stop = from_seconds(log["shortest_stop"].number());
    }
    if (!actual.start || !actual.launches.front().time_s) {
        return plant;
    }
    const auto date_of = [&](const ActualLaunch& launch) {
        return *actual.start + static_cast<int>(std::floor(launch.time_s.value() / to_seconds(one_day)));
    };
    plant.day_zero = monday_of(date_of(actual.launches.front())) - 14;
    const Setting assembly = root["shops"]["assembly"];
    const Setting calendar = (assembly.has("calendar") ? assembly : root)["calendar"];
    const Time horizon = (date_of(actual.launches.back()) - plant.day_zero) * one_day + 2 * one_week;
    plant.calendar = build_calendar(calendar, {plant.day_zero, horizon});
    const Node* shifts = calendar.written().find("shifts");
    plant.has_shifts = shifts != nullptr && !shifts->is_null();
    return plant;
}

} // namespace takt
