#include "takt/simulation.hpp"

#include "analysis/experiment/lone_case.hpp"
#include "sim/kpis/kpis.hpp"

namespace takt {

struct Simulation::Prepared {
    Setup setup;

    template <typename AnyPolicy>
    Kpis run(int replication, AnyPolicy& policy) const {
        const std::vector<double> values =
            kpi_values(simulate(users_run_spec(setup, replication), policy).counted, setup);
        Kpis named;
        for (std::size_t kpi = 0; kpi < values.size(); ++kpi) {
            named[kpis()[kpi].name] = values[kpi];
        }
        return named;
    }
};

Simulation::Simulation(const std::filesystem::path& scenario, const std::vector<std::string>& overrides) {
    ScenarioReader reader(scenario, {.set = overrides});
    prepared_ = std::make_shared<const Prepared>(Prepared{set_up_lone_case(reader)});
}

Kpis Simulation::run(int replication) const {
    return prepared_->run(replication, prepared_->setup.scenario->policy);
}

Kpis Simulation::run(int replication, Policy& policy) const {
    return prepared_->run(replication, policy);
}

} // namespace takt
