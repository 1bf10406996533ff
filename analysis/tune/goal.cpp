#include "analysis/tune/goal.hpp"

#include "analysis/experiment/figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

/// Relative, so that KPIs in different units can be weighed together.
double relative_distance(double value, double target) {
    return std::abs(value - target) / (target == 0 ? 1 : std::abs(target));
}

bool reproduces(const KpiTarget& target, const CaseRuns& runs) {
    constexpr double close = 0.01;
    // The setting was fitted to other noisy runs, so two errors add up.
    const Estimate found = runs.mean(target.kpi);
    return relative_distance(found.mean, target.value) <= close ||
           std::abs(found.mean - target.value) <= std::sqrt(2.0) * found.half_width();
}

} // namespace

Merit merit_of(const Tuning& tuning, const CaseRuns& runs) {
    if (runs.kpis.empty() || !runs.failures.empty()) {
        return {std::numeric_limits<double>::infinity(), 0};
    }
    Merit merit;
    for (const KpiLimit& limit : tuning.limits) {
        if (const double mean = runs.mean(limit.kpi).mean; !limit.holds(mean)) {
            merit.excess += relative_distance(mean, limit.value) + 1e-12; // a strict limit is missed by nothing
        }
    }
    for (const KpiTarget& target : tuning.targets) {
        merit.objective = std::hypot(merit.objective, relative_distance(runs.mean(target.kpi).mean, target.value));
    }
    if (tuning.targets.empty()) {
        const double value = tuning.goal_kpi
                                 ? runs.mean(*tuning.goal_kpi).mean
                                 : std::strtod(runs.definition.factors[tuning.goal_key].json.c_str(), nullptr);
        merit.objective = tuning.maximise ? -value : value;
    }
    return merit;
}

bool meets_goal(const Tuning& tuning, const CaseRuns& runs) {
    return merit_of(tuning, runs).excess == 0 &&
           std::ranges::all_of(tuning.targets, [&](const KpiTarget& target) { return reproduces(target, runs); });
}

bool as_good(const Tuning& tuning, const CaseRuns& rival, const CaseRuns& winner) {
    const Merit merit = merit_of(tuning, rival);
    if (merit.excess > 0 || merit == merit_of(tuning, winner)) {
        return merit.excess == 0;
    }
    if (!tuning.targets.empty()) {
        return meets_goal(tuning, rival);
    }
    if (!tuning.goal_kpi) {
        return false;
    }
    const Estimate difference = rival.less(winner, *tuning.goal_kpi);
    return difference.degrees_of_freedom > 0 && !difference.differs_from_zero();
}

std::string describe_goal(const Tuning& tuning) {
    std::vector<std::string> parts;
    for (const KpiTarget& target : tuning.targets) {
        parts.push_back(fmt::format("{} = {}", kpis()[target.kpi].name, target.value));
    }
    std::string text = parts.empty() ? (tuning.maximise ? "maximise " : "minimise ") + tuning.goal
                                     : fmt::format("match {}", fmt::join(parts, " and "));
    for (const KpiLimit& limit : tuning.limits) {
        text += fmt::format("{} {} {}{} {}", &limit == &tuning.limits.front() ? ", with" : " and",
                            kpis()[limit.kpi].name, limit.upper ? "<" : ">", limit.strict ? "" : "=", limit.value);
    }
    return text;
}

std::string describe_result(const Tuning& tuning, const CaseRuns& runs) {
    std::vector<std::string> parts;
    const auto add = [&](std::size_t index) {
        const Kpi& kpi = kpis()[index];
        const ShownUnit unit(kpi, runs.mean(index).mean);
        const std::string part = fmt::format("{} is {} {}", kpi.name, unit.figure(runs.mean(index)), unit.name);
        if (std::ranges::count(parts, part) == 0) {
            parts.push_back(part);
        }
    };
    if (tuning.goal_kpi) {
        add(*tuning.goal_kpi);
    }
    std::ranges::for_each(tuning.targets, add, &KpiTarget::kpi);
    std::ranges::for_each(tuning.limits, add, &KpiLimit::kpi);
    if (parts.empty()) {
        add(kpi_index("throughput_per_hour"));
    }
    return fmt::to_string(fmt::join(parts, " and "));
}

} // namespace takt
