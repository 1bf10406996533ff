#include "analysis/runs/job.hpp"

#include "analysis/runs/breakdown.hpp"
#include "analysis/runs/excerpt.hpp"
#include "analysis/runs/outlook.hpp"
#include "analysis/runs/tracer.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/simulate.hpp"

#include <chrono>
#include <system_error>

namespace takt {
namespace {

RunResult result_of(const RunTallies& tallies, const Setup& setup) {
    const Tally& counted = tallies.counted;
    RunResult result{.kpis = kpi_values(counted, setup),
                     .breakdown = breakdown_of(counted, setup.scenario->plant),
                     .overload = counted.overload,
                     .delays = {counted.delays.begin(), counted.delays.end()}};

    for (const Tally& period : tallies.periods) {
        for (const Kpi& kpi : kpis()) {
            if (kpi.in_series) {
                result.series.push_back(kpi.value(period));
            }
        }
        result.series.push_back(period[Tally::blocks_begun]);
        result.series.push_back(period[Tally::down_seconds]);
    }
    const Scenario& scenario = *setup.scenario;
    result.outlook = scenario.from_now ? write_outlook(outlook_of(tallies, scenario.plant)) : "";
    return result;
}

RunResult observed_run(const Job& job, const TraceSink& trace, const std::function<void(double)>& progress,
                       Policy* policy) {
    const Setup& setup = *job.setup;
    const Scenario& scenario = *setup.scenario;
    RunSpec spec = run_spec(setup, job.replication);
    spec.progress = progress;
    Tracer tracer(job.run, scenario.plant, *setup.plan, trace);
    Excerpt excerpt(scenario.plant, *setup.plan, setup.warmup, scenario.horizon);
    if (job.traced) {
        spec.observers.push_back(&tracer);
    }
    if (job.excerpted) {
        spec.observers.push_back(&excerpt);
    }
    RunResult result = result_of(policy != nullptr ? simulate(spec, *policy) : simulate(spec, scenario.policy), setup);
    tracer.flush();
    result.excerpt = job.excerpted ? excerpt.json() : "";
    return result;
}

} // namespace

RunSpec run_spec(const Setup& setup, std::int64_t replication) {
    const Scenario& scenario = *setup.scenario;
    return {scenario.plant, *setup.plan,      scenario.seed,    static_cast<std::uint64_t>(replication),
            setup.warmup,   scenario.horizon, setup.period_ends};
}

std::vector<double> kpi_values(const Tally& counted, const Setup& setup) {
    const Scenario& scenario = *setup.scenario;
    std::vector<double> values = kpi_values(counted);
    values[kpi_index("cost")] =
        scenario.costs ? scenario.costs->total(values, scenario.stretches_in_a_year(setup.warmup)) : 0;
    return values;
}

const std::vector<std::string>& series_columns() {
    static const auto columns = [] {
        std::vector<std::string> names;
        for (const Kpi& kpi : kpis()) {
            if (kpi.in_series) {
                names.push_back(kpi.name);
            }
        }
        names.emplace_back("blocks_begun");
        names.emplace_back("down_s");
        return names;
    }();
    return columns;
}

RunResult run_job(const Job& job, const TraceSink& trace, const std::function<void(double)>& progress, Policy* policy) {
    const auto started = std::chrono::steady_clock::now();
    RunResult result;
    try {
        result = observed_run(job, trace, progress, policy);
    } catch (const std::system_error&) {
        throw; // no fault of this run, and the next would fare no better
    } catch (const std::exception& error) {
        result.failure = error.what();
    }
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
    return result;
}

} // namespace takt
