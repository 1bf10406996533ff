#include "analysis/report/report.hpp"
#include "analysis/store/result_files.hpp"
#include "analysis/store/results_folder.hpp"
#include "analysis/study/other_solvers.hpp"
#include "analysis/system/output_file.hpp"
#include "analysis/system/parallel.hpp"
#include "cli/commands/commands.hpp"
#include "cli/plan/plan_request.hpp"
#include "cli/resequence/solver_flags.hpp"
#include "cli/resequence/study_tables.hpp"
#include "cli/terminal/interrupt.hpp"
#include "cli/terminal/progress_bar.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <set>

namespace takt {
namespace {

struct NamedBook {
    std::string name;
    OrderBook book;
};

std::vector<Contender> requested_contenders(const Arguments& arguments) {
    std::vector<Solver> solvers;
    SolverSettings settings;
    std::vector<int> iterations;
    Mistakes mistakes;
    mistakes.at("", 0, [&] { solvers = requested_solvers(arguments, "solvers"); });
    mistakes.at("", 0, [&] { settings = requested_settings(arguments); });
    mistakes.at("", 0, [&] { iterations = requested_iterations(arguments); });
    mistakes.throw_if_any();
    if (solvers.empty()) {
        solvers = {Solver::carry_on, Solver::vns, Solver::hybrid};
    }
    if (arguments.has("all-orders") && std::ranges::count(solvers, Solver::vns) == 0) {
        throw InputError(
            Mistake{"--all-orders", 0, "it tunes the VNS, which is not in the study", "Add vns to --solvers"});
    }
    return contenders(solvers, settings, iterations, arguments.has("all-orders"));
}

/// The file's stem or the folder's name, made unlike the names already `taken`.
std::string instance_name(const std::filesystem::path& path, const std::string& instance,
                          std::set<std::string>& taken) {
    const std::filesystem::path whole = absolute(path).lexically_normal();
    const std::string stem = (whole.has_filename() ? whole.stem() : whole.parent_path().filename()).string();
    const std::string wanted = printable(instance.empty() ? stem : instance);
    std::string name = wanted;
    for (int copy = 2; !taken.insert(name).second; ++copy) {
        name = fmt::format("{}({})", wanted, copy);
    }
    return name;
}

/// One for each operand and each --instance, read as `takt plan` reads its own.
std::vector<NamedBook> requested_books(const Arguments& arguments) {
    const auto instances = arguments.has("instance") ? arguments.values("instance") : std::vector<std::string>{""};
    std::vector<NamedBook> books;
    std::set<std::string> names;
    Mistakes mistakes;
    for (const std::string& path : arguments.operands) {
        for (const std::string& instance : instances) {
            Arguments one = arguments;
            one.operands = {path};
            one.flags["instance"] = {instance};
            mistakes.at(path, 0, [&] { books.push_back({instance_name(path, instance, names), requested_book(one)}); });
        }
    }
    mistakes.throw_if_any();
    return books;
}

std::vector<StudyProblem> pose_problems(const std::vector<NamedBook>& books, std::uint64_t seed, int jobs) {
    fmt::print(stderr, "Planning the days and finding each problem's bounds\n");
    std::vector<StudyInstance> instances(books.size());
    parallel_for(books.size(), jobs, [&](std::size_t index) {
        instances[index] = planned_instance(books[index].name, books[index].book, seed);
    });
    return design_problems(instances, seed, jobs);
}

/// Ctrl-C ends it with the problems that are finished.
Study solve_problems(const std::vector<StudyProblem>& problems, const std::vector<Contender>& solvers,
                     StudyControl control) {
    ProgressBar bar;
    control.progress = [&](std::size_t done) {
        bar.show(static_cast<double>(done) / static_cast<double>(problems.size()),
                 fmt::format("{}/{} problems", done, problems.size()));
    };
    control.stopped = interrupted;
    catch_interrupt();
    return run_study(problems, solvers, control);
}

int run_study_command(const Arguments& arguments) {
    const auto started = std::chrono::steady_clock::now();
    std::vector<Contender> solvers = requested_contenders(arguments);
    const std::uint64_t seed = solvers.front().settings.seed;
    const StudyControl control{.jobs = arguments.jobs(), .seconds = arguments.seconds("time")};
    const std::vector<NamedBook> books = requested_books(arguments);
    StudyRecord record{.command = arguments.command_line(), .seed = seed, .jobs = control.jobs};
    std::vector<std::filesystem::path> inputs;
    for (const auto& [name, book] : books) {
        record.instances.push_back(name);
        inputs.insert(inputs.end(), book.files.begin(), book.files.end());
        print_notes(book.remarks.notes);
        print_warnings(book.remarks.warnings);
    }
    if (const auto folder = arguments.value("export")) {
        export_problems(pose_problems(books, seed, control.jobs), *folder);
        fmt::print("Problems: {}\n", *folder);
        return 0;
    }
    std::optional<std::vector<StudyProblem>> posed;
    if (const auto file = arguments.value("answers")) { // they are checked before earlier results are replaced
        posed = pose_problems(books, seed, control.jobs);
        std::ranges::move(read_answers(*file, *posed, solvers), std::back_inserter(solvers));
        inputs.emplace_back(*file);
    }
    using Earlier = ResultsFolder::Earlier;
    const ResultsFolder folder(arguments.value("out").value_or("study"),
                               arguments.has("force") ? Earlier::replace : Earlier::refuse, inputs);

    const std::vector<StudyProblem> problems = posed ? std::move(*posed) : pose_problems(books, seed, control.jobs);
    const Study study = solve_problems(problems, solvers, control);
    record.complete = study.problems.size() == problems.size();
    record.wall_seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
    write_file(folder / "study.csv", study_csv(study));
    write_study_summary(folder / "summary.json", record);
    fmt::print("{}Report: {}\n", study_tables(study), write_report(folder).string());
    if (!record.complete) {
        fmt::print(stderr, "warning: stopped after {} of {} problems\n", study.problems.size(), problems.size());
    }
    return record.complete ? 0 : 1;
}

} // namespace

Command study_command() {
    std::vector<Flag> flags = {
        {"out", "DIR", "Write the results here (default: study)"},
        {"force", "", "Replace the results that are there"},
        {"solvers", "A,B", "Of hybrid, vns, vns-star, exact and continue (default: continue,vns,hybrid)"},
        {"instance", "NAME", "Which instance of a CSPLib file that has several", true},
        {"ratio", "NAME=N/Q", "The rule for the option in column NAME of a CSV book", true},
        {"iterations", "N,M", "Run the VNS with each of these counts of iterations (default: 100)"},
        {"export", "DIR", "Only write the problems here, as files that `takt resequence` reads"},
        {"answers", "FILE", "Add the orders that solvers of your own found for the exported problems"},
        {"all-orders", "", "Run the VNS with each of the 24 orders of its neighbourhoods"}};
    std::ranges::copy(solver_flags(), std::back_inserter(flags));
    return {.name = "study",
            .operands = "ORDERS...",
            .summary = "Compare solvers on the paper's design of 135 resequencing problems for each instance",
            .flags = flags,
            .examples = {"takt study pb_200_0[1-4].txt --out study --solvers continue,vns,hybrid",
                         "takt study pb_200_01.txt --out tuning --solvers vns --iterations 50,100,150",
                         "takt study pb_200_01.txt --out orders --solvers vns --all-orders"},
            .run = run_study_command};
}

} // namespace takt
