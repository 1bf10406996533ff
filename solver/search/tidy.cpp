#include "solver/search/tidy.hpp"

#include "solver/model/deadline.hpp"
#include "solver/search/sequence.hpp"

namespace takt {
namespace {

constexpr int most_tidy_rounds = 10;

/// What a move adds to the squared distances between the cars and their ranks in the plan, halved. Lowering that sum
/// leads across the moves that leave the number of reordered cars as it is.
std::int64_t added_scatter(const Order& order, Move move) {
    std::int64_t change = 0;
    for (int place = move.first; place <= move.last; ++place) {
        change += static_cast<std::int64_t>(order[place]) * (place - move.destination(place));
    }
    return change;
}

class Tidier {
public:
    explicit Tidier(Sequence& sequence) : sequence_(sequence), reordered_(reordered_cars(sequence.order())) {}

    /// Tries to put right each pair of cars that starts at `first` and is out of planned order.
    bool tidy_from(int first) {
        bool changed = false;
        for (int last = first + 1; last < std::min(sequence_.size(), first + longest_move); ++last) {
            if (sequence_.order()[first] > sequence_.order()[last]) {
                changed |= make_if_tidier(Move::swap(first, last)) || make_if_tidier(Move::shift(first, last)) ||
                           make_if_tidier(Move::shift(last, first)) || make_if_tidier(Move::reverse(first, last));
            }
        }
        return changed;
    }

private:
    bool make_if_tidier(Move move) {
        if (sequence_.added_displacement(move) > 0) {
            return false;
        }
        const Cost change = sequence_.evaluate(move);
        if (change.violations > 0 || change.hard > 0 || !sequence_.allows(move)) {
            return false;
        }
        trial_ = sequence_.order();
        move.rearrange(trial_.begin());
        const int reordered = reordered_cars(trial_);
        const bool tidier =
            reordered < reordered_ || (reordered == reordered_ && added_scatter(sequence_.order(), move) < 0);
        if (!tidier && change == Cost{}) {
            return false;
        }
        sequence_.apply(move, change);
        reordered_ = reordered;
        return true;
    }

    Sequence& sequence_;
    int reordered_;
    Order trial_;
};

} // namespace

int reordered_cars(const Order& order) {
    std::vector<int> ends; // by length, the earliest car that can end a run in planned order
    ends.reserve(order.size());
    for (const int car : order) {
        if (ends.empty() || ends.back() < car) {
            ends.push_back(car);
        } else {
            *std::ranges::lower_bound(ends, car) = car;
        }
    }
    return static_cast<int>(order.size() - ends.size());
}

void tidy(const Problem& reduced, Scored& best, const SolverSettings& settings) {
    if (std::ranges::is_sorted(best.order) || out_of_time(settings)) {
        return;
    }
    Sequence sequence(reduced, best.order, settings.scoring);
    Tidier tidier(sequence);
    bool changed = true;
    for (int round = 0; changed && round < most_tidy_rounds; ++round) {
        changed = false;
        for (int first = 0; first < sequence.size() && !out_of_time(settings); ++first) {
            changed |= tidier.tidy_from(first);
        }
    }
    best = sequence.scored();
}

} // namespace takt
