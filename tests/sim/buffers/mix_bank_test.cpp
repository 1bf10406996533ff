#include "sim/buffers/mix_bank.hpp"

#include "tests/sim/test_plant.hpp"
#include "tests/support/testing.hpp"

#include <set>

using namespace takt;

namespace {

using Positions = std::vector<std::int64_t>;

/// Car 3 is blocked for the first 20 minutes.
TestPlant plant_with_a_blocked_head(const BufferSpec& bank) {
    TestPlant test;
    test.order(std::vector<OptionSet>(1000));
    test.plant.buffers[paint_to_assembly] = bank;
    test.replay({{0, 20 * one_minute, "3"}});
    test.horizon = one_hour;
    return test;
}

/// Sends the head of the only lane round once, when that is car 2.
struct SendsTheSecondRound final : Policy {
    bool sent = false;

    std::int64_t choose(Launch& launch) override { return launch.first_free(); }
    std::optional<int> choose_return(const Bank& bank) override {
        const std::vector<BankBody> lane = bank.lanes().front();
        const bool now = !sent && lane.size() == 4 && lane.front().planned == 2;
        sent |= now;
        return now ? std::optional(0) : std::nullopt;
    }
};

} // namespace

TEST_CASE("A bank with no return lane spreads bodies over its lanes") {
    const Record record = plant_with_a_blocked_head(mix_bank(6, 3)).run();
    std::map<std::int64_t, int> lane_of;
    for (const BankMove& move : record.moves) {
        lane_of.emplace(move.body, move.lane);
    }
    CHECK(std::set{lane_of.at(2), lane_of.at(3), lane_of.at(4)}.size() == 3);
    CHECK(record.kpi("returns") == 0);
}

TEST_CASE("With a return lane, carrying on launches what it would from a store") {
    const auto run = [](const BufferSpec& buffer) {
        TestPlant test;
        test.plant.buffers[paint_to_assembly] = buffer;
        test.plant.disruptions = {blocking(0.1, 20)};
        test.warmup = one_hour;
        return test.run();
    };
    const Record bank = run(mix_bank(60, 6, 5));
    const Record store = run({"store", 60});
    CHECK(bank.kpi("returns") > 50);
    CHECK(bank.kpi("lost_launches") == 0);
    CHECK(bank.kpi("in_sequence") == Approx(store.kpi("in_sequence")).margin(0.02));
    CHECK(run(mix_bank(60, 6)).kpi("in_sequence") < 0.8 * store.kpi("in_sequence"));
}

TEST_CASE("In a bank that is too full to sort, bodies that go round start no chain of returns") {
    TestPlant test;
    test.plant.buffers[paint_to_assembly] = mix_bank(60, 6, 5);
    test.plant.buffers[paint_to_assembly].fill = GENERATE(45, 55, 60);
    test.plant.disruptions = {blocking(0.1, 20)};
    const Record record = test.run();
    CHECK(record.kpi("returns") < 1.5 * record.kpi("blocked"));
    CHECK(record.kpi("in_sequence") > 0.85);
}

TEST_CASE("A bank's own fill gives way to blocked bodies, and a fill that was set does not") {
    TestPlant test;
    test.plant.buffers[paint_to_assembly] = mix_bank(24, 4, 4, 30);
    test.order(std::vector<OptionSet>(1000));
    std::vector<LoggedBlock> rows;
    for (int car = 1; car <= 14; ++car) {
        rows.push_back({0, one_week, std::to_string(car)});
    }
    test.replay(rows);
    test.horizon = one_hour;
    CHECK(test.run().kpi("launched") > 30);
    test.plant.buffers[paint_to_assembly].fill = 12;
    CHECK(test.run().kpi("launched") == 0);
}

TEST_CASE("A bank keeps room for sorting only where it is not needed to bridge gaps in supply") {
    TestPlant test;
    test.cycles(40, 40, 60);
    test.horizon = 5 * one_day;
    const auto run = [&](int return_places) {
        test.plant.buffers[paint_to_assembly] = mix_bank(60, 4, return_places);
        return test.run();
    };
    const auto fullest = [&] { return run(5).tally.extremes.buffer_peaks[paint_to_assembly]; };
    SECTION("Supply is steady, or fails only briefly") {
        CHECK(fullest() == 30);
        test.line(paint_shop).failures = {{exponential(7200), Distribution(120)}};
        CHECK(fullest() == 30);
    }
    SECTION("Paint is known to break down") {
        test.line(paint_shop).failures = {{exponential(10'000), exponential(1800)}};
        CHECK(run(5).kpi("launched") == run(0).kpi("launched"));
    }
    SECTION("It learns from the first of the gaps that it could not expect") {
        test.plant.shops[paint_shop].calendar = Calendar({0, 1, 2, 3, 4, 5, 6}, {hours(0, 23)}, {});
        CHECK(run(0).kpi("launched") - run(5).kpi("launched") == 30);
    }
}

TEST_CASE("A blocked head of a single lane goes round, and the others pass it") {
    CHECK(plant_with_a_blocked_head(mix_bank(8, 1)).run().kpi("lost_launches") > 15);
    const Record record = plant_with_a_blocked_head(mix_bank(8, 1, 2)).run();
    CHECK(record.launches(4) == Positions{1, 2, 4, 5});
    CHECK(record.kpi("lost_launches") == 0);
}

TEST_CASE("A body that is sent round is back after its travel, behind the others") {
    TestPlant test;
    test.plant.buffers[paint_to_assembly] = mix_bank(4, 1, 1, 90);
    test.horizon = one_hour;
    SendsTheSecondRound policy;
    const Record record = test.run_under(policy);
    std::vector<BankMove> moves;
    std::ranges::copy_if(record.moves, std::back_inserter(moves), [](const BankMove& move) { return move.body == 2; });
    REQUIRE(moves.size() == 4);
    CHECK(moves[1].kind == BankMove::go_round);
    CHECK(moves[2].kind == BankMove::enter);
    CHECK(moves[2].time - moves[1].time == 90 * one_second);
    CHECK(record.launches(7) == Positions{1, 3, 4, 5, 6, 2, 7}); // 6 took the place of 3 while 2 was on its way
    CHECK(record.kpi("returns") == 1);
}

TEST_CASE("A policy that steers into a lane that is full, or that is not there, is stopped") {
    struct OneLane final : Policy {
        int lane = 0;
        std::int64_t choose(Launch& launch) override { return launch.first_free(); }
        int choose_lane(const Bank& /*bank*/, const BankBody& /*body*/) override { return lane; }
    } policy;
    policy.lane = GENERATE(0, -1, 3);
    CHECK_THROWS_WITH(plant_with_a_blocked_head(mix_bank(6, 3)).run_under(policy),
                      containing(policy.lane == 0 ? "has no room" : "are 0 to 2"));
}
