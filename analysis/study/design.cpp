#include "analysis/study/design.hpp"

#include "analysis/planning/plan_book.hpp"
#include "analysis/system/parallel.hpp"
#include "solver/model/tradeoff.hpp"
#include "takt/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

constexpr std::int64_t planning_steps_per_car = 20'000;
constexpr std::int64_t most_planning_steps = 40'000'000;

long percent_of(double rate) {
    return std::lround(100 * rate);
}

std::vector<bool> draw_blocked(StudyCell cell, Random& random) {
    std::vector<bool> blocked(cell.interval);
    while (std::ranges::count(blocked, true) == 0) {
        std::generate(blocked.begin(), blocked.end(), [&] { return random.unit() < cell.rate; });
    }
    return blocked;
}

Bounds study_bounds(Problem problem) {
    problem.alpha = 1;
    problem.bounds = Bounds{}; // any will do when only violations count
    return bounds_between(cost_of(problem, solve(problem).order), cost_of(problem, continue_order(problem)));
}

std::vector<StudyProblem> one_for_each_cell(const StudyInstance& instance, Random random) {
    std::vector<StudyProblem> problems;
    for (const int window : study_windows) {
        for (const int interval : study_intervals) {
            for (const double rate : study_rates) {
                const StudyCell cell{window, interval, rate};
                problems.push_back({fmt::format("{}-w{}-i{}-r{}", instance.name, window, interval, percent_of(rate)),
                                    cell, released_cars_problem(instance, cell, random)});
            }
        }
    }
    return problems;
}

} // namespace

StudyInstance planned_instance(std::string name, OrderBook book, std::uint64_t seed) {
    book.days.resize(1);
    const std::vector<BookCar>& cars = book.days.front().cars;
    plan_book(book, std::min(most_planning_steps, planning_steps_per_car * std::ssize(cars)), seed);
    StudyInstance instance{std::move(name)};
    std::ranges::transform(book.options, std::back_inserter(instance.rules), &BookOption::rule);
    std::ranges::transform(cars, std::back_inserter(instance.plan), &BookCar::options);
    return instance;
}

Problem released_cars_problem(const StudyInstance& instance, StudyCell cell, Random random) {
    random = random.keyed(cell.interval).keyed(percent_of(cell.rate));
    const int cars = static_cast<int>(instance.plan.size());
    const int start = random.below(std::max(0, cars - cell.interval - study_windows.back()) + 1);
    const std::vector<bool> blocked = draw_blocked(cell, random);

    Problem problem{.rules = instance.rules};
    for (int index = 0; index < start + cell.interval + cell.window; ++index) {
        const OptionSet options = instance.plan[index % cars];
        if (index >= start + cell.interval || (index >= start && blocked[index - start])) {
            problem.cars.push_back({.planned = index + 1, .options = options});
        } else {
            problem.launched.push_back(options);
        }
    }
    problem.first_position = std::ssize(problem.launched) + 1;
    return problem;
}

std::vector<StudyProblem> design_problems(const std::vector<StudyInstance>& instances, std::uint64_t seed, int jobs) {
    std::vector<StudyProblem> cells;
    for (std::size_t index = 0; index < instances.size(); ++index) {
        std::ranges::move(one_for_each_cell(instances[index], Random(seed).keyed(index)), std::back_inserter(cells));
    }
    parallel_for(cells.size(), jobs,
                 [&](std::size_t index) { cells[index].problem.bounds = study_bounds(cells[index].problem); });
    std::vector<StudyProblem> problems;
    for (const StudyProblem& cell : cells) {
        for (const double alpha : study_alphas) {
            StudyProblem& weighted = problems.emplace_back(cell);
            weighted.name += fmt::format("-a{}", alpha);
            weighted.problem.alpha = alpha;
        }
    }
    return problems;
}

} // namespace takt
