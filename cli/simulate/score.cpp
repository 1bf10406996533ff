#include "cli/commands/commands.hpp"
#include "cli/simulate/experiment_command.hpp"
#include "cli/simulate/outcome_tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace takt {
namespace {

int score_actual(const Arguments& arguments) {
    ExperimentOptions options = experiment_options(arguments);
    ScenarioReader reader(arguments.operands.front(), overrides_of(arguments));
    options.accepted = [&] { print_notes(reader.notes()); };
    const Outcome outcome = score_experiment(reader, options);
    print_warnings(outcome.findings.texts(true));
    fmt::print("{}\n{}\n\nReport: {}\n", score_table(outcome), fmt::join(outcome.findings.texts(false), "\n"),
               (options.out / "report.html").string());
    return 0;
}

} // namespace

Command score_command() {
    return {"score",
            "SCENARIO",
            "Compare the sequence that the plant really launched (`actual`) with the orders, and write its KPIs",
            folder_flags(),
            {"takt score scenario.yaml --out last-week",
             "takt score scenario.yaml --set 'actual={file: launched.csv, columns: {id: VIN}}'"},
            score_actual};
}

} // namespace takt
