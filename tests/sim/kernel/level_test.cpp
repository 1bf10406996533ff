#include "sim/kernel/level.hpp"

#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("A level integrates over time, and a value that lasts no time is no peak") {
    Level level;
    level.add(+2, 1 * one_second);
    level.add(+5, 4 * one_second);
    level.add(-6, 4 * one_second);
    CHECK(level.area(10 * one_second) == 2 * 3 + 1 * 6);
    CHECK(level.peak(10 * one_second) == 2);
    level.forget_peak(10 * one_second);
    CHECK(level.peak(11 * one_second) == 1);
}
