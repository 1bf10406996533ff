#include "sim/policies/policies.hpp"

#include "tests/sim/test_plant.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// A plan that keeps a tight rule, under blocking that breaks it.
TestPlant disturbed_plant(const std::string& kind) {
    TestPlant test;
    test.add_option({1, 2});
    test.add_option({1, 4});
    test.order({1, 0, 3, 0, 1, 0, 0, 2, 1, 0});
    test.plant.disruptions = {blocking(0.15, 20)};
    const std::map<std::string, Given> own = {{"vns", {{"alpha", 0.7}, {"iterations", 3.0}}},
                                              {"exact", {{"alpha", 0.7}}},
                                              {"rolling", {{"price", 40.0}, {"turn_price", 5.0}, {"width", 10.0}}}};
    test.policy = policy_of(kind, own.contains(kind) ? own.at(kind) : Given{});
    test.policy.settings.given["window"] = 8.0;
    test.horizon = 5 * one_hour;
    return test;
}

} // namespace

TEST_CASE("Greedy launches the first car of its window that adds the fewest violations") {
    TestPlant test;
    test.add_option({1, 2});
    test.order({1, 1, 1, 1, 0, 0, 0, 0});
    test.policy = policy_of("greedy", {{"window", 3.0}});
    CHECK(test.run().launches(7) == std::vector<std::int64_t>{1, 2, 5, 3, 6, 4, 7});
}

TEST_CASE("In a bank too, greedy leaves fewer violations than carrying on") {
    const BufferSpec bank = GENERATE(mix_bank(60, 6, 5), mix_bank(24, 3, 3), mix_bank(30, 6));
    const auto violations = [&](const std::string& kind) {
        TestPlant test = disturbed_plant(kind);
        test.plant.buffers[paint_to_assembly] = bank;
        test.horizon = one_day;
        return test.run().kpi("violations_per_100");
    };
    CHECK(violations("greedy") < 0.9 * violations("continue"));
}

TEST_CASE("Every resequencer leaves fewer violations than carrying on") {
    const Record record = disturbed_plant(GENERATE("greedy", "vns", "exact", "rolling")).run();
    CHECK(record.kpi("violations") < 0.8 * disturbed_plant("continue").run().kpi("violations"));
    CHECK(record.kpi("resequencing_calls") == record.decisions.size());
}

TEST_CASE("The VNS is called at events only, and never answers worse than carrying on") {
    TestPlant test = disturbed_plant("vns");
    const Record record = test.run();
    REQUIRE(record.decisions.size() > 10);
    for (const Decision& decision : record.decisions) {
        CHECK(decision.why != "schedule");
        CHECK((decision.after == decision.before || decision.after.violations < decision.before.violations));
    }
    test.plant.disruptions.clear();
    CHECK(test.run().decisions.empty());
}

TEST_CASE("Rolling with no price on a violation carries on") {
    TestPlant test = disturbed_plant("rolling");
    test.policy.settings.given["price"] = 0.0;
    CHECK(test.run().launches(250) == disturbed_plant("continue").run().launches(250));
}

TEST_CASE("Rolling holds no free body back beyond max_delay") {
    TestPlant test = disturbed_plant("rolling");
    test.plant.disruptions.clear();
    test.order({1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0});
    CHECK(test.run().kpi("max_delay") > 2);
    test.policy.settings.given["max_delay"] = 2.0;
    CHECK(test.run().kpi("max_delay") == 2);
}

TEST_CASE("By default rolling parks no car for long, unless a hard rule demands it") {
    TestPlant test = disturbed_plant("rolling");
    test.plant.disruptions.clear();
    test.policy.settings.given["window"] = 50.0;
    test.add_option({1, 150});
    std::vector<OptionSet> cars(100);
    cars.front() = 4; // half as many again as the rule allows
    test.order(cars);
    test.plant.buffers[paint_to_assembly] = GENERATE(BufferSpec{"store", 30}, mix_bank(60, 6, 5));
    test.horizon = one_day;
    CHECK(test.run().kpi("max_delay") <= 300);
    test.policy.settings.given["max_delay"] = 1e6;
    CHECK(test.run().kpi("max_delay") > 400);
    test.policy.settings.given.erase("max_delay");
    test.plant.rules.back().hard = true;
    const Record kept = test.run();
    CHECK(kept.kpi("violations") == 0);
    CHECK(kept.kpi("max_delay") > 400);
}

TEST_CASE("After a long block, only a max_delay that was set sends the late cars off back to back") {
    TestPlant test = disturbed_plant("rolling");
    test.plant.disruptions.clear();
    std::vector<OptionSet> cars(1000);
    std::fill_n(cars.begin(), 5, 1);
    test.order(cars);
    test.replay({{.from = 0, .until = 6 * one_hour, .options = 1}});
    test.horizon = 7 * one_hour;
    CHECK(test.run().kpi("violations") == 0);
    test.policy.settings.given["max_delay"] = 290.0;
    CHECK(test.run().kpi("violations") == 4);
}

TEST_CASE("Rolling keeps its frozen launches when a body is released") {
    TestPlant test = disturbed_plant("rolling");
    test.plant.disruptions.clear();
    test.order(std::vector<OptionSet>(1000));
    test.replay({{0, 10 * one_minute, "2"}});
    CHECK(test.run().cars.at(2).position == 11);
    test.policy.settings.given["freeze"] = 4.0;
    CHECK(test.run().cars.at(2).position == 15);
}

TEST_CASE("A policy that picks a body which is not free is stopped") {
    struct Cheat final : Policy {
        std::int64_t choose(Launch& launch) override { return launch.position() + 500; }
    } cheat;
    CHECK_THROWS_WITH(TestPlant().run_under(cheat), containing("not free"));
}

TEST_CASE("Whatever order of its problem a policy picks, the buffer delivers it") {
    /// Launches the deliverable order that is furthest from the plan, and counts the bodies that were not there.
    struct Contrary final : Policy {
        std::vector<std::int64_t> list;
        int undelivered = 0;

        std::int64_t choose(Launch& launch) override {
            if (list.empty()) {
                Problem problem = launch.problem(20, 0);
                for (Car& car : problem.cars) {
                    car.planned = -car.planned;
                }
                for (const int car : continue_order(problem)) {
                    list.insert(list.begin(), -problem.cars[car].planned);
                }
            }
            const std::int64_t next = list.back();
            list.pop_back();
            undelivered += launch.is_free(next) ? 0 : 1;
            return launch.is_free(next) ? next : launch.first_free();
        }
    } policy;
    TestPlant test;
    test.line(paint_shop).stations = 10;
    test.plant.buffers[paint_to_assembly] = GENERATE(BufferSpec{"store", 8}, mix_bank(12, 3), pull_off(12, 3));
    test.horizon = 5 * one_hour;
    CHECK(test.run_under(policy).kpi("in_sequence") < 0.9);
    CHECK(policy.undelivered == 0);
}
