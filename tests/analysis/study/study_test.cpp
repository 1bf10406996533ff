#include "analysis/study/study.hpp"

#include "tests/support/testing.hpp"

#include <set>

using namespace takt;

namespace {

/// Removing the one violation displaces two cars by one.
std::vector<StudyProblem> one_trade_at_two_weights() {
    std::vector<StudyProblem> problems;
    for (const double alpha : {0.25, 0.75}) {
        const Problem problem{
            .rules = {{1, 2}}, .cars = {{1, 1}, {2, 1}, {3, 0}}, .alpha = alpha, .bounds = Bounds{{0, 1}, {0, 2}}};
        problems.push_back({"a,b", {20, 50, 0.1}, problem});
    }
    return problems;
}

} // namespace

TEST_CASE("The authors' tuning has a contender for each count of iterations and each of the 24 orders") {
    const std::vector<Contender> all = contenders({Solver::carry_on, Solver::vns}, {}, {50, 150}, true);
    std::set<std::pair<int, std::vector<Neighbourhood>>> tunings;
    for (const Contender& contender : std::span(all).subspan(1)) {
        tunings.emplace(contender.settings.iterations, contender.settings.neighbourhoods);
    }
    CHECK(all.size() == 49);
    CHECK(tunings.size() == 48);
    CHECK(all[0].name == "continue");
    CHECK(all[1].name == "vns/50/swap+k-exchange+move+reverse");
}

TEST_CASE("A study's gaps are to the best answer on each problem") {
    const Study study =
        run_study(one_trade_at_two_weights(), contenders({Solver::carry_on, Solver::hybrid}, {}, {}, false), {});
    const auto all = [](const SolvedProblem&) { return true; };
    CHECK(study_means(study, 0, all).objective == Approx(0.5));
    CHECK(study_means(study, 0, all).gap == Approx(0.25));
    CHECK(study_means(study, 0, all).at_best == 0.5);
    CHECK(study_means(study, 1, all).objective == Approx(0.25));
    CHECK(study_means(study, 1, all).proved == 1);
    CHECK_THAT(study_csv(study), containing("\n\"a,b\",20,50,0.1,0.75,hybrid,0,2,0.25,true,"));
}

TEST_CASE("A study that is stopped keeps the problems that it had finished") {
    bool stop = false;
    const StudyControl control{.stopped = [&] { return stop; }, .progress = [&](std::size_t) { stop = true; }};
    const Study study = run_study(one_trade_at_two_weights(), contenders({Solver::vns}, {}, {}, false), control);
    REQUIRE(study.problems.size() == 1);
    CHECK(study.problems[0].alpha == 0.25);
}
