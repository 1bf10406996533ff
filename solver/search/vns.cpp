#include "solver/search/vns.hpp"

#include "solver/model/deadline.hpp"
#include "solver/model/random.hpp"
#include "solver/model/reduction.hpp"
#include "solver/search/descent.hpp"

namespace takt {
namespace {

constexpr int exchanged_cars = 3; ///< the k of k-exchange

// A shake takes a car about as far as one violation is worth, within these limits.
constexpr double shortest_shake_reach = 16;
constexpr double longest_shake_reach = 60;

/// Under short rules the local search would often just undo a shake of one move.
struct Shaking {
    int moves = 0;
    int longest_reversal_reach = 0;
};
constexpr Shaking under_short_rules{2, 20};
constexpr Shaking under_long_rules{1, 8};

/// At each place, any car that the buffer can deliver, with equal chances.
Order random_order(const Problem& reduced, Random& random) {
    Order order;
    std::vector<bool> gone(reduced.cars.size());
    while (order.size() < gone.size()) {
        std::vector<int> ready;
        for (int index = 0; index < std::ssize(gone); ++index) {
            if (!gone[index] && can_leave(reduced.cars[index], order.size(), gone)) {
                ready.push_back(index);
            }
        }
        order.push_back(ready[random.below(static_cast<int>(ready.size()))]);
        gone[order.back()] = true;
    }
    return order;
}

class Vns {
public:
    Vns(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings)
        : settings_(settings), tradeoff_(tradeoff),
          shaking_(has_long_rules(reduced) ? under_long_rules : under_short_rules), floor_(cost_floor(reduced)),
          random_(settings.seed), best_(best),
          sequence_(reduced, settings.random_start ? random_order(reduced, random_) : best.order, settings.scoring),
          descent_(sequence_, tradeoff) {}

    void run() {
        const std::vector<Neighbourhood>& neighbourhoods = settings_.neighbourhoods;
        for (std::size_t next = 0; next < neighbourhoods.size() && !out_of_time(settings_); ++next) {
            descent_.wake_all();
            descent_.run(neighbourhoods[next], settings_);
        }
        accept();
        for (int iteration = 0; iteration < settings_.iterations; ++iteration) {
            for (std::size_t next = 0; next < neighbourhoods.size();) {
                if (best_.score == floor_ || out_of_time(settings_)) {
                    return;
                }
                next = improves(neighbourhoods[next]) ? 0 : next + 1;
            }
        }
    }

private:
    /// An equal order is no improvement, but the search goes on from it: Z2 has wide plateaus to cross.
    bool improves(Neighbourhood neighbourhood) {
        for (int move = 0; move < shaking_.moves; ++move) {
            shake(neighbourhood);
        }
        descent_.run(neighbourhood, settings_);
        const Cost change = sequence_.score() - current_.score;
        if (tradeoff_.loses(change)) {
            sequence_.restore(current_);
        } else {
            accept();
        }
        return tradeoff_.gains(change);
    }

    void accept() {
        current_ = sequence_.scored();
        if (tradeoff_.gains(current_.score - best_.score)) {
            best_ = current_;
        }
    }

    void shake(Neighbourhood neighbourhood) {
        int place = random_.below(sequence_.size());
        if (sequence_.at_stake(place) == Cost{}) { // a second draw favours the cars in violations
            place = random_.below(sequence_.size());
        }
        for (int cars = neighbourhood == Neighbourhood::exchange ? exchanged_cars : 2; cars > 1; --cars) {
            place = shake_from(place, neighbourhood);
        }
    }

    /// Makes a random move that the buffer allows, trying nearer after each refusal. Returns where the car went.
    int shake_from(int place, Neighbourhood neighbourhood) {
        int reach = static_cast<int>(std::clamp(tradeoff_.positions(), shortest_shake_reach, longest_shake_reach));
        reach = neighbourhood == Neighbourhood::reverse ? std::min(reach, shaking_.longest_reversal_reach) : reach;
        for (; reach > 0; reach = reach * 3 / 4) {
            const int first = std::max(0, place - reach);
            int other = first + random_.below(std::min(sequence_.size() - 1, place + reach) - first);
            other += other >= place ? 1 : 0;
            const Move move = move_between(neighbourhood, place, other);
            if (sequence_.allows(move)) {
                descent_.make(move, sequence_.evaluate(move));
                return other;
            }
        }
        return place;
    }

    const SolverSettings& settings_;
    Tradeoff tradeoff_;
    Shaking shaking_;
    Cost floor_;
    Random random_;
    Scored& best_;
    Scored current_;
    Sequence sequence_;
    Descent descent_;
};

} // namespace

void vns(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings) {
    if (reduced.cars.size() > 1 && !out_of_time(settings)) {
        Vns(reduced, tradeoff, best, settings).run();
    }
}

void vns_star(const Problem& reduced, Tradeoff tradeoff, Scored& best, SolverSettings settings) {
    const Scored start = best;
    std::ranges::sort(settings.neighbourhoods);
    do {
        Scored found = start;
        vns(reduced, tradeoff, found, settings);
        best = tradeoff.gains(found.score - best.score) ? found : best;
    } while (std::ranges::next_permutation(settings.neighbourhoods).found);
}

} // namespace takt
