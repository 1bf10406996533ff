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
    using Counts = std::array<std::int64_t, 2>;
    const auto counts = [](const PlanCounts& day) { return Counts{plain_sum(day.rules), day.colour_changes}; };
    CHECK(counts(days[0]) == Counts{0, 2});
    CHECK(counts(days[1]) == Counts{3, 1});
    CHECK(counts(days[2]) == Counts{0, 1});
    CHECK(days[0].proven_best);

    const PlanCounts total = total_of(days);
    CHECK(total.cars == 10);
    CHECK(total.rules[0].places == std::vector<std::int64_t>{4, 5, 6});
    CHECK(counts(total) == Counts{3, 4});
    CHECK(total.longest_batch == 3);
    CHECK_FALSE(total.keeps_batch_limit);
    CHECK_FALSE(total.proven_best);
}
