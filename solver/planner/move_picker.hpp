#pragma once

#include "solver/planner/day_line.hpp"
#include "solver/random.hpp"

namespace takt {

/// Draws the moves to try on a line. They come in bursts of one kind from one position, so that the work of aiming is
/// shared and the processor's branches stay predictable.
class MovePicker {
public:
    enum class Kind { swap, insertion, reversal, exchange };

    MovePicker(const DayLine& line, bool by_colour, Random random);

    void start_burst();
    DayMove next();

private:
    int partner();
    int strained_position(int from) const;
    int batch_start(int position) const;
    int batch_end(int position) const;
    int next_of_colour(int from, int colour) const;

    const DayLine& line_;
    bool by_colour_;
    Random random_;
    Kind kind_ = Kind::swap;
    int anchor_ = 0;
    int low_ = 0;
    int high_ = 0;
    int length_ = 1;
    int aim_ = 0;
};

} // namespace takt
