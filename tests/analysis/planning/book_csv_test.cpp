#include "analysis/planning/book_csv.hpp"

#include "tests/analysis/planning/sample_books.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("A written book has day and colour columns only where it has any") {
    OrderBook book = sunroof_book({"S."});
    CHECK(book_csv(book) == "id,day,colour,sunroof\n1,1,red,1\n2,1,white,0\n");
    book = {.options = book.options, .tail = {{"yesterday"}}, .days = {{"", {{"007", 1}}}}};
    CHECK(book_csv(book) == "id,sunroof\n007,1\n");
}

TEST_CASE("A written book reads back unchanged, whatever its names hold") {
    const OrderBook book{.options = {{"tow bar, \"heavy\"", {1, 2}}},
                         .colours = {"-blue; dark", "écru"},
                         .days = {{"mon, early", {{"=1+1", 1, 0}, {"007", 0, 1}}}, {"tue", {{"a\nb", 0, 0}}}}};
    const ScratchFolder folder;
    const OrderBook back = read_order_book(folder.write("plan.csv", book_csv(book)), {.options = book.options});
    CHECK(back.days.at(0).cars.at(0).id == "=1+1");
    CHECK(book_csv(back) == book_csv(book));
}
