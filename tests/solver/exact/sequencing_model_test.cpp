#include "solver/exact/sequencing_model.hpp"

#include "solver/exact/cbc.hpp"
#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("The integer program's optimum costs what its order scores") {
    for_problems(40, {.most_cars = 6, .longest_window = 9}, [](Problem& problem, Random& random) {
        const Reduction reduction(problem);
        const Tradeoff tradeoff(reduction.problem(), between(random, 1, 9));
        const Cost fixed{3, 40};
        const SequencingModel model(reduction.problem(), tradeoff, fixed);
        const CbcResult result = run_cbc(model.program(), {}, {});
        const Order order = model.order_of(result.values);
        RC_ASSERT(deliverable(reduction.problem(), order));
        RC_ASSERT(model.order_of(model.values_of(order)) == order);
        RC_ASSERT(std::abs(result.least_cost - tradeoff.cost(cost_of(reduction.problem(), order) + fixed)) < 1e-6);
    });
}
