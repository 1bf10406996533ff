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
struct Manner {
    int moves_per_shake = 0;
    int longest_reversal_reach = 0;
    bool wanders = false; ///< it goes on from any order that is nearly as good as the best
};
constexpr Manner under_short_rules{2, 20};
constexpr Manner under_long_rules{1, 8};
constexpr Manner wandering{2, 20, true};
constexpr Cost wandering_slack{.violations = 1, .displacement = 2};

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
    Vns(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings, Manner manner)
        : settings_(settings), tradeoff_(tradeoff), manner_(manner), floor_(cost_floor(reduced)),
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
        for (int move = 0; move < manner_.moves_per_shake; ++move) {
            shake(neighbourhood);
        }
        descent_.run(neighbourhood, settings_);
        const Cost change = sequence_.score() - current_.score;
        const bool near_best = manner_.wanders && !tradeoff_.loses(sequence_.score() - best_.score - wandering_slack);
        const bool gains = tradeoff_.gains(manner_.wanders ? sequence_.score() - best_.score : change);
        if (tradeoff_.loses(change) && !near_best) {
            sequence_.restore(current_);
        } else {
            accept();
        }
        return gains;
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
        reach = neighbourhood == Neighbourhood::reverse ? std::min(reach, manner_.longest_reversal_reach) : reach;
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
    Manner manner_;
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
        Vns(reduced, tradeoff, best, settings, has_long_rules(reduced) ? under_long_rules : under_short_rules).run();
    }
}

void wander(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings) {
    if (reduced.cars.size() > 1 && !out_of_time(settings)) {
        Vns(reduced, tradeoff, best, settings, wandering).run();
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
