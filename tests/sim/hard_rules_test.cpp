#include "tests/sim/random_plant.hpp"
#include "tests/solver/rules/random_rules.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using testing::rule_of;

TEST_CASE("A line of one station waits whole cycles for a car that a hard gap holds back") {
    TestPlant test;
    test.add_option({1, 3});
    test.plant.rules.front().hard = true;
    test.order({1});
    test.horizon = one_hour;
    const Record record = test.run();
    CHECK(record.launch_time(2) - record.launch_time(1) == 180);
    CHECK(record.kpi("launched") == 20);
    CHECK(record.kpi("violations") == 0);
    CHECK(record.kpi("lost_launches") == Approx(40).margin(0.1));
}

TEST_CASE("In any plant and under any policy, no launch breaks a hard ratio or succession") {
    for_all(80, [](std::uint64_t seed) {
        TestPlant test = RandomPlant(seed).make();
        for (SectionSpec& section : test.plant.shops[assembly_shop].sections) {
            section.cycle = Distribution(60);
        }
        test.plant.rules.back().hard = true; // 2 in 5
        test.plant.rules.push_back(rule_of({{"not_after", {}}}, {.cars = 0, .others = 1, .hard = true}).front());
        test.plant.rules.push_back(rule_of({{"at_least", {2}}, {"per", {6}}}, {.cars = 0, .hard = true}).front());
        const Record record = test.run();
        RC_ASSERT(record.tally.violations[1] + record.tally.violations[2] == 0);

        const auto cycles_between = [&](const Record::Car* early, const Record::Car* late) {
            return (late->entered[assembly_shop] - early->entered[assembly_shop]) / one_minute;
        };

        const auto line = record.line();
        std::vector<const Record::Car*> with;
        for (std::size_t at = 0; at < line.size(); ++at) {
            if (at > 0 && carries(line[at]->car->options, 0) && carries(line[at - 1]->car->options, 1)) {
                RC_ASSERT(cycles_between(line[at - 1], line[at]) >= 2);
            }
            if (carries(line[at]->car->options, 1) && with.emplace_back(line[at]) != nullptr && with.size() > 2) {
                RC_ASSERT(cycles_between(with.end()[-3], with.back()) >= 5);
            }
        }
    });
}

TEST_CASE("A day in a simulation is the positions planned for it") {
    TestPlant test;
    test.order({1, 0, 0, 1, 1});
    test.plan.day_sizes = {2, 3};
    test.plant.rules = rule_of({{"at_most", {0}}, {"positions", {-1, -1}}}, {.weight = 2.5});
    test.horizon = 20 * one_minute;
    const Record record = test.run();
    CHECK(record.kpi("violations") == 4);
    CHECK(record.kpi("weighted_violations") == 10);
}

TEST_CASE("Policies that look ahead keep a hard quota that the plan breaks") {
    TestPlant test;
    test.order({1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0});
    test.plant.rules = rule_of({{"at_least", {1}}, {"per", {4}}}, {.hard = true});
    test.horizon = 2 * one_hour;
    CHECK(test.run().kpi("violations") == 20);
    test.policy = policy_of("rolling", {{"window", 24.0}});
    CHECK(test.run().kpi("violations") <= 2); // the store is empty as the first day begins
}

TEST_CASE("With a price on overload, rolling parts two long jobs that the ratio allows together") {
    TestPlant test;
    test.add_option({2, 4});
    test.plant.options.front().work = {.with = 90, .without = 30, .length = 90};
    test.order({1, 1, 0, 0});
    test.warmup = one_hour;
    test.horizon = 3 * one_hour;
    test.policy = policy_of("rolling");
    CHECK(test.run().kpi("overload_s") == 30 * 30);
    test.policy = policy_of("rolling", {{"overload_price", 2.0}});
    CHECK(test.run().kpi("overload_s") == 0);
}
