#include "solver/planner/day_score.hpp"

#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// Option 0 has the high-priority rule 1/3, and option 1 the low-priority rule 1/2.
Day day_scored_by_hand() {
    Rules rules = ratio_rules(std::vector<RatioRule>{{1, 3}, {1, 2}});
    rules[1].low_priority = true;
    return {.rules = rules,
            .tail = {{0b01, 1}, {0b01, 0}},
            .cars = {{0b01, 1}, {0b10, 1}, {0b10, 1}, {0b11, 2}, {0b01, 2}},
            .objectives = {DayObjective::high_violations, DayObjective::colour_changes, DayObjective::low_violations},
            .batch_limit = 3,
            .run_off = true};
}

} // namespace

TEST_CASE("Renault's score counts the tail, the windows off the end and the change from yesterday's colour") {
    Day day = day_scored_by_hand();
    // High: 1 1 | 1 0 0 1 1 | 0 is over by 2, 1, 0, 0, 1 in the day, and by 1 off its end.
    // Low:  0 0 | 0 1 1 1 0 is over twice. Colours: 0 | 1 1 1 2 2 changes twice.
    const DayScore score = score_day(day, given_order(day));
    CHECK(score == DayScore{5, 2, 2});
    CHECK(count_violations(day, given_order(day)) == std::vector<std::int64_t>{5, 2});
    CHECK(ranked_score(day, score) == 5'002'002);

    day.objectives = {DayObjective::colour_changes, DayObjective::high_violations};
    CHECK(ranked_score(day, score) == 2'005'000);
    day.run_off = false;
    CHECK(score_day(day, given_order(day)) == DayScore{4, 2, 2});
}

TEST_CASE("Strict rank pays any price for one violation less, and a weighted score no more than 1,000") {
    Day day{.objectives = {DayObjective::high_violations, DayObjective::colour_changes}};
    const DayScore clean{.high_violations = 0, .colour_changes = 1501};
    const DayScore batched{.high_violations = 1, .colour_changes = 500};
    CHECK(standing(day, clean) < standing(day, batched));
    day.weighted = true;
    CHECK(standing(day, clean) > standing(day, batched));
    CHECK(standing_by_rank(day, clean) < standing_by_rank(day, batched));
}

TEST_CASE("A paint batch is counted afresh each day") {
    Day day = day_scored_by_hand();
    day.tail.back().colour = 1;
    CHECK(longest_batch(day, given_order(day)) == 3);
    CHECK(keeps_batch_limit(day, given_order(day)));
    day.batch_limit = 2;
    CHECK_FALSE(keeps_batch_limit(day, given_order(day)));
    CHECK(keeps_batch_limit(day, {0, 1, 3, 4, 2}));
}
