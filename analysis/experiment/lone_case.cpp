#include "analysis/experiment/lone_case.hpp"

#include "analysis/campaign/warmup.hpp"
#include "analysis/runs/make_plan.hpp"

#include <stdexcept>

namespace takt {

Setup set_up_lone_case(ScenarioReader& reader, const std::function<void(double)>& progress,
                       const std::function<RunResult(const Job&)>& run_pilot) {
    Setup setup{std::make_shared<const Scenario>(reader.single_case({}).scenario)};
    setup.plan = std::make_shared<const Plan>(make_plan(*setup.scenario->orders, progress));
    if (setup.scenario->warmup) {
        setup.warmup = *setup.scenario->warmup;
    } else {
        const Job pilot = pilot_job(setup.scenario, setup.plan);
        setup.warmup = settling_time(pilot, run_pilot ? run_pilot(pilot) : run_job(pilot, {}, progress));
    }
    return setup;
}

RunSpec users_run_spec(const Setup& setup, std::int64_t replication, const OwnCode& own) {
    if (replication < 1) {
        throw std::invalid_argument("replications count from 1");
    }
    return run_spec(setup, replication, own);
}

} // namespace takt
