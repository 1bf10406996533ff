#pragma once

#include <array>

namespace takt::planning {

/// The cars from position `begin` up to, but not including, `end`.
struct Stretch {
    int begin = 0;
    int end = 0;
    bool turned = false; ///< it is put back in reverse

    [[nodiscard]] int length() const { return end - begin; }
};

/// Two stretches change places, and the cars between them keep their order. That is a swap when each holds one car,
/// an insertion when one is empty, and a reversal when one is turned and the other is empty and next to it.
struct DayMove {
    Stretch early;
    Stretch late; ///< it begins at or after the end of `early`
};

/// A stretch as it lies on a line. Its ends are places in the line followed by its own mirror image, so that either end
/// is read inwards by counting up, and turning a piece only exchanges them.
struct Piece {
    int front;
    int back;
    int length;
};

/// A whole line as a row of pieces, none of them empty. A seam is where two of them meet.
class Pieces {
public:
    /// The line of `size` cars as it is, cut where `move` cuts it.
    static Pieces before(const DayMove& move, int size) {
        return {move, {move.early.begin, move.early.end}, {move.late.begin, move.late.end}, size};
    }

    /// The same pieces as `move` joins them.
    static Pieces after(const DayMove& move, int size) { return {move, move.late, move.early, size}; }

    [[nodiscard]] const Piece* begin() const { return pieces_.data(); }
    [[nodiscard]] const Piece* end() const { return pieces_.data() + count_; }

private:
    Pieces(const DayMove& move, Stretch first, Stretch second, int size) {
        add({0, move.early.begin}, size);
        add(first, size);
        add({move.early.end, move.late.begin}, size);
        add(second, size);
        add({move.late.end, size}, size);
    }

    void add(Stretch stretch, int size) {
        const int mirrored = 2 * size - stretch.end;
        pieces_[count_] = {stretch.turned ? mirrored : stretch.begin, stretch.turned ? stretch.begin : mirrored,
                           stretch.length()};
        count_ += stretch.length() > 0 ? 1 : 0;
    }

    std::array<Piece, 5> pieces_;
    int count_ = 0;
};

} // namespace takt::planning
