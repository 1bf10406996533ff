#include "analysis/results/targets.hpp"
#include "tests/analysis/findings/made_up_results.hpp"
#include "tests/support/testing.hpp"

#include <map>

namespace takt::made_up {
namespace {

/// Swept out of order, which must play no part.
Outcome sweep_of(const std::map<int, Levels>& by_capacity, const std::string& more = "") {
    return outcome_of("sweep: {buffers.paint_to_assembly.capacity: [40, 10, 30, 20]}\n" + more,
                      [&](const Case& each) { return by_capacity.at(std::stoi(each.factors.front().typed)); });
}

Outcome losing(double at_10, double at_20, double at_30, double at_40) {
    return sweep_of({{10, {.lost = at_10}}, {20, {.lost = at_20}}, {30, {.lost = at_30}}, {40, {.lost = at_40}}});
}

std::string said(const Outcome& outcome, std::string_view kind) {
    const auto found = std::ranges::find(outcome.findings, kind, &Finding::kind);
    return found != outcome.findings.end() ? found->text : "";
}

const std::string needs = "To lose no launch to blocked bodies, the plant needs ";
const std::string key = "buffers.paint_to_assembly.capacity=";

TEST_CASE("enough is the least at which no run loses a launch") {
    CHECK(said(losing(90, 9, 0, 0), "enough") == needs + key + "30.");
    const Outcome seldom = sweep_of({{10, {.lost = 9}}, {20, {.noise = 0.7, .seed = 1}}, {30, {}}, {40, {}}});
    REQUIRE(seldom.cases[3]["lost_launches"] > 0);
    REQUIRE(seldom.cases[3]["lost_launches"] <= 0.5);
    CHECK(said(seldom, "enough") == needs + key + "30.");
}

TEST_CASE("a sweep says when it does not reach what is enough, from above or from below") {
    CHECK(said(losing(0, 0, 0, 0), "enough") == needs + "at most " + key + "10 (the least swept).");
    const Outcome never = losing(90, 9, 2, 1);
    CHECK_FALSE(never.findings.has("enough"));
    CHECK(said(never, "never_enough") ==
          "Nothing that was swept, up to " + key + "40, is enough to lose no launch to blocked bodies.");
}

TEST_CASE("where more is not always better, a lucky value is named but is not the answer") {
    CHECK(said(losing(0, 1, 0, 0), "enough") == needs + key + "30 (uneven: 10 is enough too, but not all between).");
    CHECK(said(losing(9, 0, 0, 1), "enough") == needs + key + "20 (but with 40 it is no longer so).");
}

TEST_CASE("a target that is met only as the line stands still is not met, unless another allows the loss") {
    const std::map<int, Levels> levels = {{10, {.lost = 300, .violations = 2}},
                                          {20, {.violations = 30}},
                                          {30, {.violations = 9}},
                                          {40, {.violations = 8}}};
    const Outcome alone = sweep_of(levels, "targets: {violations_per_100: '< 10'}");
    CHECK(standing_of(alone.cases[1], alone.targets) == Standing::flattered);
    CHECK(said(alone, "enough") == "To meet the targets, the plant needs " + key + "30.");
    const Outcome allowed = sweep_of(levels, "targets: {violations_per_100: '< 10', lost_launches: '<= 300'}");
    CHECK(standing_of(allowed.cases[1], allowed.targets) == Standing::met);
    CHECK(said(sweep_of({{10, {.lost = 300}}, {20, {}}, {30, {}}, {40, {}}}, "targets: {wip: '< 1'}"), "enough")
              .ends_with("(but builds 21% fewer cars than with 40)."));
}

TEST_CASE("a limit within the interval is met or missed narrowly, and the sentence says so") {
    const auto with = [](double limit) {
        return outcome_of(fmt::format("targets: {{violations_per_100: '<= {}'}}", limit),
                          [](const Case&) { return Levels{.violations = 20, .noise = 12, .seed = 1}; });
    };
    const Estimate mean = with(0).cases[0].mean(kpi_index("violations_per_100"));
    using enum Standing;
    for (const auto& [halves, standing] :
         {std::pair(-1.1, missed), {-0.9, narrowly_missed}, {0.9, narrowly_met}, {1.1, met}}) {
        const Outcome outcome = with(mean.mean + halves * mean.half_width());
        CHECK(standing_of(outcome.cases[0], outcome.targets) == standing);
        const std::string text = said(outcome, halves < 0 ? "target_missed" : "target_met");
        REQUIRE_FALSE(text.empty());
        CHECK((text.find("may be noise") != std::string::npos) == (std::abs(halves) < 1));
    }
}

TEST_CASE("the cheapest case is not urged without a word of the target that it misses") {
    const Outcome outcome =
        sweep_of({{10, {.lost = 90}}, {20, {.violations = 20}}, {30, {.violations = 9}}, {40, {.violations = 8}}},
                 "targets: {violations_per_100: '< 10'}\n"
                 "costs: {each: {lost_launches: 900, buffers.paint_to_assembly.capacity: 1}}");
    CHECK(outcome.findings.front().kind == "enough");
    CHECK(said(outcome, "recommendation").ends_with("but it misses the target for violations per 100 cars."));
    CHECK(said(outcome, "best_that_meets") == "Among the choices that meet them, " + key + "30 is the best.");
}

} // namespace
} // namespace takt::made_up
