#include "solver/model/reduction.hpp"

#include "solver/model/tradeoff.hpp"
#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE(
    "A reduced problem scores every order as the whole problem does, less a constant, and never below its floor") {
    for_problems(60, {.most_cars = 5, .longest_window = 9}, [](Problem& problem, Random&) {
        const Reduction reduction(problem);
        Order order = listed_order(problem);
        const Cost fixed = cost_of(problem, reduction.expand(order)) - cost_of(reduction.problem(), order);
        const Cost floor = cost_floor(reduction.problem());
        do {
            const Cost within = cost_of(reduction.problem(), order);
            RC_ASSERT(within + fixed == cost_of(problem, reduction.expand(order)));
            RC_ASSERT(deliverable(reduction.problem(), order) == deliverable(problem, reduction.expand(order)));
            RC_ASSERT(floor.violations <= within.violations && floor.displacement <= within.displacement);
            RC_ASSERT(reduction.reduce(reduction.expand(order)) == order);
        } while (std::ranges::next_permutation(order).found);
    });
}

TEST_CASE("A reduced problem leaves out the rules that no order can change") {
    // Carried by every car, by none, too rarely to break its rule, and one that matters.
    const Problem problem{.rules = {{1, 2}, {1, 3}, {2, 4}, {1, 5}}, .cars = {{1, 0b1101}, {2, 0b1101}, {3, 0b0001}}};
    CHECK(Reduction(problem).problem().rules == std::vector<RatioRule>{{1, 5}});
}

TEST_CASE("Identical cars lead one another, unless a lane or a later start tells them apart") {
    const Problem reduced{.cars = {{0, 1}, {1, 1, 3}, {2, 1}, {3, 0}, {4, 0, 0, 3}, {5, 0}, {6, 1}}};
    CHECK(leaders(reduced) == std::vector{-1, 0, -1, -1, 3, -1, 2});
}
