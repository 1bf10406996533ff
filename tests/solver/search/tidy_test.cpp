#include "solver/search/tidy.hpp"

#include "solver/model/tradeoff.hpp"
#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("The reordered cars are those outside the longest run in planned order") {
    CHECK(reordered_cars({}) == 0);
    CHECK(reordered_cars({1, 2, 3, 0}) == 1);
    CHECK(reordered_cars({3, 2, 1, 0}) == 3);
    CHECK(reordered_cars({1, 0, 3, 2, 4}) == 2);
}

TEST_CASE("Overdue cars that were shuffled for nothing go back into planned order") {
    const Problem reduced{.first_position = 0, .cars = std::vector<Car>(6)};
    Scored shuffled{{4, 2, 5, 0, 3, 1}, {0, 15}};
    tidy(reduced, shuffled, {});
    CHECK(shuffled.order == listed_order(reduced));
    CHECK(shuffled.score == Cost{0, 15});
}

TEST_CASE("Tidying spoils neither part of the score, and reorders more cars only to better it") {
    for_problems(60, {.most_cars = 14}, [](Problem& problem, Random& random) {
        const Reduction reduction(problem);
        const Problem& cars = reduction.problem();
        Scored before{continue_order(cars)};
        for (int step = 0; step < 20; ++step) {
            Order swapped = before.order;
            const int count = static_cast<int>(swapped.size());
            std::swap(swapped[random.below(count)], swapped[random.below(count)]);
            before.order = deliverable(cars, swapped) ? swapped : before.order;
        }
        before.score = cost_of(cars, before.order);
        Scored after = before;
        tidy(cars, after, {});
        RC_ASSERT(deliverable(cars, after.order));
        RC_ASSERT(after.score == cost_of(cars, after.order));
        RC_ASSERT(after.score.violations <= before.score.violations);
        RC_ASSERT(after.score.displacement <= before.score.displacement);
        RC_ASSERT(after.score != before.score || reordered_cars(after.order) <= reordered_cars(before.order));
    });
}
