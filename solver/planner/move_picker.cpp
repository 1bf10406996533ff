#include "solver/planner/move_picker.hpp"

namespace takt {

MovePicker::MovePicker(const DayLine& line, bool by_colour, Random random)
    : line_(line), by_colour_(by_colour), random_(random) {}

void MovePicker::start_burst() {
    const int draw = random_.below(10);
    kind_ = draw < 3 ? Kind::swap : draw < 4 ? Kind::insertion : Kind::reversal;
    anchor_ = line_.first() + random_.below(line_.size() - line_.first());
    const int reach = random_.below(4) == 0 ? 20 : 1000;
    low_ = std::max(line_.first(), anchor_ - reach);
    high_ = std::min(line_.size(), anchor_ + reach);
}

DayMove MovePicker::next() {
    int other = low_ + random_.below(high_ - low_ - 1);
    other += other >= anchor_ ? 1 : 0;
    const int a = std::min(anchor_, other);
    const int b = std::max(anchor_, other);
    switch (kind_) {
    case Kind::swap:
        return {{a, a + 1}, {b, b + 1}};
    case Kind::insertion:
        return a == anchor_ ? DayMove{{a, a + 1}, {b + 1, b + 1}} : DayMove{{a, a}, {b, b + 1}};
    default:
        return {{a, b + 1, true}, {b + 1, b + 1}};
    }
}

} // namespace takt
