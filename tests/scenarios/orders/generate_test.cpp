#include "scenarios/orders/generate.hpp"

#include "tests/support/testing.hpp"

#include <set>

using namespace takt;

TEST_CASE("Each generated day has its shares to the nearest car, and every car an id of its own") {
    const OrderRecipe recipe{1000, 3, {{"roof", {1, 3}}, {"bar", {1, 2}}}, {0.28, 0.5}, {"red", "blue"}, {0.25, 0.75}};
    const OrderBook book = generate_orders(recipe, 1);
    std::set<std::string> ids;
    for (const BookDay& day : book.days) {
        const auto with = [&](OptionSet options) {
            return std::ranges::count_if(day.cars,
                                         [&](const BookCar& car) { return (car.options & options) == options; });
        };
        CHECK(with(1) == 280);
        CHECK(with(2) == 500);
        CHECK(with(3) == Approx(140).margin(25)); // independent, with a standard deviation of 7
        CHECK(std::ranges::count(day.cars, 0, &BookCar::colour) == 250);
        std::ranges::transform(day.cars, std::inserter(ids, ids.end()), &BookCar::id);
    }
    CHECK(ids.size() == 3000);
    CHECK((generate_orders(recipe, 1).days == book.days));
    CHECK((generate_orders(recipe, 2).days != book.days));
}
