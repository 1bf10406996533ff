#include "analysis/tune/goal.hpp"

#include "analysis/results/figures.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

/// Relative, so that KPIs in different units can be weighed together.
double relative_distance(double value, double target) {
    return std::abs(value - target) / (target == 0 ? 1 : std::abs(target));
}

/// Whether each target lies within half a percent of its KPI, or within an interval of so many `variances` of its mean.
/// A target from a real sequence adds the variance of one run of that length. To either is added the target's `grain`,
/// if there is one.
bool reproduces(const Tuning& tuning, const CaseRuns& runs, double confidence, double variances,
                std::span<const double> grain = {}) {
    constexpr double close = 0.005;
    for (std::size_t index = 0; index < tuning.targets.size(); ++index) {
        const KpiTarget& target = tuning.targets[index];
        const Estimate found = runs.mean(target.kpi);
        const double simulated_cars = runs["launched"] * static_cast<double>(runs.kpis.size());
        const double spread =
            std::sqrt(variances + (target.observed_cars > 0 ? simulated_cars / target.observed_cars : 0));
        const double allowed =
            std::fmax(close * (target.value == 0 ? 1 : std::abs(target.value)), spread * found.half_width(confidence));
        if (std::isnan(found.mean) ||
            std::abs(found.mean - target.value) > allowed + (grain.empty() ? 0 : grain[index])) {
            return false;
        }
    }
    return true;
}

} // namespace

std::vector<KpiTarget> targets_from(const SequenceScore& actual) {
    std::vector<KpiTarget> targets;
    for (const char* kpi : {"in_sequence", "mean_displacement"}) {
        targets.push_back({kpi_index(kpi), actual[kpi], actual["launched"]});
    }
    return targets;
}

Merit merit_of(const Tuning& tuning, const CaseRuns& runs) {
    const auto unknown = [&](std::size_t kpi) { return std::isnan(runs.mean(kpi).mean); };
    if (!runs.failures.empty() || std::ranges::any_of(goal_kpis(tuning), unknown)) {
        return {std::numeric_limits<double>::infinity(), 0};
    }
    Merit merit;
    for (const KpiLimit& limit : tuning.limits) {
        if (const double mean = runs.mean(limit.kpi).mean; !limit.holds(mean)) {
            merit.excess += relative_distance(mean, limit.value) + 1e-12; // a strict limit is missed by nothing
        }
    }
    for (const KpiTarget& target : tuning.targets) {
        constexpr double least_noise = 0.0005; // of the target, for a KPI that has none or a single replication
        const Estimate found = runs.mean(target.kpi);
        merit.objective = std::hypot(merit.objective, relative_distance(found.mean, target.value));
        merit.misses.push_back(
            {found.mean - target.value,
             std::fmax(found.standard_error, least_noise * (target.value == 0 ? 1 : std::abs(target.value)))});
    }
    if (tuning.targets.empty()) {
        const double value = tuning.goal_kpi
                                 ? runs.mean(*tuning.goal_kpi).mean
                                 : std::strtod(runs.definition.factors[tuning.goal_key].json.c_str(), nullptr);
        merit.objective = tuning.maximise ? -value : value;
    }
    return merit;
}

bool confirms(const Tuning& tuning, const CaseRuns& fresh, const CaseRuns& trial, std::span<const double> grain) {
    constexpr double confidence = 0.99; // so that a true match is seldom called infeasible
    const double variances =
        1 + static_cast<double>(fresh.kpis.size()) / static_cast<double>(std::max<std::size_t>(1, trial.kpis.size()));
    return merit_of(tuning, fresh).excess == 0 && reproduces(tuning, fresh, confidence, variances, grain);
}

Tuning tightened(Tuning tuning, const CaseRuns& fresh, const CaseRuns& trial) {
    for (KpiLimit& limit : tuning.limits) {
        if (const double mean = fresh.mean(limit.kpi).mean; !fresh.kpis.empty() && !limit.holds(mean)) {
            limit.value += trial.mean(limit.kpi).mean - mean;
        }
    }
    return tuning;
}

bool as_good(const Tuning& tuning, const CaseRuns& rival, const CaseRuns& winner) {
    const Merit merit = merit_of(tuning, rival);
    if (merit.excess > 0 ||
        (merit.objective == merit_of(tuning, winner).objective && merit_of(tuning, winner).excess == 0)) {
        return merit.excess == 0;
    }
    if (!tuning.targets.empty()) {
        return reproduces(tuning, rival, 0.95, 1);
    }
    if (!tuning.goal_kpi) {
        return false;
    }
    const Estimate difference = rival.less(winner, *tuning.goal_kpi);
    return difference.degrees_of_freedom > 0 && !difference.differs_from_zero();
}

std::vector<std::size_t> goal_kpis(const Tuning& tuning) {
    std::vector<std::size_t> named;
    const auto add = [&](std::size_t kpi) {
        if (std::ranges::count(named, kpi) == 0) {
            named.push_back(kpi);
        }
    };
    if (tuning.goal_kpi) {
        add(*tuning.goal_kpi);
    }
    std::ranges::for_each(tuning.targets, add, &KpiTarget::kpi);
    std::ranges::for_each(tuning.limits, add, &KpiLimit::kpi);
    return named.empty() ? std::vector{kpi_index("throughput_per_hour")} : named;
}

std::string describe_goal(const Tuning& tuning) {
    std::vector<std::string> parts;
    for (const KpiTarget& target : tuning.targets) {
        parts.push_back(fmt::format("{} = {}", kpis()[target.kpi].name,
                                    tuning.match_actual ? figure_of(kpis()[target.kpi], target.value)
                                                        : typed_kpi_value(target.kpi, target.value)));
    }
    std::string text = parts.empty()
                           ? (tuning.maximise ? "maximise " : "minimise ") + tuning.goal
                           : fmt::format("match {}{}", tuning.match_actual ? "the actual sequence, which has " : "",
                                         fmt::join(parts, " and "));
    for (const KpiLimit& limit : tuning.limits) {
        text += fmt::format("{} {} {}", &limit == &tuning.limits.front() ? ", with" : " and", kpis()[limit.kpi].name,
                            limit.text());
    }
    return text;
}

} // namespace takt
