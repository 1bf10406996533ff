#include "solver/planner/first_plan.hpp"

#include "tests/solver/planner/random_day.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("The colours-first plan keeps the batch limit with the fewest colour changes") {
    for_all(500, [](std::uint64_t seed) {
        Random random(seed);
        Day day = random_day(random, 40, 5);
        for (DayCar& car : day.cars) { // one colour often leaves the others only just enough
            car.colour = seed % 2 == 0 && random.below(3) > 0 ? 0 : car.colour;
        }
        while (crowded_colour(day)) {
            ++day.batch_limit;
        }
        const Order order = planning::colours_first_plan(day, random);
        RC_ASSERT(is_plan_for(day, order));
        RC_ASSERT(score_day(day, order).colour_changes == day_bound(day).colour_changes);
    });
}

TEST_CASE("The options-first plan spaces out an option that comes in one colour") {
    Day day{.rules = ratio_rules(std::vector<RatioRule>{{1, 3}}),
            .tail = {{1, 0}},
            .cars = std::vector<DayCar>(12, {0, 1}),
            .batch_limit = 2};
    day.cars.insert(day.cars.end(), 6, {1, 0});
    Random random(1);
    const Order order = planning::options_first_plan(day, random);
    CHECK(is_plan_for(day, order));
    CHECK(score_day(day, order).high_violations == 0);
}
