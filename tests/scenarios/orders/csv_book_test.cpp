#include "scenarios/orders/csv_book.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// The book's days as "ab|c", where the n-th row is the car with the n-th letter.
std::string order_of_days(std::initializer_list<std::string> days) {
    std::string text = "id;day\n";
    char id = 'a';
    for (const std::string& day : days) {
        text.append(1, id++).append(";" + day + "\n");
    }
    std::string shown;
    for (const BookDay& day : parse_csv_book("t.csv", text, {}).days) {
        shown += shown.empty() ? "" : "|";
        for (const BookCar& car : day.cars) {
            shown += car.id;
        }
    }
    return shown;
}

} // namespace

TEST_CASE("Numbered and dated days are sorted, however each is spelt") {
    CHECK(order_of_days({"10", "2", "02", "2.0", "1"}) == "e|bcd|a");
    CHECK(order_of_days({"01/04/2026", "31/03/2026", "2026-04-01 00:00:00"}) == "b|ac");
}

TEST_CASE("Named days keep their order, and gather their rows") {
    CHECK(order_of_days({"Fri", "Mon", "fri", "Tue"}) == "ac|b|d");
    CHECK(order_of_days({"", ""}) == "ab");
}

TEST_CASE("A day that could be two dates, or that does not fit the others, is refused") {
    CHECK_REFUSED(order_of_days({"03/04/2026", "04/04/2026"}), "t.csv:2: `03/04/2026` could be");
    CHECK_REFUSED(order_of_days({"2026-03-13", "soon"}), "t.csv:3: `soon` is not a date");
    CHECK_REFUSED(order_of_days({"#N/A", "1"}), "t.csv:2: the day `#N/A` is not a whole number, but that on line 3 is");
}

TEST_CASE("Colour changes rank below violations, in a book that has colours") {
    CHECK(parse_csv_book("t.csv", "id,colour\n1,red\n2,blue\n", {}).objectives ==
          std::vector{DayObjective::high_violations, DayObjective::colour_changes});
    const OrderBook plain = parse_csv_book("t.csv", "id\n1\n", {});
    CHECK(plain.objectives == std::vector{DayObjective::high_violations});
    CHECK(plain.colours == std::vector<std::string>{""});
}

TEST_CASE("Days that could have their year first are refused") {
    CHECK_REFUSED(order_of_days({"26-03-16", "26-03-17", "26-04-01"}), "t.csv:2: `26-03-16` could have its year first");
    CHECK(order_of_days({"01/01/26", "31/12/25", "31/01/26"}) == "b|a|c");
}

TEST_CASE("A row that may be a footer, or whose id Excel has rounded, is pointed out") {
    const auto notes = [](const char* text) { return parse_csv_book("t.csv", text, {}).notes; };
    CHECK_THAT(notes("id\n1\n2\n\nExported on Monday\n").at(0), containing("t.csv:5: takt reads `Exported on Monday`"));
    CHECK_THAT(notes("id\n1\n2\nTotal\n").at(0), containing("t.csv:4: takt reads `Total` as a car"));
    CHECK_THAT(notes("id\n1.23457E+11\n").at(0), containing("Excel has rounded"));
    CHECK(notes("id\n\n1\n\n2\n\n3\n").empty());
}

TEST_CASE("A cross among ticks is refused") {
    const std::vector<BookOption> roof = {{"roof", {1, 2}}};
    CHECK_REFUSED(parse_csv_book("t.csv", "id,roof\n1,✓\n2,x\n", roof), "t.csv:3: `roof` has both ticks and crosses");
}
