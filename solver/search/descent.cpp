#include "solver/search/descent.hpp"

namespace takt {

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

Descent::Descent(Sequence& sequence, Price price) : sequence_(sequence), price_(price), is_awake_(sequence.size()) {}

void Descent::wake_all() {
    for (int place = sequence_.size() - 1; place >= 0; --place) {
        wake_around(place);
    }
}

void Descent::make(Move move, Score change) {
    sequence_.apply(move, change);
    wake_around(move.first);
    wake_around(move.last);
}

void Descent::run(Neighbourhood neighbourhood) {
    for (std::size_t next = 0; next < awake_.size(); ++next) { // NOLINT(modernize-loop-convert): it grows meanwhile
        is_awake_[awake_[next]] = 0;
        improve_from(awake_[next], neighbourhood);
    }
    awake_.clear();
}

void Descent::wake_around(int place) {
    const int stir = 2;
    for (int near = std::max(0, place - stir); near <= std::min(sequence_.size() - 1, place + stir); ++near) {
        if (is_awake_[near] == 0) {
            is_awake_[near] = 1;
            awake_.push_back(near);
        }
    }
}

void Descent::improve_from(int place, Neighbourhood neighbourhood) {
    Move best;
    Score best_change;
    const double most_to_gain = price_.cost({std::min<std::int64_t>(1000, sequence_.score().violations), 0});
    const auto scan = [&](int reach, auto make_move) {
        for (int other = std::max(0, place - reach); other <= std::min(sequence_.size() - 1, place + reach); ++other) {
            if (other == place) {
                continue;
            }
            const Move move = make_move(place, other);
            const int displacement = sequence_.added_displacement(move);
            if (displacement >= most_to_gain) {
                continue;
            }
            const Score change{sequence_.added_violations(move), displacement};
            if (price_.gains(change - best_change) && sequence_.allows(move)) {
                best = move;
                best_change = change;
            }
        }
    };
    scan(30, [](int a, int b) { return Move::swap(a, b); });
    if (neighbourhood == Neighbourhood::move) {
        scan(15, [](int a, int b) { return Move::shift(a, b); });
    } else if (neighbourhood == Neighbourhood::reverse) {
        scan(10, [](int a, int b) { return Move::reverse(a, b); });
    }
    if (best_change != Score{}) {
        make(best, best_change);
    }
}

} // namespace takt
