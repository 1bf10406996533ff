#include "analysis/study/study.hpp"

#include "analysis/study/time_limit.hpp"
#include "analysis/system/parallel.hpp"
#include "scenarios/tables/csv_writer.hpp"
#include "solver/model/names.hpp"
#include "solver/model/tradeoff.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <atomic>
#include <ctime>

namespace takt {
namespace {

double thread_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
}

void add_every_order(Contender contender, std::vector<Contender>& all) {
    std::vector<Neighbourhood>& order = contender.settings.neighbourhoods;
    std::ranges::sort(order);
    do {
        std::vector<std::string_view> names;
        std::ranges::transform(order, std::back_inserter(names), [](Neighbourhood one) { return name_of(one); });
        all.push_back({fmt::format("{}/{}", contender.name, fmt::join(names, "+")), contender.settings});
    } while (std::ranges::next_permutation(order).found);
}

Attempt attempt(const Problem& problem, const Contender& contender, const StudyControl& control) {
    SolverSettings settings = with_time_limit(contender.settings, control.seconds);
    settings.out_of_time = [&control, late = settings.out_of_time] {
        return (control.stopped && control.stopped()) || (late && late());
    };
    const double started = thread_seconds();
    const Answer answer = solve(problem, settings);
    return {answer.score, objective(answer.score, answer.bounds, problem.alpha), answer.optimal,
            thread_seconds() - started};
}

} // namespace

std::vector<Contender> contenders(const std::vector<Solver>& solvers, const SolverSettings& base,
                                  const std::vector<int>& iterations, bool every_order) {
    std::vector<Contender> all;
    for (const Solver solver : solvers) {
        const bool tuned = is_vns(solver) && !iterations.empty();
        for (const int count : tuned ? iterations : std::vector{base.iterations}) {
            Contender contender{std::string(name_of(solver)), base};
            contender.name += tuned && iterations.size() > 1 ? fmt::format("/{}", count) : "";
            contender.settings.solver = solver;
            contender.settings.iterations = count;
            if (every_order && solver == Solver::vns) {
                add_every_order(contender, all);
            } else {
                all.push_back(contender);
            }
        }
    }
    return all;
}

Study run_study(const std::vector<StudyProblem>& problems, const std::vector<Contender>& contenders,
                const StudyControl& control) {
    Study study{.problems = std::vector<SolvedProblem>(problems.size())};
    std::ranges::transform(contenders, std::back_inserter(study.contenders), &Contender::name);
    const auto stopped = [&] { return control.stopped && control.stopped(); };
    std::atomic<std::size_t> finished = 0;
    parallel_for(problems.size(), control.jobs, [&](std::size_t index) {
        const StudyProblem& posed = problems[index];
        SolvedProblem solved{posed.name, posed.cell, posed.problem.alpha};
        for (const Contender& contender : contenders) {
            solved.attempts.push_back(contender.given.empty() ? attempt(posed.problem, contender, control)
                                                              : contender.given[index]);
            if (stopped()) {
                return;
            }
        }
        study.problems[index] = std::move(solved);
        if (control.progress) {
            control.progress(++finished);
        }
    });
    std::erase_if(study.problems, [](const SolvedProblem& solved) { return solved.attempts.empty(); });
    return study;
}

std::string study_csv(const Study& study) {
    std::string text = "problem,window,interval,rate,alpha,solver,violations,displacement,objective,optimal,seconds\n";
    for (const SolvedProblem& solved : study.problems) {
        for (std::size_t contender = 0; contender < study.contenders.size(); ++contender) {
            const Attempt& made = solved.attempts[contender];
            text +=
                fmt::format("{},{},{},{},{},{},{},{},{},{},{:.6f}\n", csv_text(solved.name), solved.cell.window,
                            solved.cell.interval, solved.cell.rate, solved.alpha, csv_text(study.contenders[contender]),
                            made.score.violations, made.score.displacement, made.objective, made.optimal, made.seconds);
        }
    }
    return text;
}

StudyMeans study_means(const Study& study, std::size_t contender,
                       const std::function<bool(const SolvedProblem&)>& chosen) {
    StudyMeans means;
    for (const SolvedProblem& solved : study.problems) {
        if (chosen(solved)) {
            const Attempt& made = solved.attempts[contender];
            const double gap = made.objective - std::ranges::min(solved.attempts, {}, &Attempt::objective).objective;
            ++means.problems;
            means.objective += made.objective;
            means.gap += gap;
            means.at_best += gap <= Tradeoff::tolerance ? 1 : 0;
            means.proved += made.optimal ? 1 : 0;
            means.seconds += made.seconds;
        }
    }
    for (double* sum : {&means.objective, &means.gap, &means.at_best, &means.proved, &means.seconds}) {
        *sum /= std::max(1, means.problems);
    }
    return means;
}

} // namespace takt
