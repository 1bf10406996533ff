#include "analysis/study/design.hpp"

#include "tests/support/testing.hpp"

#include <numeric>
#include <set>

using namespace takt;

TEST_CASE("A study's problem holds an interval's blocked cars and the next window, and the rest are launched") {
    StudyInstance instance{.rules = {{1, 2}}, .plan = std::vector<OptionSet>(GENERATE(30, 400))};
    std::iota(instance.plan.begin(), instance.plan.end(), 0); // tells the cars apart
    const int draws = 200;
    double blocked = 0;
    for (int draw = 0; draw < draws; ++draw) {
        const Problem problem = released_cars_problem(instance, {20, 100, 0.2}, Random(draw));
        const auto released = std::ssize(problem.cars) - 20;
        const std::int64_t window_start = problem.first_position + released;
        REQUIRE(released >= 1);
        REQUIRE(problem.first_position == std::ssize(problem.launched) + 1);
        REQUIRE(problem.cars.front().planned >= window_start - 100);
        REQUIRE(problem.cars[released].planned == window_start);
        REQUIRE(problem.cars.back().planned == window_start + 19);
        REQUIRE(problem.cars.back().options == (window_start + 18) % instance.plan.size());
        REQUIRE(released_cars_problem(instance, {80, 100, 0.2}, Random(draw)).launched == problem.launched);
        blocked += static_cast<double>(released);
    }
    CHECK(blocked / draws == Approx(20).margin(1)); // the standard error is 0.28
}

TEST_CASE("Four instances make the paper's 540 problems in 27 cells") {
    std::vector<StudyInstance> instances;
    for (const char* name : {"a", "b", "c", "d"}) {
        instances.push_back({name, {{1, 2}}, {0}});
    }
    std::set<std::string> names;
    std::set<std::tuple<int, int, double>> cells;
    for (const StudyProblem& posed : design_problems(instances, 1, 2)) {
        names.insert(posed.name);
        cells.emplace(posed.cell.window, posed.cell.interval, posed.cell.rate);
        REQUIRE(posed.problem.bounds);
    }
    CHECK(names.size() == 540);
    CHECK(cells.size() == 27);
    CHECK(names.contains("c-w50-i100-r5-a0.3"));
}
