#include "solver/beam/urgency.hpp"

#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("A car is urgent for each pair of its scarce options, and once the guide has placed it") {
    // The first rule is fully loaded, and the second has room for twice its cars.
    const Problem reduced{.rules = {{1, 2}, {1, 2}}, .first_position = 0, .cars = {{0, 1}, {1, 3}, {2, 0}, {3, 0}}};
    const Order guide = {2, 0, 3, 1};
    Urgency urgency(reduced, Tradeoff(reduced, 8), {.clash = 0.5, .loyalty = 0.25}, guide);
    CHECK(urgency.of(0) == 0);
    CHECK(urgency.of(1) == 0.5 * 8 * (1 * 1) * (0.5 * 0.5));
    CHECK(urgency.most() == 1);
    CHECK(urgency.move_to(0) == 2);
    CHECK(urgency.of(2) == 0.25 * 8);
    CHECK(urgency.most() == 2);
}
