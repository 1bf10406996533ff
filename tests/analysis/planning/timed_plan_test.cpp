#include "analysis/planning/timed_plan.hpp"

#include "analysis/planning/book_csv.hpp"
#include "analysis/planning/plan_book.hpp"
#include "tests/analysis/planning/sample_books.hpp"
#include "tests/support/testing.hpp"

#include <atomic>

using namespace takt;
using namespace takt::testing;

namespace {

constexpr double a_year_s = 365 * 86'400;

/// Its two objectives pull against each other, so that no plan meets the bound and only the budget ends a search.
OrderBook book_with_no_proof() {
    OrderBook book = sunroof_book({"SSSS......", "...SSS"});
    book.objectives.push_back(DayObjective::colour_changes);
    return book;
}

} // namespace

TEST_CASE("Searches on several cores end when one meets the bound") {
    OrderBook book = sunroof_book({"SS.", "S.S."});
    plan_book_in_time(book, {.seconds = a_year_s, .jobs = 3});
    CHECK(spelt_days(book) == std::vector<std::string>{"S.S", ".S.S"});
}

TEST_CASE("A search that is told to stop leaves a plan for every day") {
    OrderBook book = book_with_no_proof();
    std::atomic<int> asked = 0;
    std::vector<double> shares;
    plan_book_in_time(
        book, {.seconds = a_year_s, .jobs = 1},
        {[&] { return ++asked > 100; }, [&](double done, std::size_t, const DayScore&) { shares.push_back(done); }});
    for (const std::string& day : spelt_days(book)) {
        CHECK_THAT(day, !containing("SS"));
    }
    REQUIRE_FALSE(shares.empty());
    CHECK(shares.back() < 0.01);
}

TEST_CASE("With steps the plan is a scenario's, on any number of cores") {
    OrderBook timed = book_with_no_proof();
    OrderBook counted = timed;
    plan_book_in_time(timed, {.seconds = a_year_s, .steps = 2000, .jobs = 3, .seed = 5});
    plan_book(counted, 2000, 5);
    CHECK(book_csv(timed) == book_csv(counted));
}
