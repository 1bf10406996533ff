#include "analysis/planning/book_counts.hpp"

#include "tests/analysis/planning/sample_books.hpp"
#include "tests/support/testing.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("What lies across midnight counts for the later day") {
    OrderBook book = sunroof_book({"S.S", "SSS...", "S"});
    book.batch_limit = 2;
    const std::vector<PlanCounts> days = count_days(book);
    REQUIRE(days.size() == 3);
    CHECK(days[0].counts == DayScore{0, 0, 2});
    CHECK(days[1].counts == DayScore{3, 0, 1});
    CHECK(days[2].counts == DayScore{0, 0, 1});
    CHECK(days[0].proven_best);

    const PlanCounts total = total_of(days);
    CHECK(total.cars == 10);
    CHECK(total.counts == DayScore{3, 0, 4});
    CHECK(total.longest_batch == 3);
    CHECK_FALSE(total.keeps_batch_limit);
    CHECK_FALSE(total.proven_best);
}
