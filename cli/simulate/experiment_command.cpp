#include "cli/simulate/experiment_command.hpp"

#include "analysis/runs/mpi_executor.hpp"
#include "cli/terminal/interrupt.hpp"
#include "cli/terminal/progress_bar.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace takt {
namespace {

Outcome with_progress(Experiment* experiment, ScenarioReader& reader, Executor& executor, ExperimentOptions options) {
    ProgressBar bar;
    options.accepted = [&] { print_notes(reader.notes()); };
    options.progress = [&](double done, const std::string& stage) {
        if (interrupted()) {
            throw std::runtime_error(
                "interrupted. The finished runs are kept: repeat the command with --resume, and without --force");
        }
        bar.show(done, stage);
    };
    options.stopped = interrupted;
    catch_interrupt();
    return experiment(reader, executor, options);
}

/// Returns how many there were.
std::size_t print_failures(const Outcome& outcome) {
    constexpr std::size_t most_printed = 10;
    std::size_t failures = 0;
    for (std::size_t id = 0; id < outcome.cases.size(); ++id) {
        if (outcome.tune && id != outcome.tune->confirmed) {
            continue; // a trial that fails is a bad trial, and the warnings count it
        }
        const CaseRuns& runs = outcome.cases[id];
        for (const auto& [replication, message] : runs.failures) {
            if (++failures <= most_printed) {
                fmt::print(stderr, "error: case {} ({}), seed {}, replication {}: {}\n", id, runs.label(),
                           runs.definition.scenario.seed, replication, message);
            }
        }
    }
    if (failures > most_printed) {
        fmt::print(stderr, "error: {} runs failed in all; summary.json lists them\n", failures);
    }
    return failures;
}

} // namespace

Flag set_flag() {
    return {"set", "KEY=VALUE", "Replace or add a dotted scenario key; the value is YAML", true};
}

std::vector<Flag> folder_flags() {
    return {{"out", "DIR", "The results folder (default: results)"},
            set_flag(),
            {"force", "", "Replace earlier results in the folder"}};
}

std::vector<Flag> experiment_flags() {
    std::vector<Flag> flags = folder_flags();
    flags.push_back({"resume", "", "Make only the runs that the folder lacks"});
    flags.push_back(jobs_flag());
    flags.push_back({"mpi", "", "Under mpirun: rank 0 deals the runs to the other ranks"});
    return flags;
}

ExperimentOptions experiment_options(const Arguments& arguments) {
    using Earlier = ResultsFolder::Earlier;
    if (arguments.has("force") && arguments.has("resume")) {
        throw InputError("--force starts afresh and --resume goes on", "Give only one of them");
    }
    return {.out = arguments.value("out").value_or("results"),
            .earlier = arguments.has("force")    ? Earlier::replace
                       : arguments.has("resume") ? Earlier::keep
                                                 : Earlier::refuse,
            .trace = arguments.has("trace"),
            .threads = arguments.jobs(),
            .command = arguments.command_line()};
}

Overrides overrides_of(const Arguments& arguments) {
    return {arguments.values("set"), arguments.value("compare"), arguments.values("sweep")};
}

int conduct(const Arguments& arguments, Experiment* experiment, std::string (*table)(const Outcome&)) {
    const ExperimentOptions options = experiment_options(arguments);
    const auto executor = arguments.has("mpi") ? join_mpi(options.threads) : make_thread_executor(options.threads);
    if (!executor) {
        return 0; // a rank that has made its runs
    }
    ScenarioReader reader(arguments.operands.front(), overrides_of(arguments));
    const Outcome outcome = with_progress(experiment, reader, *executor, options);

    print_warnings(outcome.findings.texts(true));
    const Timing& timing = outcome.timing;
    fmt::print("{}\n{}\n\n{} {} in {:.1f} s{}. Report: {}\n", table(outcome),
               fmt::join(outcome.findings.texts(false), "\n"), timing.runs_made, timing.runs_made == 1 ? "run" : "runs",
               timing.wall_seconds,
               timing.runs_resumed > 0 ? fmt::format(", and {} kept from before", timing.runs_resumed) : "",
               (options.out / "report.html").string());
    return print_failures(outcome) > 0 ? 1 : 0;
}

} // namespace takt
