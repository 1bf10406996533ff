#pragma once

#include <algorithm>
#include <cstdlib>

namespace takt {

/// No move spans more places than this. It keeps a search linear in the cars, and a move's effect within 16 bits.
inline constexpr int longest_move = 120;

/// A rearrangement of the places from `first` to `last`, with first < last.
struct Move {
    enum class Kind {
        swap,    ///< the two ends change places
        delay,   ///< the first car goes last
        advance, ///< the last car goes first
        reverse,
    };

    Kind kind = Kind::swap;
    int first = 0;
    int last = 0;

    static Move swap(int one, int other) { return {Kind::swap, std::min(one, other), std::max(one, other)}; }
    static Move reverse(int one, int other) { return {Kind::reverse, std::min(one, other), std::max(one, other)}; }
    static Move shift(int from, int to) {
        return from < to ? Move{Kind::delay, from, to} : Move{Kind::advance, to, from};
    }

    int length() const { return last - first + 1; }
    bool operator==(const Move&) const = default;

    /// Where the car at `place` ends up.
    int destination(int place) const {
        if (place < first || place > last) {
            return place;
        }
        switch (kind) {
        case Kind::swap:
            return place == first || place == last ? first + last - place : place;
        case Kind::delay:
            return place == first ? last : place - 1;
        case Kind::advance:
            return place == last ? first : place + 1;
        case Kind::reverse:
            break;
        }
        return first + last - place;
    }

    /// Makes the move on anything that is kept by place, place 0 being at `places`.
    template <typename Iterator>
    void rearrange(Iterator places) const {
        switch (kind) {
        case Kind::swap:
            std::iter_swap(places + first, places + last);
            break;
        case Kind::delay:
            std::rotate(places + first, places + first + 1, places + last + 1);
            break;
        case Kind::advance:
            std::rotate(places + first, places + last, places + last + 1);
            break;
        case Kind::reverse:
            std::reverse(places + first, places + last + 1);
            break;
        }
    }
};

} // namespace takt
