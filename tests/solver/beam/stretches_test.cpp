#include "solver/beam/stretches.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("Solving stretches again keeps an order deliverable and its score true") {
    int improved = 0;
    for_problems(6, {.most_cars = 56, .most_options = 3}, [&](Problem& problem, Random&) {
        const Reduction reduction(problem);
        const Problem& cars = reduction.problem();
        const Tradeoff tradeoff(cars, 3);
        const Cost before = cost_of(cars, continue_order(cars));
        Scored best{continue_order(cars), before};
        improve_stretches(cars, tradeoff, best, {});
        RC_ASSERT(deliverable(cars, best.order));
        RC_ASSERT(best.score == cost_of(cars, best.order));
        RC_ASSERT(!tradeoff.loses(best.score - before));
        improved += tradeoff.gains(best.score - before) ? 1 : 0;
    });
    CHECK(improved > 0);
}
