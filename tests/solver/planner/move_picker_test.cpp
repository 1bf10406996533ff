#include "solver/planner/move_picker.hpp"

#include "solver/planner/first_plan.hpp"
#include "tests/solver/planner/random_day.hpp"
#include "tests/support/property.hpp"

#include <set>

using namespace takt;
using namespace takt::planning;
using namespace takt::testing;

TEST_CASE("Every move drawn stays within the day and leaves the tail alone") {
    for_all(50, [](std::uint64_t seed) {
        Random random(seed);
        const Day day = random_day(random, 60, 6);
        const DayLine line(day, colours_first_plan(day, random), {std::vector<std::int64_t>(day.rules.size(), 1), 1});
        MovePicker picker(line, true, 1, random);
        for (int burst = 0; burst < 100; ++burst) {
            picker.start_burst();
            while (const auto move = picker.next()) {
                const std::array cuts = {line.first(),     move->early.begin, move->early.end,
                                         move->late.begin, move->late.end,    line.size()};
                RC_ASSERT(std::is_sorted(cuts.begin(), cuts.end()));
            }
        }
    });
}

TEST_CASE("Every swap is drawn, the day's first and last cars included") {
    const Day day{.cars = {{0, 0}, {0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}}};
    const DayLine line(day, given_order(day), {.colour_change = 1});
    MovePicker picker(line, false, 0, Random(1));
    std::set<std::pair<int, int>> swaps;
    for (int burst = 0; burst < 1000; ++burst) {
        picker.start_burst();
        while (const auto move = picker.next()) {
            if (move->early.length() == 1 && move->late.length() == 1) {
                swaps.emplace(move->early.begin, move->late.begin);
            }
        }
    }
    CHECK(swaps.size() == 6 * 5 / 2);
}
