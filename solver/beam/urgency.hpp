#pragma once

#include "solver/beam/lookahead.hpp"

#include <vector>

namespace takt {

/// What a beam search gains in rank by having placed each car of a reduced problem. The lookaheads see one option at a
/// time, and so put off the cars that carry several scarce ones. And a better order often lies near the best known,
/// which keeps few places in a beam. The sum depends only on which cars are placed, so it affects no proof.
class Urgency {
public:
    /// `guide` is the best order known, and must outlive it. It may be empty when `weights` has no loyalty.
    Urgency(const Problem& reduced, Tradeoff tradeoff, GuessWeights weights, const Order& guide);

    double of(int car) const { return of_[car]; }
    double most() const { return most_; }

    /// Raises the urgency of the car that the guide has at `place`, by loyalty(). Returns that car.
    int move_to(int place);
    double loyalty() const { return loyalty_; }

private:
    const Order& guide_;
    double loyalty_;
    std::vector<double> of_;
    double most_ = 0;
};

} // namespace takt
