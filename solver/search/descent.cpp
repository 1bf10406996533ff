#include "solver/search/descent.hpp"

#include "solver/model/deadline.hpp"
#include "solver/model/random.hpp"
#include "solver/model/reduction.hpp"

#include <bit>
#include <utility>

namespace takt {
namespace {

constexpr std::size_t places_between_looks_at_the_clock = 64;

constexpr int sidesteps_per_descent = 6;
constexpr int wake_reach = 2;

// A shift or a reversal moves every car that it spans, so a long one seldom pays.
constexpr int farthest_shift = 20;
constexpr int farthest_shift_under_long_rules = 10;

} // namespace

bool has_long_rules(const Problem& reduced) {
    constexpr int longest_short_window = 8;
    return rule_reach(reduced) >= longest_short_window;
}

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
    : sequence_(sequence), tradeoff_(tradeoff), sieve_(tradeoff), long_rules_(has_long_rules(sequence.reduced())),
      queue_(std::bit_ceil(sequence.order().size() + 1)), wake_(sequence.size()) {}

void Descent::wake_all() {
    for (int place = 0; place < sequence_.size(); ++place) {
        wake(place, Wake::awake);
    }
}

void Descent::make(Move move, Cost change) {
    sequence_.apply(move, change);
    for (const int end : {move.first, move.last}) {
        wake(end, Wake::awake);
        for (int near = std::max(0, end - wake_reach); near <= std::min(sequence_.size() - 1, end + wake_reach);
             ++near) {
            wake(near, Wake::if_in_violation);
        }
    }
}

void Descent::run(Neighbourhood neighbourhood, const SolverSettings& settings) {
    sidesteps_left_ = sidesteps_per_descent;
    while (next_ < end_) {
        const int place = queue_[next_++ & (queue_.size() - 1)];
        const double at_stake = tradeoff_.cost(sequence_.at_stake(place));
        const bool looks = std::exchange(wake_[place], Wake::asleep) == Wake::awake || at_stake > 0;
        const bool known_end =
            looks && improve_from(place, at_stake, neighbourhood) && end_slot() == sequence_.fingerprint();
        if (known_end || (next_ % places_between_looks_at_the_clock == 0 && out_of_time(settings))) {
            std::ranges::fill(wake_, Wake::asleep);
            break;
        }
    }
    end_slot() = sequence_.fingerprint();
    next_ = end_ = 0;
}

inline void Descent::wake(int place, Wake how) {
    queue_[end_ & (queue_.size() - 1)] = place; // kept only if it was asleep, with no branch to mispredict
    end_ += wake_[place] == Wake::asleep ? 1 : 0;
    wake_[place] = std::max(wake_[place], how);
}

inline void Descent::consider(Move move, Cost change, Choice& best) const {
    if (tradeoff_.gains(change - best.change) && sequence_.allows(move)) {
        best = {best.at_stake, move, change, tradeoff_.cost(change)};
    }
}

template <auto Evaluate, typename MoveTo>
void Descent::consider_fan(const Fan& fan, const MoveTo& move_to, Choice& best) {
    if (!sequence_.scores_fans()) {
        consider_singly(fan, move_to, best);
        return;
    }
    (sequence_.*Evaluate)(fan, scores_);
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
bool Descent::improve_from(int place, double at_stake, Neighbourhood neighbourhood) {
    const int planned = sequence_.planned(place);
    const int earliest = sequence_.earliest(place);
    const int radius = std::abs(place - planned) + static_cast<int>(std::min<double>(at_stake, longest_move));
    if (radius == 0) {
        return false;
    }
    const auto fan_of = [&](int farthest, int soonest) {
        return Fan{place, std::max({soonest, place - farthest, planned - radius}),
                   std::min({sequence_.size() - 1, place + farthest, planned + radius})};
    };
    Choice best{.at_stake = at_stake};
    const Fan swaps = fan_of(longest_move - 1, earliest);
    consider_fan<&Sequence::evaluate_swaps>(
        swaps, [&](int other) { return Move::swap(place, other); }, best);
    if (best.change == Cost{} && at_stake > 0 && sidesteps_left_ > 0 && sidestep(swaps)) {
        return false;
    }
    if (best.change == Cost{} && neighbourhood == Neighbourhood::move) {
        consider_fan<&Sequence::evaluate_shifts>(
            fan_of(long_rules_ ? farthest_shift_under_long_rules : farthest_shift, earliest),
            [&](int other) { return Move::shift(place, other); }, best);
        if (at_stake > 0 && !long_rules_) { // another car may come in to thin the crowd
            consider_singly(
                fan_of(farthest_shift, 0), [&](int other) { return Move::shift(other, place); }, best);
        }
    }
    if (best.change == Cost{} && neighbourhood == Neighbourhood::reverse && !long_rules_) {
        consider_singly(
            fan_of(farthest_shift, earliest), [&](int other) { return Move::reverse(place, other); }, best);
    }
    if (best.change == Cost{}) {
        return false;
    }
    make(best.move, best.change);
    return true;
}

bool Descent::sidestep(const Fan& swaps) {
    std::array<std::uint8_t, 2 * std::size_t{longest_move}> level{}; // from the fan's first place
    int count = 0;
    const auto note = [&](int other) {
        level[count] = static_cast<std::uint8_t>(other - swaps.first);
        count += sequence_.options(other) != sequence_.options(swaps.place) ? 1 : 0;
    };
    if (sequence_.scores_fans()) {
        scores_.visit_level(note);
    } else {
        for (int other = swaps.first; other <= swaps.last; ++other) {
            const Move move = Move::swap(swaps.place, other);
            if (other != swaps.place && sequence_.added_displacement(move) == 0 && sequence_.evaluate(move) == Cost{}) {
                note(other);
            }
        }
    }
    if (count == 0) {
        return false;
    }
    const Move move = Move::swap(swaps.place, swaps.first + level[Random(sequence_.fingerprint()).below(count)]);
    if (move == last_sidestep_ || !sequence_.allows(move)) {
        return false;
    }
    --sidesteps_left_;
    make(last_sidestep_ = move, {});
    return true;
}

} // namespace takt
