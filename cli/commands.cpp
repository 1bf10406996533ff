#include "cli/commands.hpp"

namespace takt {

const std::vector<Command>& commands() {
    static const std::vector<Command> all = {};
    return all;
}

} // namespace takt
