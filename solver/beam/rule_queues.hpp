#pragma once

#include "solver/beam/four.hpp"
#include "solver/model/cost.hpp"

#include <span>

namespace takt {

/// Follows ratio rules of any length as cars are launched one by one, for four partial orders at once.
///
/// A rule of N/Q is a queue of N places: those from which each of the next N option cars would be free of charge. A car
/// that comes k places sooner is one too many in k windows. A state has a row for each entry of each queue, and one for
/// each rule's option cars so far.
class RuleQueues {
public:
    struct Queue {
        std::size_t option = 0;
        RatioRule rule;
        int head = 0; ///< its first row in a state
        int end = 0;  ///< the row after its last, which counts its option cars
        float weight = 1;
    };

    /// Cars are launched from place 0 on, after the problem's `launched`.
    explicit RuleQueues(const Problem& problem);

    /// Rules under which a car costs the same at every place have none.
    const std::vector<Queue>& queues() const { return queues_; }

    /// The state at place 0.
    const std::vector<FourFloats>& start() const { return start_; }

    /// A bit for each queue that a car with these options joins.
    std::uint64_t joined_by(OptionSet options) const;

    /// The weighted violations that an option car at `place` makes certain.
    static FourFloats charge(const Queue& queue, const FourFloats* state, int place) {
        return queue.weight * greater(state[queue.head] - static_cast<float>(place), FourFloats{});
    }

    /// Launches a car in each column, given by what joined_by() says of it. Returns the violations that they make
    /// certain.
    FourFloats launch(FourFloats* state, const std::array<std::uint64_t, columns_of_four>& cars, int place) const;

private:
    std::vector<Queue> queues_;
    std::vector<FourFloats> start_;
};

} // namespace takt
