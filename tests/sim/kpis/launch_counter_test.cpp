#include "sim/kpis/launch_counter.hpp"

#include "tests/sim/test_plant.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("Violations and overload follow a hand calculation, and an empty carrier rests the worker") {
    TestPlant test;
    test.add_option({1, 3}); // 100 s with, 40 s without, a station of 100 s
    const PlannedCar with{"", 1};
    const PlannedCar without{"", 0};
    LaunchCounter counter(test.plant, test.plan);
    const auto launch = [&](const PlannedCar& car, std::int64_t planned, std::int64_t slot) {
        counter.add({.car = &car, .planned = planned, .position = counter.launched() + 1, .slot = slot}, 1);
    };
    launch(with, 1, 1);    // leaves the worker at 40 s
    launch(without, 4, 2); // at 20 s
    CHECK(counter.rules().added(1).count == 1);
    launch(with, 2, 3); // 20 s over; at 40 s
    launch(with, 3, 5); // the empty carrier has brought him back
    Tally tally;
    counter.write_to(tally);
    CHECK(tally.violations == std::vector<double>{2});
    CHECK(tally.overload == std::vector<double>{20});
    CHECK(tally[Tally::displacement] == 4);
    CHECK(tally[Tally::in_sequence] == 2);
    CHECK(tally.extremes.reordered == 1);
    CHECK(tally.extremes.max_delay == 1);
    CHECK(counter.next_problem().launched == std::vector<OptionSet>{1, 1});
}

TEST_CASE("Counting reordered cars remembers only a bounded past") {
    ReorderCounter counter;
    for (std::int64_t pair = 0; pair < 50'000; ++pair) {
        counter.add(2 * pair + 2, 2 * pair + 1);
        counter.add(2 * pair + 1, 2 * pair + 3);
    }
    CHECK(counter.reordered() == 50'000);
    CHECK(counter.remembered() < 1000);
}
