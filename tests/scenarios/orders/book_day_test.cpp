#include "scenarios/orders/book_day.hpp"

#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("A day's tail reaches back over short days into the book's own tail") {
    const OrderBook book{.options = {{"sunroof", {1, 4}}},
                         .tail = {{"a", 0, 1}, {"b", 0, 2}},
                         .days = {{"1", {{"c", 0, 3}}}, {"2", {{"d", 0, 4}, {"e", 0, 5}}}, {"3", {{"f", 1, 6}}}}};
    const Day day = day_of(book, 2);
    std::vector<int> colours;
    for (const DayCar& car : day.tail) {
        colours.push_back(car.colour);
    }
    CHECK(colours == std::vector{2, 3, 4, 5});
    REQUIRE(day.rules.size() == 1);
    CHECK(day.rules[0].kind->ratio() == RatioRule{1, 4});
    REQUIRE(day.cars.size() == 1);
    CHECK(day.cars[0].options == 1);
}

TEST_CASE("Only a Renault day has windows off its end and a weighted score") {
    OrderBook book{.days = {{"", {{"a"}}}}};
    CHECK_FALSE(day_of(book, 0).run_off);
    CHECK_FALSE(day_of(book, 0).weighted);
    book.format = OrderBook::Format::renault;
    CHECK(day_of(book, 0).run_off);
    CHECK(day_of(book, 0).weighted);
}
