#include "solver/beam/scarcity.hpp"

#include <algorithm>

namespace takt {

namespace {

// These were chosen on CSPLib's rules and five of Renault's days. More trust means less displacement and more
// violations.
constexpr int horizon = 40;              ///< the places whose option cars are due
constexpr float trust = 0.26F;           ///< at full load, a car that is put off costs this share of its windows
constexpr float trust_when_told = 0.36F; ///< of blocked cars' returns, when the load is surer
constexpr float most_windows = 10;       ///< a long rule would otherwise outweigh all others
constexpr float highest_load = 1.25F;    ///< beyond it, one more car costs no more
constexpr float lag = 0.9F;              ///< a placed car relieves a rule mostly as its window passes, not at once

/// Its slope, which is what one more car costs, is the fourth power of the load, up to the highest. A load is
/// below zero when cars are placed before they are due, and that earns nothing.
FourFloats crowding(FourFloats load) {
    const FourFloats held = greater(lesser(load, four_times(highest_load)), FourFloats{});
    const FourFloats squared = held * held;
    return squared * squared * (load - 0.8F * held);
}

} // namespace

Scarcity::Scarcity(const RuleQueues& queues, std::span<const OptionSet> line, int places, bool told_of_returns)
    : queues_(queues), line_(line), places_(places), trust_(told_of_returns ? trust_when_told : trust),
      due_(queues.queues().size()), pressures_(due_.size()) {}

void Scarcity::move_to(int place) {
    place_ = place;
    const int until = std::min(static_cast<int>(line_.size()), place + 1 + horizon);
    const auto newly_due = line_.subspan(counted_, until - counted_);
    counted_ = until;
    for (std::size_t index = 0; index < due_.size(); ++index) {
        const RuleQueues::Queue& queue = queues_.queues()[index];
        for (const OptionSet options : newly_due) {
            due_[index] += carries(options, queue.option) ? 1 : 0;
        }
        const auto most = static_cast<float>(queue.rule.most);
        const auto window = static_cast<float>(queue.rule.window);
        const float room = static_cast<float>(horizon) * most / window;
        const auto due = static_cast<float>(due_[index]);
        const float beyond_line = due * static_cast<float>(place + 1 + horizon - until) / static_cast<float>(until);
        const float usual_waits = most * (window - 1) / 2;
        const float weight = queue.weight * trust_ * std::min(window - most + 1, most_windows) * room;
        pressures_[index] = {.load = (due + beyond_line - lag * usual_waits / window) / room,
                             .per_car = 1 / room,
                             .per_wait = lag / window / room,
                             .weight = place + 1 < places_ ? weight : 0};
    }
}

FourFloats Scarcity::after_next_car(const FourFloats* state, FourFloats* added) const {
    const auto next = static_cast<float>(place_ + 1);
    const Pressure* pressure = pressures_.data();
    FourFloats guess{};
    for (const RuleQueues::Queue& queue : queues_.queues()) {
        const FourFloats first_wait = greater(state[queue.head] - next, FourFloats{});
        FourFloats waits = first_wait;
        for (int row = queue.head + 1; row < queue.end; ++row) {
            waits += greater(state[row] - next, FourFloats{});
        }
        const FourFloats load = pressure->load - pressure->per_car * state[queue.end] + pressure->per_wait * waits;
        const FourFloats relief =
            pressure->per_car - pressure->per_wait * (static_cast<float>(queue.rule.window - 1) - first_wait);
        const FourFloats without = crowding(load);
        guess += pressure->weight * without;
        *added++ = RuleQueues::charge(queue, state, place_) + pressure->weight * (crowding(load - relief) - without);
        ++pressure;
    }
    return guess;
}

} // namespace takt
