#include "cli/commands.hpp"

namespace takt {

const std::vector<Command>& commands() {
    static const std::vector<Command> all = {plan_command()};
    return all;
}

} // namespace takt
