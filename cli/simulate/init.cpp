#include "analysis/system/output_file.hpp"
#include "cli/commands/commands.hpp"
#include "cli/manual/help.hpp"
#include "cli/plan/table_flags.hpp"
#include "scenarios/cases/scenario_reader.hpp"
#include "scenarios/drafts/draft_scenario.hpp"
#include "scenarios/keys/json_schema.hpp"
#include "scenarios/text/mistakes.hpp"

#include <fmt/format.h>

namespace takt {

namespace embedded {
extern const std::string_view starter_yaml;
} // namespace embedded

namespace {

/// The draft stays even when the table has rows that takt cannot read, as it holds the keys that may mend them.
void check_draft() {
    try {
        ScenarioReader reader("scenario.yaml", {});
        reader.cases();
        print_warnings(reader.warnings());
    } catch (const InputError&) {
        fmt::print("It does not run yet:\n");
        std::fflush(stdout);
        throw;
    }
}

int write_starter(const Arguments& arguments) {
    if (std::filesystem::exists(std::filesystem::symlink_status("scenario.yaml")) && !arguments.has("force")) {
        throw InputError("there is a scenario.yaml here already", "Move it away, or add --force to replace it");
    }
    const auto orders = arguments.value("from");
    for (const Flag& flag : {column_flag(), sheet_flag(), dates_flag(), encoding_flag()}) {
        if (!orders && arguments.has(flag.name)) {
            throw InputError({"--" + flag.name, 0, "there is no table to read", "Name one with --from"});
        }
    }
    const Draft draft =
        orders ? draft_scenario(*orders, requested_layout(arguments)) : Draft{std::string(embedded::starter_yaml), ""};
    write_file("takt.schema.json", scenario_json_schema());
    write_file("scenario.yaml", "# yaml-language-server: $schema=takt.schema.json\n" + draft.yaml);
    fmt::print("{}Wrote scenario.yaml, and takt.schema.json for your editor.\n", draft.summary);
    if (orders) {
        check_draft();
        fmt::print(
            "Next: correct its guesses, and add your scans and stock where its comments show them. Then ask:\n{}",
            planners_questions());
    } else {
        fmt::print(
            "Next: takt run scenario.yaml\n"
            "For your own plant, use `takt init --force --from ORDERS`. `takt --help` lists what you can then ask.\n");
    }
    return 0;
}

} // namespace

Command init_command() {
    return {"init",
            "",
            "Write a commented scenario.yaml into the current folder",
            {{"from", "ORDERS", "Draft it for this order export, in CSV or .xlsx"},
             column_flag(),
             sheet_flag(),
             dates_flag(),
             encoding_flag(),
             {"force", "", "Replace a scenario.yaml that is there"}},
            {"takt init", "takt init --from export.xlsx"},
            write_starter};
}

} // namespace takt
