#include "solver/planner/day_line.hpp"

#include "solver/planner/first_plan.hpp"
#include "tests/solver/planner/random_day.hpp"
#include "tests/solver/planner/random_move.hpp"
#include "tests/support/property.hpp"

#include <numeric>

using namespace takt;
using namespace takt::planning;
using namespace takt::testing;

TEST_CASE("A move on a day is refused or priced exactly as a recount says") {
    for_all(200, [](std::uint64_t seed) {
        Random random(seed);
        const auto make_day = seed % 3 == 0 ? random_day : random_day_of_any_rules;
        const Day day = seed % 4 == 0 ? make_day(random, 150, 100) : make_day(random, 25, 6);
        DayPrices weights{std::vector<std::int64_t>(day.rules.size()), random.below(3) * 10};
        std::ranges::generate(weights.rules, [&] { return random.below(3) * (1 + random.below(100)); });
        DayLine line(day, colours_first_plan(day, random), weights);
        for (int moves = 0; moves < 30; ++moves) {
            const DayMove move = random_move(random, line.first(), line.size());
            const Order order = after_move(line.order(), move, line.first());
            const std::vector<std::int64_t> counts = count_violations(day, order);
            const std::int64_t change = std::inner_product(counts.begin(), counts.end(), weights.rules.begin(),
                                                           weights.colour_change * count_colour_changes(day, order)) -
                                        line.cost();
            RC_ASSERT(!line.evaluate(move, change - 1));
            if (!keeps_batch_limit(day, order)) {
                RC_ASSERT(!line.evaluate(move, change));
                continue;
            }
            RC_ASSERT(line.evaluate(move, change).value_or(change + 1) == change);
            line.apply(move, change);
            RC_ASSERT(line.order() == order);
        }
        const DayLine fresh(day, line.order(), weights);
        for (int cut = 0; cut <= line.size(); ++cut) {
            RC_ASSERT(line.at_stake(cut) == fresh.at_stake(cut));
        }
    });
}

TEST_CASE("The cuts between two option cars that are too close have violations at stake") {
    const Day day{
        .rules = ratio_rules(std::vector<RatioRule>{{1, 4}}), .cars = {{0}, {1}, {0}, {1}, {0}}, .run_off = true};
    const DayLine line(day, given_order(day), {{10}});
    CHECK(line.cost() == 20);
    CHECK(std::vector{line.at_stake(1), line.at_stake(2), line.at_stake(3), line.at_stake(4)} ==
          std::vector<std::int64_t>{0, 20, 20, 0});
}
