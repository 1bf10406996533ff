#include "solver/search/vns.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("With any one neighbourhood the VNS spreads a crowd of option cars") {
    Problem core{.rules = {{1, 3}}, .first_position = 0};
    for (int car = 0; car < 10; ++car) {
        core.cars.push_back({car, car < 4 ? 1U : 0U});
    }
    Scored best{listed_order(core), score(core, listed_order(core))};
    const Neighbourhood only =
        GENERATE(Neighbourhood::swap, Neighbourhood::exchange, Neighbourhood::move, Neighbourhood::reverse);
    vns(core, Price::violations_first(core), best, {.neighbourhoods = {only}, .random_start = GENERATE(false, true)});
    // The four must stand at 0, 3, 6 and 9, which is 12 places late in all, and the others make up for it.
    CHECK(best.score == Score{0, 24});
}

TEST_CASE("VNS* is as good as the VNS in any order of its neighbourhoods") {
    for_problems(6, {.most_cars = 20}, [](Problem& problem, Random& random) {
        const Core core(problem);
        const Price price(core.problem(), 10);
        SolverSettings settings{.iterations = 1};
        std::swap(settings.neighbourhoods[0], settings.neighbourhoods[random.below(4)]);
        const Order start = continue_order(core.problem());
        Scored one{start, score(core.problem(), start)};
        Scored all = one;
        vns(core.problem(), price, one, settings);
        vns_star(core.problem(), price, all, settings);
        RC_ASSERT(!price.loses(all.score - one.score));
    });
}
