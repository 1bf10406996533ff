#include "solver/planner/day_annealer.hpp"

#include "solver/planner/first_plan.hpp"
#include "tests/solver/planner/random_day.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::planning;
using namespace takt::testing;

TEST_CASE("However hot it runs, the annealer keeps the best plan that it has passed") {
    for_all(30, [](std::uint64_t seed) {
        Random random(seed);
        Day day = random_day(random, 30, 6);
        day.objectives = {DayObjective::colour_changes, DayObjective::high_violations, DayObjective::low_violations};
        DayAnnealer annealer(day, prices_down_to(day, 1), 0, 1, colours_first_plan(day, random), random);
        for (int burst = 0; burst < 30; ++burst) {
            const std::int64_t before = annealer.best_cost();
            RC_ASSERT(annealer.try_moves(1) >= 1);
            RC_ASSERT(annealer.best_cost() <= before);
        }
        const DayScore score = score_day(day, annealer.best_order());
        RC_ASSERT(is_plan_for(day, annealer.best_order()));
        RC_ASSERT(annealer.best_cost() == 1000 * score.colour_changes + score.high_violations);
    });
}
