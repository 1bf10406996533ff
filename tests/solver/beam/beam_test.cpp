#include "solver/beam/beam.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("A beam of any width claims a proof only of the optimum") {
    int proofs = 0;
    int failures = 0;
    for_problems(120, {.most_cars = 6, .most_options = 6}, [&](Problem& problem, Random& random) {
        const Core core(problem);
        const Problem& cars = core.problem();
        const Price price(cars, between(random, 1, 12));
        const SolverSettings settings;
        Scored best{continue_order(cars), score(cars, continue_order(cars))};
        const bool proved =
            Beam(cars, settings).improve(best, price, {price, {}, static_cast<std::size_t>(random.below(40))});
        const auto better = [&](Score point) { return price.gains(point - best.score); };
        RC_ASSERT(deliverable(cars, best.order));
        RC_ASSERT(!proved || std::ranges::none_of(brute_force_front(cars), better));
        ++(proved ? proofs : failures);
    });
    CHECK(proofs > 10);
    CHECK(failures > 10);
}

TEST_CASE("A rule that is too large to follow cannot be proved kept") {
    Problem core{.rules = {{10, 30}}, .first_position = 0};
    for (int car = 0; car < 70; ++car) {
        core.cars.push_back({car, car < 11 ? 1U : 0U});
    }
    const Price price = Price::violations_first(core);
    const SolverSettings settings;
    Scored best{listed_order(core), score(core, listed_order(core))};
    CHECK_FALSE(Beam(core, settings).improve(best, price, {price, {}, 10'000}));
    CHECK(best.score == score(core, best.order));
}
