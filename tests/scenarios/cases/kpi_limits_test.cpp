#include "scenarios/cases/kpi_limits.hpp"

#include "scenarios/text/mistakes.hpp"
#include "sim/kpis/kpis.hpp"
#include "tests/support/testing.hpp"

#include <limits>

namespace takt {
namespace {

std::vector<KpiLimit> targets_in(const std::string& map) {
    return read_targets(parse_yaml("targets: " + map, "plant.yaml"));
}

TEST_CASE("A target is read in its KPI's unit, and a figure on the limit keeps it unless it is strict") {
    const auto targets = targets_in(R"({in_sequence: ">= 95%", lead_time_s: "< 6h", lost_launches: "≤ 0"})");
    REQUIRE(targets.size() == 3);
    CHECK(targets[0].text() == ">= 95%");
    CHECK(targets[0].holds((0.95 + 0.95 + 0.95) / 3));
    CHECK(targets[0].misses(0.9499));
    CHECK(targets[1].text() == "< 6h");
    CHECK(targets[1].holds(21599));
    CHECK(targets[1].misses(21600));
    CHECK(targets[2].holds(0));
    CHECK(targets[2].misses(1e-9));
}

TEST_CASE("An unknown figure neither keeps nor misses its target") {
    const auto targets = targets_in(R"({in_sequence: ">= 95%", wip: "<= 9"})");
    std::vector values(kpis().size(), std::numeric_limits<double>::quiet_NaN());
    CHECK_FALSE(targets[0].holds(values[0]));
    CHECK(missed_targets(targets, values).empty());
    values[kpi_index("wip")] = 10;
    CHECK(missed_targets(targets, values) == std::vector<std::string>{"wip"});
}

TEST_CASE("A target needs a known KPI, which may be one's own, and a sign") {
    CHECK_THROWS_AS(targets_in("{in_sequence: 95%}"), InputError);
    CHECK_THROWS_AS(targets_in(R"({in_sequence: ">= 95"})"), InputError);
    CHECK_THROWS_AS(targets_in(R"({worst_lead: "< 4"})"), InputError);
    const OwnKpis own({"worst_lead"});
    CHECK(targets_in(R"({worst_lead: "< 4"})").front().kpi == kpis().size() - 1);
}

} // namespace
} // namespace takt
