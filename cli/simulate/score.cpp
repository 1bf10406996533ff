#include "cli/commands/commands.hpp"
#include "cli/simulate/experiment_command.hpp"
#include "cli/simulate/outcome_tables.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace takt {
namespace {

int score_actual(const Arguments& arguments) {
    ExperimentOptions options = experiment_options(arguments);
    ScenarioReader reader(arguments.operands.front(), overrides_of(arguments));
    options.accepted = [&] { print_notes(reader.notes()); };
    const Outcome outcome = score_experiment(reader, options);
    const OwnKpis of_logs(log_kpi_names());
    print_warnings(outcome.findings.texts(true));
    fmt::print("{}\n{}\n\nReport: {}\n", score_table(outcome), fmt::join(outcome.findings.texts(false), "\n"),
               (options.out / "report.html").string());
    return 0;
}

} // namespace

Command score_command() {
    return {"score",
            "SCENARIO",
            "Report on what the plant really launched (`actual`): its weeks, shifts, stops and suppliers",
            folder_flags(),
            {"takt score scenario.yaml --out last-week", "takt score scenario.yaml --set 'actual.file=scans/*.csv'",
             "takt score scenario.yaml --set 'actual={file: launched.csv, columns: {id: VIN}}'"},
            score_actual};
}

} // namespace takt
