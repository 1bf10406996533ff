#include "solver/beam/lookahead.hpp"

#include "solver/model/deadline.hpp"

#include <cmath>
#include <numeric>

namespace takt {
namespace {

constexpr std::size_t cells_for_one_rule = std::size_t{1} << 19U;
constexpr std::size_t cells_for_all_rules = std::size_t{1} << 23U;

/// The lesser of two costs, and up to `caution` more when the other is a poor way out.
float cautious_min(float one, float other, float caution) {
    const float difference = std::abs(one - other);
    return std::min(one, other) + (difference > 0 ? caution * difference / (2 * caution + difference) : 0);
}

} // namespace

Lookahead::Lookahead(const Problem& reduced, std::size_t option, RuleMachine machine, std::size_t most_cells)
    : option_(option), weight_(ratio_weight(reduced, option)), machine_(std::move(machine)),
      places_(static_cast<int>(reduced.cars.size())), planned_before_(places_ + 1), all_planned_before_(places_ + 1) {
    for (const Car& car : reduced.cars) {
        planned_before_[car.planned + 1] += carries(car.options, option) ? 1 : 0;
        ++all_planned_before_[car.planned + 1];
    }
    std::partial_sum(planned_before_.begin(), planned_before_.end(), planned_before_.begin());
    std::partial_sum(all_planned_before_.begin(), all_planned_before_.end(), all_planned_before_.begin());
    const std::size_t cells = cell(places_ + 1, 0);
    table_.resize(cells <= most_cells ? cells : 0);
}

void Lookahead::survey(Tradeoff tradeoff, GuessWeights weights) {
    const double price = tradeoff.cost({.violations = weight_});
    tradeoff_ = static_cast<float>(price);
    if (table_.empty()) {
        return;
    }
    const auto caution = static_cast<float>(weights.caution * price);
    for (int state = 0; state < machine_.states(); ++state) {
        table_[cell(places_, 0) + state] = closing(state);
    }
    for (int place = places_ - 1; place >= 0; --place) {
        const int room = places_ - place;
        for (int left = std::max(0, option_cars() - place); left <= std::min(option_cars(), room); ++left) {
            const auto pull = static_cast<float>(weights.pull * crossings(place, left));
            for (int state = 0; state < machine_.states(); ++state) {
                const int charge = machine_.charge(state, place);
                const Ahead without = at(place + 1, left, machine_.next(state, false));
                Ahead with = at(place + 1, std::max(0, left - 1), machine_.next(state, true));
                with = {with.violations + charge, with.guess + tradeoff_ * static_cast<float>(charge)};
                Ahead best = left == 0 ? without : with;
                if (left > 0 && left < room) {
                    best = {std::min(with.violations, without.violations),
                            cautious_min(with.guess, without.guess, caution)};
                }
                table_[cell(place, left) + state] = {best.violations, best.guess + pull};
            }
        }
    }
}

Lookahead::Ahead Lookahead::closing(int state) const {
    const int charge = machine_.closing_charge(state);
    return {charge, tradeoff_ * static_cast<float>(charge)};
}

/// Displacement is the number of cars on the wrong side of a cut, summed over the cuts. This is how many more than in
/// the plan there must be at this one.
int Lookahead::crossings(int place, int cars_left) const {
    const int early_with = option_cars() - cars_left - planned_before_[place];
    const int early_cars = place - all_planned_before_[place];
    return std::abs(early_with) + std::abs(early_cars - early_with) - std::abs(early_cars);
}

std::vector<Lookahead> look_ahead(const Problem& reduced, const SolverSettings& settings) {
    std::vector<Lookahead> all;
    for (std::size_t option = 0; option < reduced.rules.size() && !out_of_time(settings); ++option) {
        if (auto machine = RuleMachine::build(reduced, option)) {
            all.emplace_back(reduced, option, std::move(*machine),
                             std::min(cells_for_one_rule, cells_for_all_rules / reduced.rules.size()));
        }
    }
    return all;
}

} // namespace takt
