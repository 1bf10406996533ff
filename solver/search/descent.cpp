#include "solver/search/descent.hpp"

#include "solver/model/deadline.hpp"
#include "solver/model/reduction.hpp"

namespace takt {
namespace {

constexpr std::size_t places_between_looks_at_the_clock = 64;

/// A shift or a reversal moves every car that it spans, so a long one seldom pays. Under long rules it is also dear to
/// score.
int farthest_shift(const Problem& reduced) {
    constexpr int short_rule = 8;
    return rule_reach(reduced) < short_rule ? 20 : 10;
}

} // namespace

Move move_between(Neighbourhood neighbourhood, int from, int to) {
    switch (neighbourhood) {
    case Neighbourhood::move:
        return Move::shift(from, to);
    case Neighbourhood::reverse:
        return Move::reverse(from, to);
    default:
        return Move::swap(from, to);
    }
}

Descent::Descent(Sequence& sequence, Tradeoff tradeoff)
    : sequence_(sequence), tradeoff_(tradeoff), sieve_(tradeoff), farthest_shift_(farthest_shift(sequence.reduced())),
      is_awake_(sequence.size()) {}

void Descent::wake_all() {
    for (int place = 0; place < sequence_.size(); ++place) {
        wake_around(place);
    }
}

void Descent::make(Move move, Cost change) {
    sequence_.apply(move, change);
    wake_around(move.first);
    wake_around(move.last);
}

void Descent::run(Neighbourhood neighbourhood, const SolverSettings& settings) {
    for (std::size_t done = 0; done < awake_.size();) { // the list grows meanwhile
        const int place = awake_[done++];
        is_awake_[place] = 0;
        const bool known_end = improve_from(place, neighbourhood) && end_slot() == sequence_.fingerprint();
        if (known_end || (done % places_between_looks_at_the_clock == 0 && out_of_time(settings))) {
            std::ranges::fill(is_awake_, 0);
            break;
        }
    }
    end_slot() = sequence_.fingerprint();
    awake_.clear();
}

void Descent::wake_around(int place) {
    for (int near = std::max(0, place - 1); near <= std::min(sequence_.size() - 1, place + 1); ++near) {
        if (is_awake_[near] == 0) {
            is_awake_[near] = 1;
            awake_.push_back(near);
        }
    }
}

inline void Descent::consider(Move move, Cost change, Choice& best) const {
    if (tradeoff_.gains(change - best.change) && sequence_.allows(move)) {
        best = {best.at_stake, move, change, tradeoff_.cost(change)};
    }
}

template <typename MoveTo>
void Descent::consider_fan(const Fan& fan, FanEvaluation evaluate, const MoveTo& move_to, Choice& best) {
    if (!sequence_.scores_fans()) {
        consider_singly(fan, move_to, best);
        return;
    }
    (sequence_.*evaluate)(fan, scores_);
    sieve_.sift(scores_, [&](int other) {
        if (best.may_gain_with(scores_.to(other).displacement)) {
            consider(move_to(other), scores_.to(other), best);
        }
    });
}

template <typename MoveTo>
void Descent::consider_singly(const Fan& fan, const MoveTo& move_to, Choice& best) const {
    for (int other = fan.first; other <= fan.last; ++other) {
        const Move move = move_to(other);
        const int displacement = sequence_.added_displacement(move);
        if (other != fan.place && best.may_gain_with(displacement)) {
            const Cost change = sequence_.added_by_ratios(move) + Cost{.displacement = displacement};
            if (tradeoff_.gains(change - sequence_.cost_of_others() - best.change)) {
                consider(move, sequence_.scores_fans() ? change : change + sequence_.added_by_others(move), best);
            }
        }
    }
}

/// In a swap that pays, one of the two cars gains on its own account. So a car need only be tried as far from its
/// planned place as it is now, plus what its own violations are worth.
bool Descent::improve_from(int place, Neighbourhood neighbourhood) {
    const int planned = sequence_.planned(place);
    const int earliest = sequence_.earliest(place);
    Choice best{.at_stake = tradeoff_.cost(sequence_.at_stake(place))};
    const int radius = std::abs(place - planned) + static_cast<int>(std::min<double>(best.at_stake, longest_move));
    if (radius == 0) {
        return false;
    }
    const auto fan_of = [&](int farthest, int soonest) {
        return Fan{place, std::max({soonest, place - farthest, planned - radius}),
                   std::min({sequence_.size() - 1, place + farthest, planned + radius})};
    };
    consider_fan(
        fan_of(longest_move - 1, earliest), &Sequence::evaluate_swaps,
        [&](int other) { return Move::swap(place, other); }, best);
    if (neighbourhood == Neighbourhood::reverse) {
        consider_singly(
            fan_of(farthest_shift_, earliest), [&](int other) { return Move::reverse(place, other); }, best);
    }
    if (neighbourhood == Neighbourhood::move) {
        consider_fan(
            fan_of(farthest_shift_, earliest), &Sequence::evaluate_shifts,
            [&](int other) { return Move::shift(place, other); }, best);
        if (best.at_stake > 0) { // another car may come in to thin the crowd
            consider_singly(
                fan_of(farthest_shift_, 0), [&](int other) { return Move::shift(other, place); }, best);
        }
    }
    if (best.change == Cost{}) {
        return false;
    }
    make(best.move, best.change);
    return true;
}

} // namespace takt
