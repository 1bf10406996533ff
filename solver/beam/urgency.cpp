#include "solver/beam/urgency.hpp"

#include <algorithm>

namespace takt {

Urgency::Urgency(const Problem& reduced, Tradeoff tradeoff, GuessWeights weights, const Order& guide)
    : guide_(guide), loyalty_(weights.loyalty * tradeoff.positions()), of_(reduced.cars.size()) {
    std::vector<double> scarcity_so_far(of_.size()); // by car
    for (std::size_t option = 0; option < reduced.rules.size(); ++option) {
        const RatioRule rule = reduced.rules[option];
        const auto with =
            std::ranges::count_if(reduced.cars, [&](const Car& car) { return carries(car.options, option); });
        const double room = static_cast<double>(of_.size()) * rule.most / rule.window;
        const double load = static_cast<double>(with) < room ? static_cast<double>(with) / room : 1;
        for (std::size_t car = 0; car < of_.size(); ++car) {
            if (carries(reduced.cars[car].options, option)) {
                of_[car] += weights.clash * tradeoff.positions() * load * load * scarcity_so_far[car];
                scarcity_so_far[car] += load * load;
                most_ = std::max(most_, of_[car]);
            }
        }
    }
}

int Urgency::move_to(int place) {
    const int car = guide_[place];
    most_ = std::max(most_, of_[car] += loyalty_);
    return car;
}

} // namespace takt
