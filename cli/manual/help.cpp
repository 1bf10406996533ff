#include "cli/manual/help.hpp"

#include "cli/commands/commands.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace takt {

std::string spelling(const Flag& flag) {
    return "--" + flag.name + (flag.value.empty() ? "" : " " + flag.value);
}

std::string explanation(const Flag& flag) {
    return flag.help + (flag.repeats ? " (can be repeated)" : "");
}

std::string synopsis(const Command& command) {
    return "takt " + command.name + (command.operands.empty() ? "" : " " + command.operands) +
           (command.flags.empty() ? "" : " [flags]");
}

std::string planners_questions() {
    const std::vector<std::pair<std::string, std::string>> questions = {
        {"How did last week go?", "score scenario.yaml --out week"},
        {"How often are our cars blocked?", "tune scenario.yaml --out fit"},
        {"Would resequencing pay?", "run scenario.yaml --compare policy.kind=continue,rolling --out policy"},
        {"How much buffer or stock is enough?",
         "run scenario.yaml --sweep buffers.paint_to_assembly.capacity=20..120:20"},
        {"In which order should we build tomorrow?", "plan scenario.yaml --out plan.csv"},
        {"A truck is late. Will the line stop?", "forecast scenario.yaml --out shift"}};
    std::string text;
    for (const auto& [question, command] : questions) {
        text += fmt::format("  - {:<42}takt {}\n", question, command);
    }
    return text;
}

std::string program_help() {
    std::string text = "takt simulates a car plant and resequences its launches when parts go missing.\n\n"
                       "`takt init --from ORDERS` drafts a scenario.yaml from your order export. Then ask:\n" +
                       planners_questions() + "\nUsage: takt COMMAND ...\n\nCommands:\n";
    for (const Command& command : commands()) {
        text += fmt::format("  {:<12}{}\n", command.name, command.summary);
    }

    return text +
           "\n`takt COMMAND --help` lists a command's flags and examples, and `takt --version` prints the version.\n"
           "Exit status: 0 done, 2 bad input or usage, 1 any other failure.\n";
}

std::string command_help(const Command& command) {
    std::string text = fmt::format("{}.\n\nUsage: {}\n", command.summary, synopsis(command));
    text += command.flags.empty() ? "" : "\nFlags:\n";
    for (const Flag& flag : command.flags) {
        text += fmt::format("  {:<22} {}\n", spelling(flag), explanation(flag));
    }
    return text + fmt::format("\nExamples:\n  {}\n", fmt::join(command.examples, "\n  "));
}

} // namespace takt
