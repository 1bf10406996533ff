#include "solver/planner/planner.hpp"

#include "tests/solver/planner/random_day.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::testing;

namespace {

/// A tight day that has a plan with no violation: each option comes as often as its rule allows. It is given sorted.
Day day_with_a_perfect_plan(int cars) {
    Day day{.rules = ratio_rules(std::vector<RatioRule>{{1, 2}, {2, 3}, {1, 3}, {2, 5}, {1, 5}}),
            .cars = std::vector<DayCar>(cars)};
    Random random(1);
    for (std::size_t option = 0; option < day.rules.size(); ++option) {
        const auto [most, window] = day.rules[option].kind->ratio().value();
        for (int start = 0; start + most <= cars; start += window + (random.below(4) == 0 ? 1 : 0)) {
            for (int car = start; car < start + most; ++car) {
                day.cars[car].options |= OptionSet{1} << option;
            }
        }
    }
    std::ranges::sort(day.cars, {}, &DayCar::options);
    return day;
}

} // namespace

TEST_CASE("A small day's plan is as good as the best of all orders") {
    for_all(60, [](std::uint64_t seed) {
        Random random(seed);
        const Day day = random_day(random, 6, 5);
        std::int64_t best = std::numeric_limits<std::int64_t>::max();
        for_each_plan(day,
                      [&](const Order& order) { best = std::min(best, ranked_score(day, score_day(day, order))); });
        const Order order = plan_day(day, 3000, seed);
        RC_ASSERT(is_plan_for(day, order));
        RC_ASSERT(ranked_score(day, score_day(day, order)) == best);
    });
}

TEST_CASE("Under rules of every kind a small day's plan is the best of all orders, hard rules first") {
    for_all(60, [](std::uint64_t seed) {
        Random random(seed);
        const Day day = random_day_of_any_rules(random, 6, 4);
        const PlanStanding found = standing(day, score_day(day, plan_day(day, 4000, seed)));
        for_each_plan(day, [&](const Order& order) { RC_ASSERT(found <= standing(day, score_day(day, order))); });
    });
}

TEST_CASE("An exact quota beside a least gap is kept, though the two leave room for one order only") {
    Day day{.rules = rule_of({{"at_most", {1}}, {"in", {5}}}, {.hard = true}),
            .cars = std::vector<DayCar>(80),
            .objectives = {DayObjective::hard_violations}};
    day.rules.push_back(rule_of({{"at_least", {9}}, {"positions", {40, 80}}}, {.hard = true}).front());
    std::fill_n(day.cars.begin(), 9, DayCar{1});
    CHECK(score_day(day, plan_day(day, 300'000, 1)).hard_violations == 0);
}

TEST_CASE("On any budget a plan keeps the batch limit and is no worse than the given order") {
    for_all(100, [](std::uint64_t seed) {
        Random random(seed);
        const Day day = random_day(random, 60, 80);
        const Order order = plan_day(day, random.below(2) * random.below(1000), seed);
        RC_ASSERT(is_plan_for(day, order));
        if (const Order given = given_order(day); keeps_batch_limit(day, given)) {
            RC_ASSERT(standing(day, score_day(day, order)) <= standing(day, score_day(day, given)));
        }
    });
}

TEST_CASE("The search finds a hidden plan with no violation, and stops there") {
    const Day day = day_with_a_perfect_plan(80);
    REQUIRE(score_day(day, plan_day(day, 0, 1)).high_violations > 0);
    constexpr std::int64_t budget = 100'000'000;
    std::int64_t taken = 0;
    const auto spent = [&](std::int64_t steps, const DayScore&) { return share_of_steps(taken = steps, budget); };
    CHECK(score_day(day, plan_day(day, spent, 1)).high_violations == 0);
    CHECK(taken < budget / 100);
}

TEST_CASE("A plan depends on the seed and on nothing else") {
    const Day day = day_with_a_perfect_plan(80);
    CHECK(plan_day(day, 2000, 1) == plan_day(day, 2000, 1));
    CHECK(plan_day(day, 2000, 1) != plan_day(day, 2000, 2));
}

TEST_CASE("An order that cannot be bettered is left as it is") {
    const Day day{.rules = ratio_rules(std::vector<RatioRule>{{1, 2}}), .cars = {{0}, {0}, {1}, {0}, {1}}};
    CHECK(plan_day(day, 1000, 1) == given_order(day));
}

TEST_CASE("The last of 64 options is planned for, with a window longer than the day") {
    Day day{.rules = ratio_rules(std::vector<RatioRule>(max_options, {1, max_rule_window})),
            .cars = std::vector<DayCar>(30)};
    day.cars[0].options = day.cars[1].options = OptionSet{1} << 63U;
    CHECK(score_day(day, given_order(day)).high_violations == 29);
    CHECK(score_day(day, plan_day(day, 2000, 1)).high_violations == 1); // one of the two goes last
}

TEST_CASE("A long day does not keep a violation to save a thousand colour changes") {
    // The first batch has the option at both ends and on every second car, so it clashes with the tail.
    // With no steps, only the greedy start that mixes the colours avoids that.
    Day day{.rules = ratio_rules(std::vector<RatioRule>{{1, 2}}),
            .tail = {{1, 0}},
            .objectives = {DayObjective::high_violations, DayObjective::colour_changes}};
    for (int car = 0; car < 2001; ++car) {
        day.cars.push_back({car % 2 == 0 ? 1U : 0U, 0});
    }
    for (int car = 0; car < 4000; ++car) {
        day.cars.push_back({car % 4 == 1 ? 1U : 0U, 1});
    }
    REQUIRE(score_day(day, given_order(day)) == DayScore{1, 0, 1});
    const DayScore strict = score_day(day, plan_day(day, 0, 1));
    CHECK(strict.high_violations == 0);
    CHECK(strict.colour_changes > 1001);
    day.weighted = true;
    CHECK(plan_day(day, 0, 1) == given_order(day));
}

TEST_CASE("A batch limit that no order keeps is refused") {
    CHECK_THROWS_AS(plan_day({.cars = std::vector<DayCar>(3), .batch_limit = 2}, 1000, 1), std::invalid_argument);
}
