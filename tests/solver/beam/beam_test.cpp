#include "solver/beam/beam.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("A beam of any width claims a proof only of the optimum") {
    int proofs = 0;
    int failures = 0;
    for_problems(120, {.most_cars = 6, .most_options = 6}, [&](Problem& problem, Random& random) {
        const Reduction reduction(problem);
        const Problem& cars = reduction.problem();
        const Tradeoff tradeoff(cars, between(random, 1, 12));
        const SolverSettings settings;
        Scored best{continue_order(cars), cost_of(cars, continue_order(cars))};
        const BeamPass pass{tradeoff,
                            {.clash = 0.5 * random.below(3), .loyalty = 0.5 * random.below(3)},
                            static_cast<std::size_t>(random.below(40)),
                            random.below(4) == 0};
        const bool proved = Beam(cars, settings).improve(best, tradeoff, pass);
        const auto better = [&](Score point) {
            return tradeoff.gains(Cost{point.violations, point.displacement} - best.score);
        };
        RC_ASSERT(deliverable(cars, best.order));
        RC_ASSERT(!proved || std::ranges::none_of(brute_force_front(cars), better));
        ++(proved ? proofs : failures);
    });
    CHECK(proofs > 10);
    CHECK(failures > 10);
}

TEST_CASE("A rule that is too large to follow cannot be proved kept") {
    Problem reduced{.rules = {{10, 30}}, .first_position = 0};
    for (int car = 0; car < 70; ++car) {
        reduced.cars.push_back({car, car < 11 ? 1U : 0U});
    }
    const Tradeoff tradeoff = Tradeoff::violations_first(reduced);
    const SolverSettings settings;
    Scored best{listed_order(reduced), cost_of(reduced, listed_order(reduced))};
    CHECK_FALSE(Beam(reduced, settings).improve(best, tradeoff, {tradeoff, {}, 10'000}));
    CHECK(best.score == cost_of(reduced, best.order));
}
