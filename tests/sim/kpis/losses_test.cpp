#include "sim/supply/run_logs.hpp"
#include "tests/sim/test_plant.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

double shop_loss(const Record& record, std::string_view name) {
    return record.tally.shop_losses.at(std::ranges::find(shop_loss_names, name) - shop_loss_names.begin());
}

} // namespace

TEST_CASE("A slow shop is charged with the cycles that assembly waits for it") {
    TestPlant test;
    test.warmup = 2 * one_hour;
    test.horizon = 12 * one_hour;
    test.cycles(120, 1, 60);
    CHECK(shop_loss(test.run(), "body slowness") == 300);
    CHECK(shop_loss(test.run(), "paint slowness") == 0);
    test.cycles(1, 120, 60);
    CHECK(shop_loss(test.run(), "paint slowness") == 300);
}

TEST_CASE("A stop of the body shop is its own, though assembly feels it only when it is over") {
    TestPlant test;
    test.cycles(60, 60, 60);
    test.line(paint_shop).stations = 90;
    test.replay({{.from = 3 * one_hour, .until = 4 * one_hour, .shop = body_shop},
                 {.from = 9 * one_hour, .until = 9 * one_hour + 10 * one_minute, .shop = assembly_shop}});
    const Record record = test.run();
    CHECK(record.tally.shop_losses == std::array<double, 5>{60, 0, 0, 0, 10});
    CHECK(record.kpi("lost_launches") == 0);
}

TEST_CASE("A lost cycle goes to what holds the earliest-planned body, for as long as it does") {
    TestPlant test;
    test.plant.buffers[paint_to_assembly] = {"fifo", 5};
    test.order(std::vector<OptionSet>(2000));
    test.replay({{one_minute, 30 * one_minute + 2 * one_second, "11"}});
    test.replay({{2 * one_minute, 45 * one_minute + 2 * one_second, "11"}});
    CHECK(test.run().tally.causes == std::vector<double>{20, 15});
}

TEST_CASE("Resampling gives each working day the rows of one working day of the log, quiet ones included") {
    const Calendar nights({0, 1, 2, 3, 4}, {hours(22, 8)}, {});
    // Monday's shift has two rows, one after midnight. Tuesday's has none, and Wednesday's one.
    const Log log{
        "", {{23 * one_hour, 24 * one_hour, "a"}, {26 * one_hour, 27 * one_hour, "b"}, {71 * one_hour, never, "c"}}};
    std::map<std::int64_t, std::string> days;
    for (const LoggedBlock& row : resampled_by_day(log, nights, 60 * one_week, Random(1)).rows) {
        const std::int64_t day = (row.from - 22 * one_hour) / one_day;
        CHECK(day % 7 < 5);
        CHECK(row.from % one_day == (row.id == "b" ? 2 : 23) * one_hour);
        CHECK(row.until - row.from == (row.id == "c" ? 23 : 1) * one_hour);
        days[day] += row.id;
    }
    std::map<std::string, int> drawn;
    for (const auto& [day, rows] : days) {
        ++drawn[rows];
    }
    CHECK(drawn.size() == 2);
    CHECK(drawn["ab"] == Approx(100).margin(25)); // three standard deviations
    CHECK(drawn["c"] == Approx(100).margin(25));
}
