#include "solver/beam/lookahead.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("A lookahead knows the fewest violations that its option can have") {
    for_problems(60, {.most_cars = 6, .most_options = 1, .buffers = false}, [](Problem& problem, Random&) {
        const Reduction reduction(problem);
        for (Lookahead& rule : look_ahead(reduction.problem(), {})) {
            rule.survey(Tradeoff(reduction.problem(), 5), {});
            RC_ASSERT(rule.at(0, rule.option_cars(), 0).violations ==
                      brute_force_front(reduction.problem()).front().violations);
        }
    });
}
