#include "cli/commands/commands.hpp"

namespace takt {

const std::vector<Command>& commands() {
    static const std::vector<Command> all = {
        run_command(),  forecast_command(),   tune_command(), score_command(), report_command(), check_command(),
        init_command(), resequence_command(), plan_command(), study_command(), manual_command(),
    };
    return all;
}

} // namespace takt
