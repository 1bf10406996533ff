#include "scenarios/text/quantities.hpp"

#include "tests/support/property.hpp"
#include "tests/support/refusal.hpp"

#include <cmath>
#include <limits>

using namespace takt;

TEST_CASE("Numbers may have a decimal comma and marks between thousands") {
    for (const char* text : {"1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1\u202F234,5", "1'234.5", "1_234.5",
                             " +1234.5 ", "1.2345e3", "1,2345E+03"}) {
        INFO(text);
        CHECK(parse_number(text) == 1234.5);
    }
    CHECK(parse_number("1,000,000") == 1e6);
    CHECK(parse_number("1.000.000") == 1e6);
    CHECK(parse_number("0,125") == 0.125);
    CHECK(parse_number("1.125") == 1.125);
    CHECK(parse_number("\u22122") == -2);
    CHECK_FALSE(std::signbit(parse_number("-0")));
}

TEST_CASE("What is not one finite number is refused") {
    for (const char* text : {"", "nan", ".nan", "inf", "-inf", "1e999", "0x10", "1,2,3", "1 2", "--1", "+-1", "12a"}) {
        INFO(text);
        CHECK_REFUSED(parse_number(text), "is not a number");
    }
    CHECK_REFUSED(parse_number("1,000"), "`1,000` could be 1000 or 1.");
    CHECK_REFUSED(parse_number("12,250"), "could be 12250 or 12.25.");
}

TEST_CASE("Whole numbers are exact and stay in their range") {
    constexpr auto most = std::numeric_limits<std::int64_t>::max();
    CHECK(parse_whole("9223372036854775807", 0, most) == most);
    CHECK(parse_whole("010", 0, 99) == 10);
    CHECK(parse_whole("12.0", 0, 99) == 12);
    CHECK(parse_whole("1e3", 0, most) == 1000);
    CHECK(parse_whole("10_000", 0, most) == 10'000);
    CHECK_REFUSED(parse_whole("9223372036854775808", 0, most), "out of range");
    CHECK_REFUSED(parse_whole("1e300", 0, most), "out of range");
    CHECK_REFUSED(parse_whole("0", 1, 9), "from 1 to 9");
    CHECK_REFUSED(parse_whole("2.5", 1, 9), "not a whole number");
    CHECK_REFUSED(parse_whole("", 0, 9), "not a whole number");
    CHECK_REFUSED(parse_whole("1.000", 0, most), "could be 1000 or 1");
}

TEST_CASE("An hour and a half has many spellings") {
    for (const char* text :
         {"5400", "5400s", "5.4e3s", "90min", "90 min", "90\u00A0Minutes", "1.5h", "1,5 h", "1h30min",
          "1 hour, 30 minutes", "1:30:00", "0 days 01:30:00", "0.0625d", "5 400 000 ms"}) {
        INFO(text);
        CHECK(parse_duration(text) == 5400);
    }
    CHECK(parse_duration("5w") == 5 * 7 * 24 * 3600);
    CHECK(parse_duration("1 day, 2:00:00.5") == 26 * 3600 + 0.5);
    CHECK(parse_duration("0s") == 0);
}

TEST_CASE("A doubtful duration is refused with its cause") {
    CHECK_REFUSED(parse_duration("1 m"), "minutes or months");
    for (const char* text : {"P1M", "P1Y", "PT", "P1H", "PT1D", "PT1M1H", "P1DT", "PT1HT1M"}) {
        CHECK_REFUSED(parse_duration(text), "is not a duration");
    }
    CHECK_REFUSED(parse_duration("1:30"), "hours and minutes, or minutes and seconds");
    CHECK_REFUSED(parse_duration("3 kg"), "unknown unit `kg`");
    CHECK_REFUSED(parse_duration("-5s"), "negative");
    CHECK_REFUSED(parse_duration("1,500s"), "could be 1500 or 1.5");
    CHECK_REFUSED(parse_duration("20000w"), "limit of 200 years");
    CHECK_REFUSED(parse_duration("1e308w"), "limit of 200 years");
    for (const char* text : {"", "h", "NaN", "inf s", "1h 30", "1h 2h", "30min 1h", "1h -30min", "1:75:00", "--5"}) {
        INFO(text);
        CHECK_REFUSED(parse_duration(text), "is not a duration");
    }
}

TEST_CASE("A share is a percentage or a fraction, and a bare 10 is neither") {
    CHECK(parse_share("10%") == 0.1);
    CHECK(parse_share("12,5\u00A0%") == 0.125);
    CHECK(parse_share("0.7%") == parse_share("0.007"));
    CHECK(parse_share("1") == 1);
    CHECK(parse_share("0%") == 0);
    CHECK_REFUSED(parse_share("10"), "Did you mean `10%`?");
    CHECK_REFUSED(parse_share("101%"), "out of range");
    CHECK_REFUSED(parse_share("-0.1"), "out of range");
    CHECK_REFUSED(parse_share("nan%"), "not a share");
}

TEST_CASE("A ratio rule lets some cars through, and no more than its window holds") {
    CHECK(parse_ratio(" 2 / 5") == RatioRule{2, 5});
    CHECK(parse_ratio("1000/1000") == RatioRule{1000, 1000});
    CHECK_REFUSED(parse_ratio("3/2"), "Did you mean `2/3`?");
    CHECK_REFUSED(parse_ratio("0/4"), "lets no car carry the option");
    CHECK_REFUSED(parse_ratio("1/0"), "from 1 to 1000");
    CHECK_REFUSED(parse_ratio("1/1001"), "from 1 to 1000");
    for (const char* text : {"0.33", "1:3", "1/3/5", "-1/3", "1.5/3", "/"}) {
        INFO(text);
        CHECK_REFUSED(parse_ratio(text), "not a ratio rule");
    }
}

TEST_CASE("A duration is shown in a unit that suits it, and reads back to within its rounding") {
    CHECK(format_duration(0) == "0s");
    CHECK(format_duration(54) == "54s");
    CHECK(format_duration(90) == "90s");
    CHECK(format_duration(360) == "6min");
    CHECK(format_duration(5400) == "1.5h");
    CHECK(format_duration(6000) == "100min");
    CHECK(format_duration(5 * 604'800) == "5w");
    for_all(300, [] {
        const double seconds = std::pow(1.001, *rc::gen::resize(100, rc::gen::inRange(-5000, 22'000)));
        RC_ASSERT(std::abs(parse_duration(format_duration(seconds)) / seconds - 1) < 0.006);
    });
}

TEST_CASE("Durations are read as programs write them") {
    CHECK(parse_duration("1h 23m 45s") == 5025);
    CHECK(parse_duration("5m30s") == 330);
    CHECK(parse_duration("PT1H30M") == 5400);
    CHECK(parse_duration("P0Y0M1DT0H0M0,5S") == 86'400.5);
    CHECK(parse_duration("2.01:30:00") == 178'200);
}
