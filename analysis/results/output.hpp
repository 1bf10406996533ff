#pragma once

#include "analysis/results/case_runs.hpp"

// Output comes first: what limits it, who loses it, and which other figures gain by its loss.
namespace takt {

/// The shop with the longest active periods; or `supply`, when blocked bodies cost assembly more cycles than the
/// slowest shop does, and more than one in a hundred. Empty when assembly does not work at all.
std::string_view bottleneck(const CaseRuns& runs);

/// Whether so many cars are overdue at the end, or so late, that the KPIs of the launched cars mislead.
bool overdue_cars_tell(const CaseRuns& runs);

/// The share of assembly's cycles that blocked bodies cost it. A slow shop upstream would have cost it some of its
/// lost launches anyway, and those do not count.
double share_lost_to_supply(const CaseRuns& runs);

/// Whether that share is above a twentieth.
bool stands_still(const CaseRuns& runs);

/// A line that waits for a blocked car breaks no rule and moves no car from its place, so its figures for overload and
/// stability look better than they are.
bool gains_by_standing(std::size_t kpi);

/// Those KPIs, where that share is above a hundredth.
std::vector<std::size_t> flattered_kpis(const CaseRuns& runs);

/// The KPI that sets cases' output side by side: the cars completed, if they work different hours in the same stretch
/// of the calendar, and else those of a working hour.
const char* output_kpi(const CaseList& cases);

/// The share by which `runs` builds more than `other`; below zero when it builds less.
double output_gain(const CaseRuns& runs, const CaseRuns& other);

/// Whether `runs` builds fewer cars than `rival`, by more than where the cars happen to stand at the horizon.
enum class Shortfall { none, within_noise, real };
Shortfall shortfall(const CaseRuns& runs, const CaseRuns& rival);

} // namespace takt
