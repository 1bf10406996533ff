#include "scenarios/orders/csplib_book.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

constexpr auto two_instances = R"(Two small instances, with
3 and 2 cars each (see 10/93).

#------
# Problem 4/72  (with a remark)
# Satisfiable
3 2 2
1 2
2 3
0 2 1 0   % two alike
1 1 0 1

%Problem classic
2 5 1
0	2	0 0 0 0 1
)";

OrderBook csplib_of(const std::string& text, const std::string& instance = "") {
    return parse_csplib_book("cars.txt", text, instance);
}

} // namespace

TEST_CASE("A CSPLib instance is found among prose and comments") {
    CHECK(csplib_instances("cars.txt", two_instances) == std::vector<std::string>{"4/72", "classic"});
    const OrderBook book = csplib_of(two_instances, "4/72");
    CHECK(book.options == std::vector<BookOption>{{"option1", {1, 2}}, {"option2", {2, 3}}});
    CHECK(book.days == std::vector<BookDay>{{"", {{"1", 1}, {"2", 1}, {"3", 2}}}});
}

TEST_CASE("An instance of five options and no rules has the classic ones") {
    const OrderBook book = csplib_of(two_instances, "classic");
    CHECK(book.options.at(3) == BookOption{"option4", {2, 5}});
    CHECK(book.days.at(0).cars == std::vector<BookCar>{{"1", 16}, {"2", 16}});
}

TEST_CASE("Only a file of one instance needs no name") {
    CHECK(csplib_of("1 1 1\n1\n2\n0 1 1\n").days.size() == 1);
    CHECK(csplib_of("1 1 1\n1\n2\n0 1 1\n", "cars").days.size() == 1);
    CHECK_REFUSED(csplib_of(two_instances), "holds 2 instances");
    CHECK_REFUSED(csplib_of(two_instances, "4/27"), "choose one of `4/72`, `classic`");
    CHECK_REFUSED(csplib_of("# Problem a\n1 1 1\n# Problem a\n1 1 1\n", "a"),
                  "cars.txt:4: the instance `a` is also on line 2");
}

TEST_CASE("An instance whose numbers do not agree is refused with the line") {
    CHECK_REFUSED(csplib_of("1000000000 1 1\n1\n2\n0 1000000000 1\n"), "cars.txt:1: the number of cars");
    CHECK_REFUSED(csplib_of("1 65 1\n"), "cars.txt:1: the number of options");
    CHECK_REFUSED(csplib_of("2 1 2\n1\n2\n0 1 1\n"), "cars.txt:1: 3 lines of numbers follow, not 4");
    CHECK_REFUSED(csplib_of("2 1 1\n1\n2\n0 1 1\n"), "cars.txt:1: the classes hold 1 cars, not 2");
    CHECK_REFUSED(csplib_of("1 1 1\n3\n2\n0 1 1\n"), "cars.txt:3: the rule `3/2`");
    CHECK_REFUSED(csplib_of("1 1 1\n1 1\n2\n0 1 1\n"), "cars.txt:2: the line has too many numbers");
    CHECK_REFUSED(csplib_of("1 1 1\n1\n2\n0 1 l\n"), "cars.txt:4: an option's mark: `l`");
}
