#include "takt/solve.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("The Pareto front agrees with brute force, whatever the buffer") {
    const auto property = [](Problem& problem, Random&) {
        const ParetoFront front = pareto_front(problem);
        std::vector<Score> scores;
        for (const Answer& answer : front.answers) {
            RC_ASSERT(deliverable(problem, answer.order));
            RC_ASSERT(answer.score == score(problem, answer.order));
            scores.push_back(answer.score);
        }
        RC_ASSERT(front.complete);
        RC_ASSERT(scores == brute_force_front(problem));
    };
    for_problems(80, {.most_cars = 6, .most_options = 6}, property);
    for_problems(4, {.most_cars = 8}, property);
}

TEST_CASE("A front that was cut short says so") {
    const Problem problem{.rules = {{1, 2}}, .cars = {{1, 1}, {2, 1}, {3, 0}}};
    const ParetoFront front = pareto_front(problem, {.out_of_time = [] { return true; }});
    CHECK_FALSE(front.complete);
    REQUIRE(front.answers.size() == 1);
    CHECK_FALSE(front.answers.front().optimal);
}
