#include "scenarios/builders/scenario.hpp"

namespace takt {

double Scenario::stretches_in_a_year(Time counted_from) const {
    constexpr double weeks = 52;
    const Time counted = horizon - counted_from;
    if (counted % one_week == 0) {
        return weeks * static_cast<double>(one_week) / static_cast<double>(counted);
    }
    const Calendar& calendar = plant.shops[assembly_shop].calendar;
    const Time week = calendar.weekly_working_time();
    const Time worked = calendar.worked_by(horizon) - calendar.worked_by(counted_from);
    return week > 0 && worked > 0 ? weeks * to_seconds(week) / to_seconds(worked)
                                  : weeks * to_seconds(one_week) / to_seconds(counted);
}

} // namespace takt
