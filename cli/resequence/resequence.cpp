#include "analysis/planning/rule_json.hpp"
#include "analysis/study/answer_object.hpp"
#include "analysis/study/time_limit.hpp"
#include "analysis/system/output_file.hpp"
#include "analysis/system/parallel.hpp"
#include "cli/commands/commands.hpp"
#include "cli/resequence/resequence_answer.hpp"
#include "cli/resequence/solver_flags.hpp"
#include "scenarios/problems/problem_lines.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/text/words.hpp"
#include "solver/exact/sequencing_model.hpp"
#include "solver/model/names.hpp"

#include <fmt/format.h>

#include <atomic>
#include <iostream>
#include <mutex>
#include <sstream>
#include <system_error>

namespace takt {
namespace {

/// How every problem of this call is to be answered.
struct Service {
    SolverSettings settings;
    std::optional<double> seconds;
    bool pareto = false;
    bool json = false;
    int jobs = 1;

    /// An order that breaks a hard rule is given all the same. That is said on standard error, and raises the `status`.
    std::string answer(const NamedProblem& named, std::atomic<int>& status) const {
        const auto judge = [&](const Answer& best) {
            if (const std::string broken = broken_hard_rules(rules_in(named, best.order)); !broken.empty()) {
                fmt::print(stderr, "error: in the best order found, {}\n", broken);
                int sound = 0;
                status.compare_exchange_strong(sound, 1);
            }
        };
        const SolverSettings timed = with_time_limit(settings, seconds);
        if (pareto) {
            const ParetoFront front = pareto_front(named.problem, timed);
            judge(front.answers.front());
            return (json ? front_json : front_text)(named, front);
        }
        const Answer best = solve(named.problem, timed);
        judge(best);
        return (json ? answer_json : answer_text)(named, best);
    }
};

template <typename Value>
Value only_one(const std::vector<Value>& values, const std::string& flag, Value fallback) {
    if (values.size() > 1) {
        throw InputError(Mistake{flag, 0, "it takes one value here", "`takt study` compares several"});
    }
    return values.empty() ? fallback : values.front();
}

Service requested_service(const Arguments& arguments) {
    Service service{.pareto = arguments.has("pareto"), .json = arguments.has("json")};
    SolverSettings& settings = service.settings;
    Mistakes mistakes;
    const auto read = [&](const auto& flags) { mistakes.at("", 0, flags); };
    read([&] { settings = requested_settings(arguments); });
    read([&] { settings.solver = only_one(requested_solvers(arguments, "solver"), "--solver", settings.solver); });
    read([&] { settings.iterations = only_one(requested_iterations(arguments), "--iterations", settings.iterations); });
    read([&] { service.seconds = arguments.seconds("time"); });
    read([&] { service.jobs = arguments.jobs(); });
    mistakes.throw_if_any();
    settings.solver = service.pareto ? Solver::hybrid : settings.solver;
    return service;
}

void note_idle_flags(const Arguments& arguments, const Service& service) {
    if (service.pareto && arguments.has("solver")) {
        fmt::print(stderr, "note: --pareto has a search of its own, so --solver plays no part\n");
    }
    for (const char* flag : {"iterations", "order", "start"}) {
        if (arguments.has(flag) && !is_vns(service.settings.solver)) {
            fmt::print(stderr, "note: --{} counts only with --solver vns or vns-star\n", flag);
        }
    }
}

/// Prints texts in the order of their turns, each as soon as all before it are in.
class AnswerQueue {
public:
    void put(std::size_t turn, std::string text) {
        const std::scoped_lock lock(mutex_);
        waiting_[turn] = std::move(text);
        while (const auto next = waiting_.extract(printed_)) {
            fmt::print("{}", next.mapped());
            ++printed_;
        }
        if (std::fflush(stdout) != 0) {
            throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
        }
    }

private:
    std::mutex mutex_;
    std::map<std::size_t, std::string> waiting_;
    std::size_t printed_ = 0;
};

/// Returns the exit status, which is 2 when any line was bad.
int serve_lines(std::istream& stream, const std::string& file, const Service& service) {
    ProblemLines lines(stream, file);
    std::mutex reading;
    std::size_t turns = 0;
    AnswerQueue queue;
    std::atomic<int> status = 0;
    const auto reply = [&](const ProblemLine& line) {
        try {
            const std::string answer = service.answer(line.read(), status);
            return service.json ? answer : fmt::format("The problem on line {}:\n\n{}\n", line.number, answer);
        } catch (const InputError& error) {
            status = 2;
            for (const Mistake& mistake : error.mistakes()) {
                fmt::print(stderr, "error: {}\n", describe(mistake));
            }
            return error_json(error.what());
        }
    };
    parallel_for(service.jobs, service.jobs, [&](std::size_t) {
        for (;;) {
            std::unique_lock lock(reading);
            const std::optional<ProblemLine> line = lines.next();
            if (!line) {
                return;
            }
            const std::size_t turn = turns++;
            lock.unlock();
            queue.put(turn, reply(*line));
        }
    });
    return status;
}

void export_problem(const Problem& problem, const Service& service, const std::string& path) {
    SolverSettings settings = service.settings;
    settings.solver = Solver::hybrid; // the best judge of bounds
    const Bounds bounds =
        problem.bounds ? *problem.bounds : solve(problem, with_time_limit(settings, service.seconds)).bounds;
    write_file(path, export_model(problem, bounds));
}

int run_resequence(const Arguments& arguments) {
    const Service service = requested_service(arguments);
    note_idle_flags(arguments, service);
    const std::string& file = arguments.operands.front();
    const bool by_lines =
        file == "-" || is_among(folded(std::filesystem::path(file).extension().string()), ".jsonl .ndjson");
    const std::optional<std::string> model = arguments.value("export");
    std::error_code unknown;
    if (model && by_lines) {
        throw InputError(Mistake{"--export", 0, "an LP file holds one problem", "Give a YAML or JSON file of one"});
    }
    if (model && std::filesystem::equivalent(*model, file, unknown)) {
        throw InputError(Mistake{"--export", 0, "the model would replace its own problem", "Name it FILE.lp"});
    }

    if (file == "-") {
        return serve_lines(std::cin, "standard input", service);
    }
    if (by_lines) {
        std::istringstream text(read_text_file(file, limits::table_bytes));
        return serve_lines(text, file, service);
    }
    const NamedProblem named = load_problem(file);
    if (model) {
        export_problem(named.problem, service, *model);
    }
    std::atomic<int> status = 0;
    fmt::print("{}", service.answer(named, status));
    return status;
}

} // namespace

Command resequence_command() {
    std::vector<Flag> flags = {
        {"solver", "NAME", "hybrid (the default), vns, vns-star, exact or continue"},
        {"json", "", "Print each answer as one line of JSON"},
        {"pareto", "", "Give every best trade between violations and displacement, not one order"},
        {"export", "FILE.lp", "Also write the integer program, for Gurobi, CPLEX or HiGHS"},
        {"iterations", "N", "Iterations of the VNS (default: 100)"}};
    std::ranges::copy(solver_flags(), std::back_inserter(flags));
    return {.name = "resequence",
            .operands = "FILE",
            .summary = "Answer a resequencing problem (YAML or JSON), or one a line (.jsonl, or - for standard input)",
            .flags = flags,
            .examples = {"takt resequence problem.yaml", "takt resequence problem.yaml --pareto",
                         "takt resequence problem.yaml --solver exact --time 1min --export model.lp",
                         "takt resequence - --json --time 0.2s"},
            .run = run_resequence};
}

} // namespace takt
