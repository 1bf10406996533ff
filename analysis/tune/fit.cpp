#include "analysis/tune/fit.hpp"

#include "analysis/results/capacity.hpp"
#include "sim/kpis/kpis.hpp"

#include <cmath>

namespace takt {
namespace {

/// Student's prediction interval. A KPI such as the longest delay is far from normal, so it also takes in every run.
void widen(KpiFit& fit, const CaseRuns& stretches, double confidence) {
    std::vector<double> values;
    for (const auto& [replication, run] : stretches.kpis) {
        values.push_back(run[fit.kpi]);
    }
    const Estimate mean = estimate(values);
    const double half = mean.half_width(confidence) * std::sqrt(static_cast<double>(values.size() + 1));
    values.insert(values.end(), {mean.mean - half, mean.mean + half});
    for (const double value : values) {
        fit.low = std::fmin(fit.low, value);
        fit.high = std::fmax(fit.high, value);
    }
}

} // namespace

std::pair<Time, Time> stretch_like(const SequenceScore& log, const CaseRuns& model) {
    const Plant& plant = model.definition.scenario.plant;
    const Calendar& calendar = plant.shops[assembly_shop].calendar;
    Time first = 0;
    double seconds = log["launched"] / model["launched"] * to_seconds(model.working_time());
    if (log.timed) {
        first = from_seconds(log.cars.front().time_s.value());
        const Time shift = first < 0 ? (-first / one_week + 1) * one_week : 0;
        const Time last = from_seconds(log.cars.back().time_s.value());
        seconds = to_seconds(calendar.worked_by(last + shift) - calendar.worked_by(first + shift)) + model.takt() / 2;
    }
    const Time from = std::max({first, model.warmup.value(), crossing_time(plant, assembly_shop, false)});
    return {from, calendar.when_worked(calendar.worked_by(from) + from_seconds(seconds))};
}

std::vector<KpiFit> fit_of(const SequenceScore& log, const std::vector<CaseRuns>& stretches) {
    constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
    std::vector<KpiFit> fits;
    for (std::size_t kpi = 0; kpi < kpis().size(); ++kpi) {
        if (!std::isnan(log.kpis[kpi]) && (log.timed || kpis()[kpi].name != "launched")) {
            fits.push_back({kpi, log.kpis[kpi], unknown, unknown});
        }
    }
    const CaseRuns& plain = stretches.front();
    for (KpiFit& fit : fits) {
        for (const CaseRuns& runs : stretches) {
            widen(fit, runs, 1 - 0.05 / static_cast<double>(fits.size()));
        }
        // Where a stretch is cut, a count may be one off, and a mean over cars by one car's worth.
        const Kpi& kpi = kpis()[fit.kpi];
        const double one = !kpi.over ? 1 : (kpi.unit == "per 100" ? 100 : 1) / log["launched"];
        fit.low = std::max(0.0, fit.low - one);
        fit.high = kpi.unit == "share" ? std::min(1.0, fit.high + one) : fit.high + one;
        if (!kpi.over) {
            fit = {fit.kpi, fit.actual, std::floor(fit.low), std::ceil(fit.high)};
        }
    }
    // A score takes the line to have a car in every cycle. In a simulation, its stations rest under empty carriers.
    const auto named = [&](const char* kpi) { return std::ranges::find(fits, kpi_index(kpi), &KpiFit::kpi); };
    if (plain["assembly_starved"] > 0.01 && named("violations")->fits()) {
        named("overload_s")->high = std::max(named("overload_s")->high, log["overload_s"]);
    }
    return fits;
}

} // namespace takt
