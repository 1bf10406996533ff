// The resequencing solvers beside their plain twin and their peer, on the study's problems for a made-up day.
#include "analysis/study/design.hpp"
#include "scenarios/orders/generate.hpp"
#include "solver/model/reduction.hpp"
#include "solver/search/sequence.hpp"

#include <benchmark/benchmark.h>

#include <ctime>
#include <map>

namespace takt {
namespace {

constexpr std::uint64_t bench_seed = 2019;
constexpr std::clock_t cbc_limit = 20 * CLOCKS_PER_SEC; ///< of processor time, so that a busy machine is fair to it

/// Options that each take this share of what their rule allows make a day as tight as CSPLib's.
constexpr double utilisation = 0.92;

StudyInstance made_up_day(const std::vector<RatioRule>& rules) {
    OrderRecipe recipe{.cars_per_day = 200};
    for (const RatioRule rule : rules) {
        recipe.options.push_back({"option" + std::to_string(recipe.options.size() + 1), rule});
        recipe.option_shares.push_back(utilisation * rule.most / rule.window);
    }
    return planned_instance("made-up", generate_orders(recipe, bench_seed), bench_seed);
}

const std::vector<RatioRule> classic_rules = {{1, 2}, {2, 3}, {1, 3}, {2, 5}, {1, 5}};

const std::vector<StudyProblem>& study_problems() {
    static const std::vector<StudyProblem> problems = design_problems({made_up_day(classic_rules)}, bench_seed, 1);
    return problems;
}

/// Solves every `stride`-th of the 135 problems, one an iteration, so that the time shown is for one problem.
void solve_problems(benchmark::State& state, SolverSettings settings, std::size_t stride) {
    const std::vector<StudyProblem>& problems = study_problems();
    double total = 0;
    double proved = 0;
    std::size_t next = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        const Problem& problem = problems.at(next).problem;
        if (settings.solver == Solver::exact) {
            settings.out_of_time = [started = std::clock()] { return std::clock() - started >= cbc_limit; };
        }
        const Answer answer = solve(problem, settings);
        total += objective(answer.score, answer.bounds, problem.alpha);
        proved += answer.optimal ? 1 : 0;
        next += stride;
    }
    state.counters["objective"] = {total, benchmark::Counter::kAvgIterations};
    state.counters["proved"] = {proved, benchmark::Counter::kAvgIterations};
}

void add_solver(const char* name, const SolverSettings& settings, std::size_t stride) {
    constexpr std::size_t problems =
        study_windows.size() * study_intervals.size() * study_rates.size() * study_alphas.size();
    benchmark::RegisterBenchmark(name, solve_problems, settings, stride)
        ->Iterations(static_cast<benchmark::IterationCount>((problems + stride - 1) / stride))
        ->Unit(benchmark::kMillisecond);
}

/// An 80-car window with the classic five options, or with 24 whose windows run from 2 to 25.
const Problem& window_with(std::int64_t options) {
    static std::map<std::int64_t, Problem> made; // planning the day takes longer than the benchmark
    if (!made.contains(options)) {
        std::vector<RatioRule> rules = classic_rules;
        for (int option = static_cast<int>(rules.size()); option < options; ++option) {
            rules.push_back({1 + option % 2, option + 2});
        }
        made[options] =
            Reduction(released_cars_problem(made_up_day(rules), {80, 50, 0.1}, Random(bench_seed))).problem();
    }
    return made[options];
}

/// The time to score one move. Each scorer's sum is checked against the plain twin's.
void score_moves(benchmark::State& state, Move::Kind kind, Scoring scoring) {
    constexpr int farthest = 20;
    const Problem& reduced = window_with(state.range(0));
    std::vector<Move> moves;
    for (int first = 0; first < std::ssize(reduced.cars); ++first) {
        for (int last = first + 1; last < std::min<int>(std::ssize(reduced.cars), first + farthest); ++last) {
            moves.push_back({kind, first, last});
        }
    }
    const auto sum_by = [&](const Sequence& sequence) {
        std::int64_t sum = 0;
        for (const Move move : moves) {
            sum +=
                (sequence.scores_fans() ? sequence.added_by_ratios(move) : sequence.added_by_others(move)).violations;
        }
        return sum;
    };
    const std::int64_t expected = sum_by({reduced, listed_order(reduced), Scoring::plain});
    const Sequence scorer(reduced, listed_order(reduced), scoring);
    while (state.KeepRunningBatch(std::ssize(moves))) {
        benchmark::ClobberMemory();
        if (sum_by(scorer) != expected) {
            state.SkipWithError("the scorer disagrees with the plain twin");
        }
    }
}

void add_scorer(const std::string& name, Scoring scoring) {
    for (const Move::Kind kind : {Move::Kind::swap, Move::Kind::reverse}) {
        const std::string title = (kind == Move::Kind::swap ? "swap/" : "reverse/") + name;
        benchmark::RegisterBenchmark(title.c_str(), score_moves, kind, scoring)
            ->ArgName("options")
            ->Arg(5)
            ->Arg(24)
            ->MinTime(0.1);
    }
}

void add_benchmarks() {
    add_solver("vns/tuned", {.solver = Solver::vns}, 2);
    add_solver("vns/plain", {.solver = Solver::vns, .scoring = Scoring::plain}, 2);
    add_solver("against_cbc/hybrid", {.solver = Solver::hybrid}, 14);
    add_solver("against_cbc/cbc", {.solver = Solver::exact, .cold_start = true}, 14);
    add_scorer("vectors", Scoring::fastest);
    add_scorer("portable_vectors", Scoring::portable);
    add_scorer("plain", Scoring::plain);
}

} // namespace
} // namespace takt

int main(int count, char** words) {
    takt::add_benchmarks();
    benchmark::Initialize(&count, words);
    if (benchmark::ReportUnrecognizedArguments(count, words)) {
        return 2;
    }
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
