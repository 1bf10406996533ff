#include "tests/sim/test_plant.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("Sections run at the pace of the slowest, which is the bottleneck") {
    TestPlant test;
    test.plant.shops[paint_shop].sections = {{2, Distribution(40)}, {3, Distribution(120)}, {1, Distribution(10)}};
    test.warmup = 12 * one_hour;
    const Record record = test.run();
    CHECK(record.kpi("throughput_per_hour") == 30);
    CHECK(record.cars.at(1).left[paint_shop] == (1 + 80 + 360 + 10) * one_second);
    CHECK(record.kpi("paint_running") == Approx((40.0 + 120 + 10) / 360));
    CHECK(record.kpi("paint_active_period_s") == 12 * 3600);
    CHECK(record.kpi("assembly_active_period_s") == Approx(60).epsilon(0.01));
}

TEST_CASE("A shop that waits only for its own parts is the bottleneck") {
    TestPlant test;
    test.warmup = 12 * one_hour;
    SECTION("a repair place") {
        test.plant.shops[paint_shop].rework = {.rate = 0.5, .repair = Distribution(600), .places = 1};
    }
    SECTION("a section that has just taken an empty carrier") {
        test.plant.shops[paint_shop].sections = {{5, Distribution(55)}, {5, Distribution(54)}};
    }
    const Record record = test.run();
    CHECK(record.kpi("assembly_starved") > 0.4);
    CHECK(record.kpi("paint_active_period_s") == 12 * 3600);
}

TEST_CASE("A line that just misses a car takes an empty carrier, and the car waits for its next cycle") {
    TestPlant test;
    test.plant.shops[paint_shop].sections = {{5, Distribution(61)}, {5, Distribution(60)}};
    test.warmup = 12 * one_hour;
    CHECK(test.run().kpi("throughput_per_hour") == 30);
}

TEST_CASE("Paint purges at each change of colour and after a full batch") {
    TestPlant test;
    test.cycles(1, 10, 1);
    test.plan = {.cars = {{"a", 0, 0}, {"b", 0, 0}, {"c", 0, 0}, {"d", 0, 1}}, .colours = {"red", "blue"}};
    test.plant.shops[paint_shop].purge = Distribution(5);
    test.plant.shops[paint_shop].batch_limit = 2;
    test.warmup = 55 * one_second;
    test.horizon = 11 * test.warmup; // red, red, purge, red, purge, blue, purge: 55 s a round
    const Record record = test.run();
    CHECK(record.kpi("completed") == 40);
    CHECK(record.kpi("colour_changes") == 20);
    CHECK(record.kpi("paint_purging") == Approx(15.0 / 55));
}

TEST_CASE("A rejected body comes back late, and the line stops while every repair place is taken") {
    TestPlant test;
    test.cycles(1, 10, 1);
    test.plant.shops[paint_shop].rework = {.rate = 1, .repair = Distribution(100), .places = 2};
    const Record record = test.run();
    CHECK(record.launch_time(1) == 111);
    CHECK(record.launch_time(2) == 121);
    CHECK(record.launch_time(3) == 211); // it waited at the end of the line for the first one's place
    CHECK(record.kpi("throughput_per_hour") == Approx(72).epsilon(0.01));
}

TEST_CASE("Repainting one pass in five costs a fifth of paint's output") {
    TestPlant test;
    test.cycles(1, 60, 1);
    test.line(paint_shop).stations = 10;
    test.plant.shops[paint_shop].rework = {.rate = 0.2, .repair = Distribution(600), .places = 30, .repaint = true};
    test.horizon = 2 * one_week;
    CHECK(test.run().kpi("throughput_per_hour") == Approx(48).epsilon(0.012));
}

TEST_CASE("A repaint loop with one repair place does not lock itself") {
    TestPlant test;
    test.plant.shops[paint_shop].sections.assign(GENERATE(1, 3), {GENERATE(1, 4), Distribution(10)});
    test.plant.shops[paint_shop].rework = {
        .rate = 0.6, .repair = Distribution(GENERATE(0, 10, 35)), .places = 1, .repaint = true};
    test.warmup = 23 * one_hour;
    CHECK(test.run().kpi("launched") > 30);
}

TEST_CASE("Equal cycles with buffers of 0 and 1 lose no cycle") {
    TestPlant test;
    test.cycles(60, 60, 60);
    const int stations = GENERATE(1, 5);
    for (ShopSpec& shop : test.plant.shops) {
        shop.sections.front().stations = stations;
    }
    test.plant.buffers.fill({"store", GENERATE(0, 1)});
    test.warmup = one_hour;
    const Record record = test.run();
    CHECK(record.kpi("throughput_per_hour") == 60);
    CHECK(record.kpi("lead_time_s") == 3 * 60 * stations);
    CHECK(record.kpi("paint_to_assembly_peak") == 0);
}

TEST_CASE("Shifts that start at time zero, end at 24:00 or cross into Monday all give a car a working minute") {
    TestPlant test;
    const Calendar calendar = GENERATE(Calendar({0}, {hours(0, 8)}, {}), Calendar({6}, {hours(16, 8)}, {}),
                                       Calendar({6}, {hours(20, 9)}, {hours(0, 1)}));
    for (ShopSpec& shop : test.plant.shops) {
        shop.calendar = calendar;
    }
    test.warmup = one_week;
    test.horizon = 3 * one_week;
    CHECK(test.run().kpi("launched") == 2 * 8 * 60);
}

TEST_CASE("Shops that work on different days pass on a buffer's worth each week") {
    TestPlant test;
    for (const ShopId shop : {body_shop, paint_shop, assembly_shop}) {
        test.plant.shops[shop].calendar = Calendar({static_cast<int>(shop)}, {hours(6, 8)}, {});
    }
    test.horizon = 4 * one_week;
    CHECK(test.run().kpi("completed") == 4 * 5);
}
