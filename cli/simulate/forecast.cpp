#include "cli/commands/commands.hpp"
#include "cli/simulate/experiment_command.hpp"
#include "cli/simulate/outcome_tables.hpp"

namespace takt {

Command forecast_command() {
    return {"forecast",
            "SCENARIO",
            "Simulate from where the plant stands `now`, say what runs out and when, and write a launch list",
            run_command().flags,
            {"takt forecast shift.yaml", "takt forecast shift.yaml --compare now.parts.roof.trucks.0.at=11:00,10:00"},
            [](const Arguments& arguments) { return conduct(arguments, forecast_experiment, forecast_table); }};
}

} // namespace takt
