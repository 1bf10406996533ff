#include "solver/planner/day_bound.hpp"

#include "tests/solver/planner/random_day.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("No plan goes below the bound, and some plan meets the bound on colour changes") {
    for_all(200, [](std::uint64_t seed) {
        Random random(seed);
        const Day day = random_day(random, 5, 7);
        const DayScore bound = day_bound(day);
        bool colours_met = false;
        for_each_plan(day, [&](const Order& order) {
            const DayScore score = score_day(day, order);
            RC_ASSERT(score.high_violations >= bound.high_violations);
            RC_ASSERT(score.low_violations >= bound.low_violations);
            RC_ASSERT(score.colour_changes >= bound.colour_changes);
            colours_met = colours_met || score.colour_changes == bound.colour_changes;
        });
        RC_ASSERT(colours_met);
    });
}

TEST_CASE("The bound counts the option cars for which a day has no room") {
    // Four of six cars under 1/3. The best is 1 1 0 0 1 1: over in the windows that end at 2, 3 and 6, and at 7 off the
    // end.
    Day day{.rules = ratio_rules(std::vector<RatioRule>{{1, 3}}), .cars = {{1}, {1}, {1}, {1}, {0}, {0}}};
    CHECK(day_bound(day).high_violations == 3);
    day.run_off = true;
    CHECK(day_bound(day).high_violations == 4);
}

TEST_CASE("A colour is crowded when too few other cars part its batches") {
    Day day{.cars = std::vector<DayCar>(4, {.colour = 7}), .batch_limit = 2};
    CHECK(crowded_colour(day) == 7);
    day.cars.push_back({.colour = 3});
    CHECK_FALSE(crowded_colour(day));
    day.cars.push_back({.colour = 7});
    CHECK(crowded_colour(day) == 7);
    day.batch_limit = 0;
    CHECK_FALSE(crowded_colour(day));
}
