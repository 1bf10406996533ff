#include "solver/search/sequence.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

namespace {

Move any_move(int cars, Random& random) {
    const int first = random.below(cars - 1);
    return {static_cast<Move::Kind>(random.below(4)), first,
            between(random, first + 1, std::min(cars, first + longest_move) - 1)};
}

int recounted_violations_at(Problem reduced, const Order& order, int place) {
    const Cost before = cost_of(reduced, order);
    reduced.cars[order[place]].options = 0;
    return static_cast<int>(before.violations - cost_of(reduced, order).violations);
}

void scores_a_fan_like_its_moves(const Sequence& sequence, int place, Random& random) {
    const Fan fan{place, std::max(0, place - random.below(longest_move)),
                  std::min(sequence.size() - 1, place + random.below(longest_move))};
    FanScores swaps;
    FanScores shifts;
    sequence.evaluate_swaps(fan, swaps);
    sequence.evaluate_shifts(fan, shifts);
    for (int other = fan.first; other <= fan.last; ++other) {
        RC_ASSERT(swaps.to(other) == (other == place ? Cost{} : sequence.evaluate(Move::swap(place, other))));
        RC_ASSERT(shifts.to(other) == (other == place ? Cost{} : sequence.evaluate(Move::shift(place, other))));
    }
}

void predicts_every_move(const Problem& problem, Random& random, Scoring scoring, int moves) {
    const Reduction reduction(problem);
    const Problem& cars = reduction.problem();
    Sequence sequence(cars, continue_order(cars), scoring);
    const Scored start = sequence.scored();
    for (int step = 0; step < moves; ++step) {
        const Move move = any_move(sequence.size(), random);
        Order moved = sequence.order();
        move.rearrange(moved.begin());
        const int place = random.below(sequence.size());
        RC_ASSERT(moved[move.destination(place)] == sequence.order()[place]);
        RC_ASSERT(sequence.evaluate(move) == cost_of(cars, moved) - sequence.score());
        RC_ASSERT(sequence.allows(move) == deliverable(cars, moved));
        if (other_rules(cars) == nullptr) {
            RC_ASSERT(sequence.at_stake(place).violations == recounted_violations_at(cars, sequence.order(), place));
        }
        if (sequence.scores_fans()) {
            scores_a_fan_like_its_moves(sequence, place, random);
        }
        if (random.below(10) == 0) {
            sequence.restore(start);
        } else if (sequence.allows(move)) {
            sequence.apply(move, sequence.evaluate(move));
        }
    }
}

} // namespace

TEST_CASE("Each move's predicted change equals a full recount") {
    const Scoring scoring = GENERATE(Scoring::fastest, Scoring::portable, Scoring::plain);
    const auto with_moves = [&](int moves) {
        return [=](Problem& problem, Random& random) { predicts_every_move(problem, random, scoring, moves); };
    };
    for_problems(60, {.most_cars = 8}, with_moves(30));
    for_problems(60, {.most_cars = 20, .any_rules = true}, with_moves(15));
    for_problems(15, {.most_cars = 30, .most_options = max_options, .longest_window = 40}, with_moves(15));
    for_problems(3, {.most_cars = 250, .most_options = 20, .longest_window = max_rule_window}, with_moves(8));
}

TEST_CASE("The longest move on the most options does not overflow 16 bits") {
    Problem reduced{.rules = std::vector<RatioRule>(max_options, {0, longest_move}), .first_position = 0};
    for (int car = 0; car < longest_move; ++car) {
        reduced.cars.push_back({car, car < longest_move / 2 ? ~OptionSet{} : 0});
    }
    const Sequence sequence(reduced, listed_order(reduced), GENERATE(Scoring::fastest, Scoring::portable));
    // With none allowed, a car counts once for each window that it is in: 60 cars are each in 60 fewer.
    CHECK(sequence.added_by_ratios(Move::reverse(0, longest_move - 1)).violations == -max_options * 60 * 60);
}
