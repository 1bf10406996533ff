#include "solver/beam/stretches.hpp"

#include "solver/beam/beam.hpp"
#include "solver/model/deadline.hpp"
#include "solver/model/reduction.hpp"

namespace takt {
namespace {

constexpr int stretch_cars = 25;
constexpr std::size_t stretch_states = 7'500;

} // namespace

Problem stretch_of(const Problem& reduced, const Order& order, int first, int until) {
    Problem stretch{.rules = reduced.rules, .launched = reduced.launched, .first_position = first};
    std::vector<int> index_within(order.size(), -1);
    for (int place = 0; place < std::ssize(order); ++place) {
        const Car& car = reduced.cars[order[place]];
        if (place < first || place >= until) {
            (place < first ? stretch.launched : stretch.following).push_back(car.options);
            continue;
        }
        index_within[order[place]] = place - first;
        stretch.cars.push_back(
            {car.planned, car.options, car.earliest - first, car.behind < 0 ? -1 : index_within[car.behind]});
    }
    stretch.following.insert(stretch.following.end(), reduced.following.begin(), reduced.following.end());
    if (reduced.further) {
        FurtherRules further = *reduced.further;
        further.others.add(std::span(stretch.launched).last(first));
        stretch.further = std::make_shared<FurtherRules>(std::move(further));
    }
    return stretch;
}

void improve_stretches(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings) {
    const int last_start = static_cast<int>(reduced.cars.size()) - stretch_cars;
    const int steps = last_start > 0 ? 1 + 2 * last_start / stretch_cars : -1; // each overlaps half of the last
    for (int step = 0; step <= steps && !out_of_time(settings); ++step) {
        const int first = last_start * step / steps;
        const Problem whole = stretch_of(reduced, best.order, first, first + stretch_cars);
        const Reduction stretch(whole);
        const Order as_it_is = stretch.reduce(listed_order(whole));
        const Cost before = cost_of(stretch.problem(), as_it_is);
        Scored found{as_it_is, before};
        Beam(stretch.problem(), settings).improve(found, tradeoff, {tradeoff, {}, stretch_states});

        Order cars = stretch.expand(found.order);
        for (int& car : cars) {
            car = best.order[first + car];
        }
        std::ranges::copy(cars, best.order.begin() + first);
        best.score = best.score + found.score - before;
    }
}

} // namespace takt
