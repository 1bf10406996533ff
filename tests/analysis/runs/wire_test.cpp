#include "analysis/runs/wire.hpp"

#include "analysis/runs/make_plan.hpp"
#include "scenarios/cases/scenario_reader.hpp"
#include "sim/kpis/kpis.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("A job gives the same result far away, and its plan and its log travel once") {
    ScenarioReader reader(TAKT_SOURCE_DIR "/scenarios/examples/own-log.yaml",
                          {.set = {"orders.plan=as-given"}, .compare = "policy.kind=continue,greedy"});
    const std::vector<Case> cases = reader.cases();
    const auto plan = std::make_shared<const Plan>(make_plan(*cases.front().scenario.orders));
    JobWriter writer;
    JobReader far_away;
    for (const Case& each : cases) {
        const Job job{std::make_shared<const Setup>(
            Setup{std::make_shared<const Scenario>(each.scenario), plan, one_hour, {one_day, 2 * one_day}})};
        const std::string message = writer.write(job);
        const bool first = &each == &cases.front();
        CHECK((message.find(R"("plan":)") != std::string::npos) == first);
        CHECK((message.find(R"("logs":)") != std::string::npos) == first);

        const RunResult here = run_job(job, {}, {});
        const RunResult there = read_result(write_result(run_job(far_away.read(message), {}, {})));
        CHECK(here.failure.empty());
        CHECK(there.kpis == here.kpis);
        CHECK(there.series == here.series);
    }
}

TEST_CASE("Far away each car takes the same parts") {
    ScenarioReader reader(TAKT_SOURCE_DIR "/scenarios/examples/parts.yaml", {.set = {"orders.plan=as-given"}});
    const auto scenario = std::make_shared<const Scenario>(reader.single_case({}).scenario);
    const Job job{std::make_shared<const Setup>(
        Setup{scenario, std::make_shared<const Plan>(make_plan(*scenario->orders)), one_hour, {scenario->horizon}})};
    const RunResult here = run_job(job, {}, {});
    CHECK(here.kpis.at(kpi_index("stock_outs")) > 0);
    CHECK(run_job(JobReader().read(JobWriter().write(job)), {}, {}).breakdown == here.breakdown);
}
