#include "analysis/results/figures.hpp"

#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("Shares are shown in percent, and long times in minutes or hours") {
    CHECK(figure_of(kpis()[kpi_index("in_sequence")], 0.9012) == "90.1%");
    CHECK(figure_of(kpis()[kpi_index("lead_time_s")], 900) == "15.0 min");
    CHECK(figure_of(kpis()[kpi_index("lead_time_s")], 9000) == "2.50 h");
}

TEST_CASE("A small difference gets more decimals, and a zero never has a sign") {
    const ShownUnit cars(kpis()[kpi_index("launched")], 4500);
    CHECK(cars.difference({.mean = 12.3}) == "+12");
    CHECK(cars.difference({.mean = 0.3}) == "+0.3");
    CHECK(cars.difference({.mean = -0.04}) == "-0.04");
    CHECK(cars.difference({.mean = -0.0001}) == "-0.0001");
    CHECK(cars.difference({.mean = -1e-13}) == "0");
    CHECK(cars.difference({.mean = 1e-13, .standard_error = 0, .degrees_of_freedom = 3}) == "0 ± 0");
}

TEST_CASE("What is not zero never reads as 0, nor as the limit that it misses") {
    CHECK(fixed_figure(0.25, 0) == "0.25");
    CHECK(fixed_figure(0.5, 0) == "0.5");
    CHECK(fixed_figure(0.00999, 1) == "0.01");
    CHECK(fixed_figure(0.000042, 2) == "0.00004");
    CHECK(fixed_figure(0, 1) == "0.0");
    CHECK(figure_of(kpis()[kpi_index("in_sequence")], 0.94996, 0.95) == "94.996%");
    CHECK(figure_of(kpis()[kpi_index("in_sequence")], 0.95, 0.95) == "95.0%");
}

TEST_CASE("Money has three digits, and its thousands are marked off") {
    CHECK(money(1'243'000, "EUR") == "1.24 million EUR");
    CHECK(money(999'700, "EUR") == "1 million EUR");
    CHECK(money(-38'049, "") == "-38,000");
    CHECK(money(1'005.1, "") == "1,010");
    CHECK(money(0.021349, "$") == "0.0213 $");
}
