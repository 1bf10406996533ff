#include "analysis/runs/job.hpp"

#include "analysis/runs/breakdown.hpp"
#include "analysis/runs/excerpt.hpp"
#include "analysis/runs/outlook.hpp"
#include "analysis/runs/tracer.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/simulate.hpp"

#include <algorithm>
#include <chrono>
#include <system_error>

namespace takt {
namespace {

class TimedPolicy final : public Policy {
public:
    explicit TimedPolicy(Policy& policy) : policy_(policy) {}

    const DecisionTimes& times() const { return times_; }

    std::int64_t choose(Launch& launch) override {
        const auto started = std::chrono::steady_clock::now();
        const std::int64_t planned = policy_.choose(launch);
        const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
        times_ = {times_.decisions + 1, times_.seconds + seconds, std::max(times_.longest, seconds)};
        return planned;
    }
    int choose_lane(const Bank& bank, const BankBody& body) override { return policy_.choose_lane(bank, body); }
    std::optional<int> choose_return(const Bank& bank) override { return policy_.choose_return(bank); }

private:
    Policy& policy_;
    DecisionTimes times_;
};

RunResult result_of(const RunTallies& tallies, const Setup& setup, const std::vector<double>& own_kpis) {
    const Tally& counted = tallies.counted;
    RunResult result{.kpis = kpi_values(counted, setup, own_kpis),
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
                       const OwnCode& own) {
    const Setup& setup = *job.setup;
    const Scenario& scenario = *setup.scenario;
    RunSpec spec = run_spec(setup, job.replication, own);
    spec.progress = progress;
    Tracer tracer(job.run, scenario.plant, *setup.plan, trace);
    Excerpt excerpt(scenario.plant, *setup.plan, setup.warmup, scenario.horizon);
    if (job.traced) {
        spec.observers.push_back(&tracer);
    }
    if (job.excerpted) {
        spec.observers.push_back(&excerpt);
    }
    const std::unique_ptr<Policy> built_in = own.policy != nullptr ? nullptr : policy_for(spec, scenario.policy);
    Policy& policy = built_in ? *built_in : *own.policy;
    TimedPolicy timed(policy);
    const RunTallies tallies = simulate(spec, is_among(scenario.policy.kind, "continue greedy") ? policy : timed);
    RunResult result = result_of(tallies, setup, own.kpis ? own.kpis() : std::vector<double>{});
    result.deciding = timed.times();
    tracer.flush();
    result.excerpt = job.excerpted ? excerpt.json() : "";
    return result;
}

} // namespace

RunSpec run_spec(const Setup& setup, std::int64_t replication, const OwnCode& own) {
    const Scenario& scenario = *setup.scenario;
    return {.plant = scenario.plant,
            .plan = *setup.plan,
            .seed = scenario.seed,
            .replication = static_cast<std::uint64_t>(replication),
            .warmup = setup.warmup,
            .horizon = scenario.horizon,
            .period_ends = setup.period_ends,
            .observers = Observers(own.observer != nullptr ? 1 : 0, own.observer),
            .own = own.parts};
}

std::vector<double> kpi_values(const Tally& counted, const Setup& setup, const std::vector<double>& own) {
    const Scenario& scenario = *setup.scenario;
    std::vector<double> values = kpi_values(counted);
    std::ranges::copy(own, values.end() - std::ssize(own));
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

RunResult run_job(const Job& job, const TraceSink& trace, const std::function<void(double)>& progress,
                  const OwnCode& own) {
    const auto started = std::chrono::steady_clock::now();
    RunResult result;
    try {
        result = observed_run(job, trace, progress, own);
    } catch (const std::system_error&) {
        throw; // no fault of this run, and the next would fare no better
    } catch (const std::exception& error) {
        result.failure = error.what();
    }
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
    return result;
}

} // namespace takt
