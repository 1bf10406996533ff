#include "analysis/runs/excerpt.hpp"

#include "scenarios/text/json_text.hpp"
#include "tests/support/testing.hpp"

namespace takt {
namespace {

/// Where the stretch starts, in minutes, when the cars planned at some positions are blocked at some minutes. The plant
/// makes a car a minute and warms up for 100, so no variant can be past car 100 by then.
std::int64_t excerpt_start(const std::vector<std::pair<int, int>>& blocks) {
    const Plant plant;
    const Plan plan{.cars = {{}}};
    Excerpt excerpt(plant, plan, from_seconds(100 * 60), one_week);
    for (const auto& [planned, minute] : blocks) {
        excerpt.block({.planned = planned}, from_seconds(minute * 60), from_seconds((minute + 5) * 60), "blocking");
    }
    return parse_json(excerpt.json()).at("from").as_int64() / 60;
}

} // namespace

TEST_CASE("an excerpt starts 15 cycles before the first block that every variant meets after the warm-up") {
    CHECK(excerpt_start({{40, 50}, {90, 200}, {101, 300}, {150, 400}}) == 285);
}

TEST_CASE("with no such block an excerpt takes any after the warm-up, and with none it follows the warm-up") {
    CHECK(excerpt_start({{40, 50}, {90, 200}}) == 185);
    CHECK(excerpt_start({{40, 50}}) == 100);
}

TEST_CASE("an excerpt of more cars than it can keep says that it is not whole") {
    const Plant plant;
    const PlannedCar car{};
    const Plan plan{.cars = {car}};
    Excerpt excerpt(plant, plan, 0, one_week);
    CHECK(parse_json(excerpt.json()).at("whole") == true);
    for (int planned = 1; planned <= 5000; ++planned) {
        CarOrder order{.car = &car, .planned = planned};
        excerpt.car({.number = planned, .built_as = &car, .order = &order, .entered = {0, never, never}});
    }
    const boost::json::value stretch = parse_json(excerpt.json());
    CHECK(stretch.at("whole") == false);
    CHECK(stretch.at("cars").as_array().size() == 2000);
}

} // namespace takt
