#include "solver/search/descent.hpp"

#include "solver/model/reduction.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

TEST_CASE("A descent removes a violation only when that is worth the displacement, and only where it is awake") {
    const Problem reduced{.rules = {{1, 2}}, .first_position = 0, .cars = {{0, 1}, {1, 1}, {2, 0}, {3, 0}}};
    const double positions = GENERATE(1.9, 2.1); // the cheapest cure displaces two cars by one
    Sequence sequence(reduced, listed_order(reduced), Scoring::fastest);
    Descent descent(sequence, Tradeoff(reduced, positions));
    descent.run(Neighbourhood::swap, {});
    CHECK(sequence.order() == Order{0, 1, 2, 3});
    descent.wake_all();
    descent.run(Neighbourhood::swap, {});
    CHECK(sequence.order() == (positions > 2 ? Order{0, 2, 1, 3} : Order{0, 1, 2, 3}));
}

TEST_CASE("A descent takes a swap that costs nothing when none gains") {
    // All are overdue, so every order has the same displacement, and none has fewer violations than one.
    const Problem reduced{.rules = {{1, 2}}, .first_position = 0, .cars = {{0, 1}, {0, 1}, {0, 0}, {0, 1}}};
    const auto scoring = GENERATE(Scoring::fastest, Scoring::plain);
    Sequence sequence(reduced, listed_order(reduced), scoring);
    const Cost before = sequence.score();
    Descent descent(sequence, Tradeoff(reduced, 4));
    descent.wake_all();
    descent.run(Neighbourhood::swap, {});
    CHECK(before.violations == 1);
    CHECK(sequence.score() == before);
    CHECK(sequence.order() != listed_order(reduced));
}
