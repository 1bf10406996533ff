#include "takt/solve.hpp"

#include "solver/beam/beam.hpp"
#include "solver/beam/hybrid.hpp"
#include "solver/model/reduction.hpp"
#include "solver/search/tidy.hpp"
#include "solver/search/vns.hpp"

namespace takt {
namespace {

constexpr std::size_t states_for_each_tradeoff = 100'000;
constexpr std::size_t states_for_a_proof = 3'000'000;

/// The trade-off at which the two ends of the front cost the same.
Tradeoff even_tradeoff(const Problem& reduced, const Front& front) {
    const Cost span = front.points().front().score - front.points().back().score;
    return {reduced, static_cast<double>(span.displacement) / std::max(1.0, -static_cast<double>(span.violations))};
}

/// Doubling trade-offs, from 1 up to the front's whole span of displacement.
std::vector<Tradeoff> doubling_tradeoffs(const Problem& reduced, const Front& front) {
    const Cost span = front.points().front().score - front.points().back().score;
    std::vector<Tradeoff> tradeoffs;
    for (std::int64_t positions = 1; positions <= span.displacement; positions *= 2) {
        tradeoffs.emplace_back(reduced, static_cast<double>(positions));
    }
    return tradeoffs;
}

/// Searches from the front's best order at that trade-off.
template <typename Search>
void add_best_at(Tradeoff tradeoff, const Problem& reduced, Front& front, Search search,
                 const SolverSettings& settings) {
    Scored best = std::ranges::min(front.points(), {}, [&](const Scored& point) { return tradeoff.cost(point.score); });
    search(reduced, tradeoff, best, settings);
    front.offer(best);
}

/// A rough front at once, in case time is short.
void sketch(Front& front, const Problem& reduced, const SolverSettings& settings) {
    const SolverSettings brief{.seed = settings.seed, .iterations = 2, .out_of_time = settings.out_of_time};
    add_best_at(Tradeoff::violations_first(reduced), reduced, front, vns, brief);
    for (const Tradeoff tradeoff : doubling_tradeoffs(reduced, front)) {
        add_best_at(tradeoff, reduced, front, vns, brief);
    }
}

/// Returns whether the front is proved whole. A beam that keeps orders with unequal violations apart finds the points
/// between the weighted optima; the better the front that it starts with, the more it can prune.
bool fill(Front& front, const Problem& reduced, const SolverSettings& settings) {
    sketch(front, reduced, settings);
    Beam beam(reduced, settings);
    for (const Tradeoff tradeoff : doubling_tradeoffs(reduced, front)) {
        if (beam.improve(front, {tradeoff, {}, states_for_each_tradeoff})) {
            return true;
        }
    }
    add_best_at(Tradeoff::displacement_first(reduced), reduced, front, hybrid, settings);
    add_best_at(Tradeoff::violations_first(reduced), reduced, front, hybrid, settings);
    for (const Tradeoff tradeoff : doubling_tradeoffs(reduced, front)) {
        add_best_at(tradeoff, reduced, front, hybrid, settings);
    }
    return beam.improve(front, {even_tradeoff(reduced, front), {}, states_for_a_proof});
}

} // namespace

ParetoFront pareto_front(const Problem& problem, const SolverSettings& settings) {
    const Reduction reduction(problem);
    const Problem& cars = reduction.problem();
    const Order baseline = continue_order(cars);
    Front found;
    found.offer({baseline, cost_of(cars, baseline)});
    const bool complete = found.points().front().score == cost_floor(cars) || fill(found, cars, settings);

    Front tidied;
    for (Scored point : found.points()) {
        tidy(cars, point, settings);
        tidied.offer({reduction.expand(point.order), cost_of(problem, reduction.expand(point.order))});
    }
    const Bounds bounds = problem.bounds.value_or(
        bounds_between(tidied.points().front().score, cost_of(problem, reduction.expand(baseline))));
    ParetoFront front{.complete = complete};
    for (const Scored& point : tidied.points()) {
        front.answers.push_back({point.order, point.score.score(), bounds, complete});
    }
    return front;
}

} // namespace takt
