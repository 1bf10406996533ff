#pragma once

#include "cli/commands/command.hpp"

namespace takt {

/// Every command, in the order in which help lists them.
const std::vector<Command>& commands();

// Each is defined in the file of its name.
Command run_command();

Command forecast_command();
Command tune_command();
Command score_command();
Command report_command();
Command check_command();
Command init_command();
Command plan_command();
Command resequence_command();
Command study_command();
Command manual_command();

} // namespace takt
