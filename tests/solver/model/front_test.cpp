#include "solver/model/front.hpp"

#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("A front keeps what nothing beats, the fewest violations first") {
    Front front;
    for (const Cost score : {Cost{5, 10}, Cost{1, 40}, Cost{3, 30}, Cost{4, 20}, Cost{2, 20}}) {
        CHECK(front.offer({{}, score}));
    }
    CHECK_FALSE(front.offer({{}, {2, 20}}));
    CHECK_FALSE(front.offer({{}, {6, 10}}));
    std::vector<Cost> kept;
    for (const Scored& point : front.points()) {
        kept.push_back(point.score);
    }
    CHECK(kept == std::vector<Cost>{{1, 40}, {2, 20}, {5, 10}});
}
