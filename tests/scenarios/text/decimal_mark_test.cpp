#include "scenarios/text/decimal_mark.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

std::string settled(const char* number, std::initializer_list<const char*> others, char presumed = 0) {
    DecimalMark mark(presumed, "Say which");
    for (const char* other : others) {
        mark.learn(other);
    }
    return mark.settle(number);
}

} // namespace

TEST_CASE("A file's other numbers say whether a mark is for decimals or thousands") {
    CHECK(settled("7.200", {"1,5"}) == "7200");
    CHECK(settled("7,200 h", {"1,5 h"}) == "7.200 h");
    CHECK(settled("7.200", {"1.000.000"}, '.') == "7200");
    CHECK(settled("7,200", {"3,600.25"}) == "7200");
    CHECK(settled("7.200", {"0.125"}) == "7.200");
    CHECK(settled("7.200", {"12"}, '.') == "7.200");
    CHECK(settled("7.25", {"1,5"}) == "7.25");
}

TEST_CASE("A mark that nothing settles is refused") {
    CHECK_REFUSED(settled("7.200", {"12", "3.600"}), "could be 7200 or 7.2");
    CHECK_REFUSED(settled("7.200", {"1,5", "1.5"}, '.'), "could be 7200 or 7.2");
}
