#include "solver/beam/stretches.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("Solving stretches again keeps an order deliverable and its score true") {
    int improved = 0;
    for_problems(6, {.most_cars = 56, .most_options = 3}, [&](Problem& problem, Random&) {
        const Core core(problem);
        const Problem& cars = core.problem();
        const Price price(cars, 3);
        const Score before = score(cars, continue_order(cars));
        Scored best{continue_order(cars), before};
        improve_stretches(cars, price, best, {});
        RC_ASSERT(deliverable(cars, best.order));
        RC_ASSERT(best.score == score(cars, best.order));
        RC_ASSERT(!price.loses(best.score - before));
        improved += price.gains(best.score - before) ? 1 : 0;
    });
    CHECK(improved > 0);
}
