#include "scenarios/orders/car_table.hpp"

#include "scenarios/text/limits.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

OrderBook cars_of(const std::string& text, const std::vector<std::int64_t>& ranks = {0},
                  const std::vector<BookOption>& options = {}) {
    Mistakes mistakes;
    OrderBook book;
    const TableFile file{"t.csv", text};
    CarTable(file, options, mistakes).read_into(book, ranks);
    return book;
}

} // namespace

TEST_CASE("Cars go to their days by rank, and days of equal rank are one") {
    const OrderBook book = cars_of("id,day,colour\n01,b,red\n1,a,blue\n001,c,red\n", {7, 3, 7});
    REQUIRE(book.days.size() == 2);
    CHECK(book.days[0] == BookDay{"a", {{"1", 0, 1}}});
    CHECK(book.days[1] == BookDay{"b", {{"01", 0, 0}, {"001", 0, 0}}});
    CHECK(book.colours == std::vector<std::string>{"red", "blue"});
    CHECK(book.remarks.warnings ==
          std::vector<std::string>{"t.csv:3: day `a` stands below a later day, so takt sorts the rows by day"});
}

TEST_CASE("Every car needs an id of its own") {
    CHECK_REFUSED(cars_of("id\na\nb\na\n"), "t.csv:4: the id `a` is also on line 2");
    CHECK_REFUSED(cars_of("id\n6.4E+10\n6.4E+10\n"), "Excel has rounded the ids");
    CHECK_REFUSED(cars_of("id,colour\n,red\n"), "t.csv:2: the row has no id");
    CHECK_REFUSED(cars_of("id,colour\n"), "t.csv:1: there are no cars below the header");
}

TEST_CASE("Two options cannot share a column, nor one take the column of the days") {
    CHECK_REFUSED(cars_of("id,abs\n1,1\n", {0}, {{"abs"}, {"ABS"}}), "the option `ABS` would share the column `abs`");
    CHECK_REFUSED(cars_of("id,day\n1,1\n", {0}, {{"Day"}}), "would share the column `day`");
}

TEST_CASE("A day with too many cars is refused before they are read") {
    std::string text = "id\n";
    for (int i = 0; i <= limits::cars_per_day; ++i) {
        text += "a\n";
    }
    CHECK_REFUSED(cars_of(text), "more than the limit of 100000 cars");
}
