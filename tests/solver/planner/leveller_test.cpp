#include "solver/planner/leveller.hpp"

#include "solver/planner/first_plan.hpp"
#include "tests/solver/planner/random_day.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("Where nothing stands in the way, an option ends within one car of its even share") {
    Day day{.cars = std::vector<DayCar>(240), .level = 1};
    std::fill_n(day.cars.begin(), 40, DayCar{1});
    CHECK(unevenness(day, given_order(day), 1) == 100.0 / 3); // 40 cars, against 40 / 6
    CHECK(unevenness(day, planning::levelled(day, given_order(day), Random(1)), 1) <= 1);
}

TEST_CASE("Levelling costs no ranked objective anything") {
    for_all(40, [](std::uint64_t seed) {
        Random random(seed);
        Day day = random_day_of_any_rules(random, 20, 5);
        day.level = 0b11;
        const Order before = planning::colours_first_plan(day, random);
        const Order after = planning::levelled(day, before, random);
        RC_ASSERT(is_plan_for(day, after));
        RC_ASSERT(standing(day, score_day(day, after)) <= standing(day, score_day(day, before)));
    });
}
