#include "solver/planner/move_picker.hpp"

namespace takt::planning {
namespace {

using Shape = MovePicker::Shape;
using Anchor = MovePicker::Anchor;
using Partner = MovePicker::Partner;

// A kind of move is drawn by the product of its three weights. Long reversals have the most: with only two seams they
// often tie, and each tie changes which cars are near each other at both ends of the day.
constexpr std::array shape_weights = {std::pair{Shape::swap, 5},           std::pair{Shape::insertion, 1},
                                      std::pair{Shape::reversal, 30},      std::pair{Shape::shift, 2},
                                      std::pair{Shape::exchange, 2},       std::pair{Shape::batch_shift, 10},
                                      std::pair{Shape::batch_exchange, 10}};
constexpr std::array anchor_weights = {std::pair{Anchor::anywhere, 1}, std::pair{Anchor::violation, 2},
                                       std::pair{Anchor::colour_change, 2}};
constexpr std::array partner_weights = {std::pair{Partner::anywhere, 4},
                                        std::pair{Partner::nearby, 1},
                                        std::pair{Partner::same_colour, 4},
                                        std::pair{Partner::colour_change, 4},
                                        std::pair{Partner::batch_of_same_colour, 4},
                                        std::pair{Partner::same_settled_options, 8}};

constexpr int moves_per_burst = 24;
constexpr int anchor_draws = 64; ///< then any cut will do
constexpr int partners_scanned = 256;
constexpr int farthest_cause_bits = 10;

// Under rules that are no ratio, a move that shifts many cars is dear to count and mostly breaks some block.
constexpr int favour_without_shifts = 8;
constexpr int shortest_reach = 16;
constexpr int reach_bits = 7;
constexpr int longest_stretch = 32;   ///< of a shift or an exchange
constexpr int most_cars_moved = 1000; ///< so that a step takes no longer on a very long day

bool leaves_the_rest(Shape shape) {
    return shape == Shape::swap || shape == Shape::exchange;
}

bool moves_batches(Shape shape) {
    return shape == Shape::batch_shift || shape == Shape::batch_exchange;
}

bool is_useful(MovePicker::Kind kind, bool by_colour, OptionSet settled) {
    if (kind.partner == Partner::same_settled_options && (settled == 0 || kind.shape != Shape::swap)) {
        return false;
    }
    const bool partner_by_colour = kind.partner == Partner::same_colour || kind.partner == Partner::colour_change ||
                                   kind.partner == Partner::batch_of_same_colour;
    const bool anchor_by_colour = kind.anchor == Anchor::colour_change;
    if (moves_batches(kind.shape)) {
        return by_colour && anchor_by_colour && partner_by_colour;
    }
    return by_colour || !(anchor_by_colour || partner_by_colour);
}

} // namespace

MovePicker::MovePicker(const DayLine& line, bool by_colour, OptionSet settled, Random random)
    : line_(line), settled_(settled), random_(random) {
    for (const auto& [shape, shape_weight] : shape_weights) {
        for (const auto& [anchor, anchor_weight] : anchor_weights) {
            for (const auto& [partner, partner_weight] : partner_weights) {
                if (const Kind kind{shape, anchor, partner}; is_useful(kind, by_colour, settled)) {
                    const int favour = line.has_others() && leaves_the_rest(shape) ? favour_without_shifts : 1;
                    urn_.insert(urn_.end(), favour * shape_weight * anchor_weight * partner_weight, kind);
                }
            }
        }
    }
}

void MovePicker::start_burst() {
    kind_ = urn_[random_.below(static_cast<int>(urn_.size()))];
    side_ = random_.below(2);
    const int first_cut = line_.first() + side_;
    const int cuts = line_.size() - line_.first();
    int draws = 0;
    do {
        anchor_ = first_cut + random_.below(cuts);
    } while (!suits_anchor() && ++draws < anchor_draws);
    if (kind_.anchor == Anchor::violation && line_.breaks_others() &&
        (draws == anchor_draws || random_.below(2) == 0)) {
        // Such a rule is broken at one car, and may be mended anywhere in the block or the window that ends there.
        const int breach = line_.next_breach(line_.first() + random_.below(cuts));
        anchor_ = std::max(line_.first(), breach - random_.below(1 << random_.below(farthest_cause_bits))) + side_;
    }
    length_ = length_at_anchor();
    moves_left_ = moves_per_burst;

    const int reach = kind_.partner == Partner::nearby ? moves_per_burst / 2
                      : leaves_the_rest(kind_.shape)   ? cuts
                      : line_.has_others()             ? shortest_reach << random_.below(reach_bits)
                                                       : most_cars_moved;

    const int low = std::max(first_cut, anchor_ - reach);
    const int high = std::min(first_cut + cuts - 1, anchor_ + reach);
    // Starting as much as a burst early gives the first cuts their share.
    const int skipped =
        kind_.partner == Partner::nearby ? 0 : random_.below(high - low + moves_per_burst) - moves_per_burst;
    partner_ = low + std::max(0, skipped) - 1;
    last_partner_ = std::min(high, partner_ + partners_scanned);
}

std::optional<DayMove> MovePicker::next() {
    while (moves_left_ > 0 && ++partner_ <= last_partner_) {
        if (suits_partner()) {
            --moves_left_;
            if (const std::optional<DayMove> move = move_between_cuts()) {
                return move;
            }
        }
    }
    return std::nullopt;
}

Stretch MovePicker::stretch_at(int cut, int length) const {
    return side_ == 1 ? Stretch{cut - length, cut} : Stretch{cut, cut + length};
}

bool MovePicker::colour_changes_at(int cut) const {
    return cut == line_.first() || cut == line_.size() || line_.colour(cut - 1) != line_.colour(cut);
}

int MovePicker::batch_at(int cut) const {
    const int step = side_ == 1 ? -1 : 1;
    int cars = 1;
    while (cars < most_cars_moved && !colour_changes_at(cut + step * cars)) {
        ++cars;
    }
    return cars;
}

bool MovePicker::suits_anchor() const {
    switch (kind_.anchor) {
    case Anchor::violation:
        return line_.at_stake(anchor_) > 0;
    case Anchor::colour_change:
        return colour_changes_at(anchor_);
    default:
        return true;
    }
}

bool MovePicker::suits_partner() const {
    const auto same_colour = [this] { return line_.colour(car_at(partner_)) == line_.colour(car_at(anchor_)); };
    switch (kind_.partner) {
    case Partner::same_colour:
        return same_colour();
    case Partner::colour_change:
        return colour_changes_at(partner_);
    case Partner::batch_of_same_colour:
        return same_colour() && colour_changes_at(partner_);
    case Partner::same_settled_options:
        return ((line_.options(car_at(partner_)) ^ line_.options(car_at(anchor_))) & settled_) == 0;
    default:
        return true;
    }
}

int MovePicker::length_at_anchor() {
    if (moves_batches(kind_.shape)) {
        return batch_at(anchor_);
    }
    if (kind_.shape == Shape::shift || kind_.shape == Shape::exchange) {
        return 2 + random_.below(1 + random_.below(longest_stretch - 1)); // short ones more often
    }
    return 1;
}

int MovePicker::length_at_partner() const {
    if (kind_.shape == Shape::batch_exchange) {
        return batch_at(partner_);
    }
    return kind_.shape == Shape::swap || kind_.shape == Shape::exchange ? length_ : 0;
}

/// Nothing if the stretches overlap or leave the day, or if the move would plainly change nothing.
std::optional<DayMove> MovePicker::move_between_cuts() {
    if (kind_.shape == Shape::reversal) {
        const auto [begin, end] = std::minmax(anchor_, partner_);
        return end - begin < 2 ? std::nullopt : std::optional(DayMove{{begin, end, true}, {end, end}});
    }
    if (kind_.shape == Shape::swap && line_.alike(car_at(anchor_), car_at(partner_))) {
        return std::nullopt;
    }
    DayMove move{stretch_at(anchor_, length_), stretch_at(partner_, length_at_partner())};
    if (length_ > 1) {
        move.early.turned = random_.below(2) == 1;
        move.late.turned = random_.below(2) == 1;
    }
    if (partner_ < anchor_) {
        std::swap(move.early, move.late);
    }
    const bool fits =
        line_.first() <= move.early.begin && move.early.end <= move.late.begin && move.late.end <= line_.size();
    return fits && move.late.end - move.early.begin > length_ ? std::optional(move) : std::nullopt;
}

} // namespace takt::planning
