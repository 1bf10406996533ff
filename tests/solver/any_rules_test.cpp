#include "solver/beam/priced_beam.hpp"
#include "takt/solve.hpp"
#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

namespace {

std::int64_t least_hard_violations(const Problem& problem) {
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    Order order = listed_order(problem);
    do {
        least = deliverable(problem, order) ? std::min(least, cost_of(problem, order).hard) : least;
    } while (std::ranges::next_permutation(order).found);
    return least;
}

} // namespace

TEST_CASE("A problem costs what the plain counter says of its rules, wherever each of them went") {
    for_problems(200, {.most_cars = 12}, [](Problem& problem, Random& random) {
        RuleCounter counter = give_any_rules(problem, random, 6);
        const Order order = continue_order(problem);
        const Violations counted = counter.add(line_of(problem, order));
        RC_ASSERT(cost_of(problem, order).violations == counted.weighted);
        RC_ASSERT(cost_of(problem, order).hard == counted.hard);
        RC_ASSERT(violation_unit(problem) == counter.unit());
    });
}

TEST_CASE("Under rules of every kind the provers find the best of all orders, hard rules first") {
    const SolverSettings settings =
        GENERATE(SolverSettings{.solver = Solver::hybrid}, SolverSettings{.solver = Solver::exact, .cold_start = true});
    for_problems(60, {.most_cars = 6, .any_rules = true}, [&](const Problem& problem, Random& /*random*/) {
        const Answer answer = solve(problem, settings);
        RC_ASSERT(deliverable(problem, answer.order));
        RC_ASSERT(answer.optimal);
        RC_ASSERT(cost_of(problem, answer.order).hard == least_hard_violations(problem));
        RC_ASSERT(objective(answer.score, answer.bounds, problem.alpha) <=
                  least_objective(brute_force_front(problem), answer.bounds, problem.alpha) + 1e-9);
    });
}

TEST_CASE("Under rules of every kind the VNS finds the least violations of a few cars in a store") {
    for_problems(60, {.most_cars = 6, .buffers = false, .any_rules = true}, [&](Problem& problem, Random& /*random*/) {
        problem.alpha = 1;
        const Answer answer = solve(problem, {.solver = Solver::vns});
        RC_ASSERT(cost_of(problem, answer.order).hard == least_hard_violations(problem));
        RC_ASSERT(answer.score.violations == brute_force_front(problem).front().violations);
    });
}

TEST_CASE("Under rules of every kind the Pareto front is that of all orders") {
    for_problems(40, {.most_cars = 6, .any_rules = true}, [](const Problem& problem, Random& /*random*/) {
        std::vector<Score> scores;
        std::ranges::transform(pareto_front(problem).answers, std::back_inserter(scores), &Answer::score);
        RC_ASSERT(scores == brute_force_front(problem));
    });
}

TEST_CASE("Under rules of every kind a wide priced beam finds the cheapest order") {
    for_problems(100, {.most_cars = 5, .buffers = false, .any_rules = true}, [](Problem& problem, Random& /*random*/) {
        problem.following.resize(problem.following.size() + 6); // so that no window runs off the end
        const auto priced = [&](const Order& order) {
            const Cost cost = cost_of(problem, order);
            return std::pair(cost.hard, 8 * violation_unit(problem) * static_cast<double>(cost.violations) +
                                            static_cast<double>(cost.displacement));
        };
        const auto found = priced(priced_order(problem, {.violation = 8}, {}, 200));
        Order order = listed_order(problem);
        do {
            RC_ASSERT(found <= priced(order));
        } while (std::ranges::next_permutation(order).found);
    });
}
