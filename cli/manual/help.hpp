#pragma once

#include "cli/commands/command.hpp"

namespace takt {

/// "--out DIR"
std::string spelling(const Flag& flag);

/// Its help, and whether it can be repeated.
std::string explanation(const Flag& flag);

/// "takt run SCENARIO [flags]"
std::string synopsis(const Command& command);

/// The jobs of the manual's guides, a line for each, with the command that does it for a `scenario.yaml`.
std::string planners_questions();

std::string program_help();
std::string command_help(const Command& command);

} // namespace takt
