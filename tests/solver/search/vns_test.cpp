#include "solver/search/vns.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("With any one neighbourhood the VNS spreads a crowd of option cars") {
    Problem reduced{.rules = {{1, 3}}, .first_position = 0};
    for (int car = 0; car < 10; ++car) {
        reduced.cars.push_back({car, car < 4 ? 1U : 0U});
    }
    Scored best{listed_order(reduced), cost_of(reduced, listed_order(reduced))};
    const Neighbourhood only =
        GENERATE(Neighbourhood::swap, Neighbourhood::exchange, Neighbourhood::move, Neighbourhood::reverse);
    vns(reduced, Tradeoff::violations_first(reduced), best,
        {.neighbourhoods = {only}, .random_start = GENERATE(false, true)});
    // The four must stand at 0, 3, 6 and 9, which is 12 places late in all, and the others make up for it.
    CHECK(best.score == Cost{0, 24});
}

TEST_CASE("VNS* is as good as the VNS in any order of its neighbourhoods") {
    for_problems(6, {.most_cars = 20}, [](Problem& problem, Random& random) {
        const Reduction reduction(problem);
        const Tradeoff tradeoff(reduction.problem(), 10);
        SolverSettings settings{.iterations = 1};
        std::swap(settings.neighbourhoods[0], settings.neighbourhoods[random.below(4)]);
        const Order start = continue_order(reduction.problem());
        Scored one{start, cost_of(reduction.problem(), start)};
        Scored all = one;
        vns(reduction.problem(), tradeoff, one, settings);
        vns_star(reduction.problem(), tradeoff, all, settings);
        RC_ASSERT(!tradeoff.loses(all.score - one.score));
    });
}

TEST_CASE("Wandering through worse orders, the search returns the best that it met, rightly scored") {
    for_problems(20, {.most_cars = 20}, [](Problem& problem, Random& /*random*/) {
        const Reduction reduction(problem);
        const Problem& reduced = reduction.problem();
        const Tradeoff tradeoff(reduced, 10);
        Scored brief{continue_order(reduced), cost_of(reduced, continue_order(reduced))};
        Scored longer = brief;
        wander(reduced, tradeoff, brief, {.iterations = 2});
        wander(reduced, tradeoff, longer, {.iterations = 6});
        RC_ASSERT(!tradeoff.loses(longer.score - brief.score));
        RC_ASSERT(deliverable(reduced, longer.order) && longer.score == cost_of(reduced, longer.order));
    });
}
