#pragma once

#include "solver/scoring/packed.hpp"
#include "solver/scoring/scorer.hpp"

#include <bit>
#include <utility>

namespace takt {

/// Scores moves for up to `Width` options at once, one in each column of a vector.
///
/// A cut lies before each place, and one after the last. The option cars in a window are the difference between the
/// running counts at two cuts. Each cut also keeps the counts one window behind and ahead of it, so that rules of
/// different lengths line up. A swap is scored in O(1), and so is each further place that a car is shifted. Any other
/// move takes O(min(its length, the longest window)), and rewriting is O(cars).
///
/// A bit mask for each option, counted with popcount, is slower: it needs a loop over the options and the windows.
template <int Width>
class WindowCounts {
public:
    /// Takes the options from `first_option` to before `until`, as many as fit.
    WindowCounts(const Problem& problem, int first_option, int until)
        : first_option_(first_option), columns_((1U << std::min(Width, until - first_option)) - 1) {
        std::ranges::transform(problem.cars, std::back_inserter(cars_), &Car::options);
        const auto rules = std::span(problem.rules).subspan(first_option);
        const int columns = std::popcount(columns_);
        for (const RatioRule rule : rules.first(columns)) {
            longest_window_ = std::max(longest_window_, rule.window);
        }
        margin_ = std::min(longest_window_, places() + 2) + swaps_at_once;
        cuts_.resize(places() + 1 + 2 * margin_);
        const std::vector<OptionSet> line = whole_line(problem);
        for (int column = 0; column < columns; ++column) {
            fill_column(column, rules[column], line, static_cast<int>(problem.launched.size()));
        }
        tally(0);
    }

    int evaluate(Move move) const {
        switch (move.kind) {
        case Move::Kind::swap:
            return swapped(at(move.first), at(move.last)).sum();
        case Move::Kind::delay:
            return delayed(move).sum();
        case Move::Kind::advance:
            return advanced(move).sum();
        case Move::Kind::reverse:
            break;
        }
        return reversed(move).sum();
    }

    void add_swaps(const Fan& fan, FanChanges& changes) const {
        const Cut own_cut = at(fan.place);
        for (int other = fan.first; other <= fan.last; other += swaps_at_once) {
            const Cut* others = &at(other);
            std::int16_t* totals = &changes[other - fan.first];
            (Packed<8>::load(totals) + eight_sums([&](int next) {
                 return swapped(own_cut, others[next]);
             })).store(totals);
        }
    }

    /// A car that goes one place further changes the count at one cut, and so only two windows of each rule.
    void add_shifts(const Fan& fan, FanChanges& changes) const {
        const Row car = car_at(fan.place);
        Row change;
        Row outside =
            window_; // how many places of a window that is next to the car lie beyond those that it has passed
        for (int cut = fan.place + 1; cut <= fan.last; ++cut) {
            const Row behind = choose(outside > Row{}, at(cut).behind, at(cut + 1).behind - car);
            change = change + recounted(behind, at(cut).count, at(cut + 1).count - car, at(cut).ahead);
            changes[cut - fan.first] += static_cast<std::int16_t>(change.sum());
            outside = outside - Row::all(1);
        }
        change = {};
        outside = window_;
        for (int cut = fan.place; cut > fan.first; --cut) {
            const Row ahead = choose(outside > Row{}, at(cut).ahead, at(cut - 1).ahead + car);
            change = change + recounted(at(cut).behind, at(cut).count, at(cut - 1).count + car, ahead);
            changes[cut - 1 - fan.first] += static_cast<std::int16_t>(change.sum());
            outside = outside - Row::all(1);
        }
    }

    int violations_at(int place) const { return (at(place).carried & (over_throughout_ - at(place).flip)).sum(); }

    void rewrite(int first, std::span<const OptionSet> cars) {
        OptionSet changed = 0;
        Row count = at(first).count;
        int place = first;
        for (const OptionSet options : cars) {
            changed |= std::exchange(cars_[place], options) ^ options;
            at(++place).count = count = count + Row::from_bits(own(options));
        }
        if (own(changed) == 0) {
            return;
        }
        for (unsigned columns = own(changed); columns != 0; columns &= columns - 1) {
            spread(std::countr_zero(columns), first + 1, place);
        }
        tally(std::max(0, first - longest_window_));
    }

private:
    using Row = Packed<Width>;

    /// A cut, and the place after it. A window is full when it holds exactly as many option cars as its rule allows.
    struct Cut {
        Row count;      ///< option cars before the cut
        Row behind;     ///< `count` where the window that ends here begins
        Row ahead;      ///< `count` where the window that begins here ends, or `no_window`
        Row over;       ///< windows across the cut that are over their rule
        Row full_ended; ///< full windows that have ended before the place
        Row full_begun; ///< full windows that have begun at the place or before it
        Row carried;    ///< a mask of the options at the place
        Row flip;       ///< the change in violations if the place lost the option, or else gained it
    };

    static constexpr std::int16_t no_window = -2 * max_rule_window;

    int places() const { return static_cast<int>(cars_.size()); }
    Cut& at(int cut) { return cuts_[cut + margin_]; }
    const Cut& at(int cut) const { return cuts_[cut + margin_]; }
    unsigned own(OptionSet options) const { return options >> first_option_ & columns_; }
    Row car_at(int place) const { return Row{} - at(place).carried; }

    /// A window's violations and a constant, which drops out of every difference.
    Row excess(const Row& cars) const { return max(cars, most_); }

    /// Each option in which the cars differ flips at both places. A window that holds both stays as it is, and only a
    /// full one is miscounted by that.
    static Row swapped(const Cut& one, const Cut& other) {
        const Row shared = max(min(one.full_begun, other.full_begun) - max(one.full_ended, other.full_ended), Row{});
        return (one.carried ^ other.carried) & (one.flip + other.flip - shared);
    }

    /// The change in the two windows that meet at a cut, when its count goes from `before` to `after`.
    Row recounted(const Row& behind, const Row& before, const Row& after, const Row& ahead) const {
        return excess(after - behind) - excess(before - behind) + excess(ahead - after) - excess(ahead - before);
    }

    /// The windows inside the stretch only change places.
    Row reversed(Move move) const {
        const Row ends = at(move.first).count + at(move.last + 1).count;
        return across_ends(move, [&](int cut) { return ends - at(move.first + move.last + 1 - cut).count; });
    }

    /// Inside the stretch the first window gives way to a new last one, and the others only shift.
    Row delayed(Move move) const {
        const Row car = car_at(move.first);
        const Row inside = excess(at(move.last + 1).count - at(move.last + 2).behind + car) -
                           excess(at(move.first).ahead - at(move.first).count);
        return across_ends(move, [&](int cut) { return at(cut + 1).count - car; }) + (inside & shorter_than(move));
    }

    Row advanced(Move move) const {
        const Row car = car_at(move.last);
        const Row inside = excess(at(move.first - 1).ahead - at(move.first).count + car) -
                           excess(at(move.last + 1).count - at(move.last + 1).behind);
        return across_ends(move, [&](int cut) { return at(cut - 1).count + car; }) + (inside & shorter_than(move));
    }

    Row shorter_than(Move move) const { return Row::all(move.length()) > window_; }

    /// The change in the windows that lie across an end of the stretch, given the new count at each cut within it.
    template <typename Count>
    Row across_ends(Move move, const Count& new_count) const {
        Row change;
        Row outside = window_; // how many places of the window are outside the stretch
        for (int depth = 1; depth < std::min(move.length(), longest_window_); ++depth) {
            const Cut& left = at(move.first + depth);
            const Cut& right = at(move.last + 1 - depth);
            const Row ending = excess(new_count(move.first + depth) - left.behind) - excess(left.count - left.behind);
            const Row beginning =
                excess(right.ahead - new_count(move.last + 1 - depth)) - excess(right.ahead - right.count);
            outside = outside - Row::all(1);
            change = change + ((ending + beginning) & (outside > Row{}));
        }
        return change;
    }

    void fill_column(int column, RatioRule rule, std::span<const OptionSet> line, int launched) {
        most_.each[column] = static_cast<std::int16_t>(rule.most);
        window_.each[column] = static_cast<std::int16_t>(rule.window);
        std::vector<std::int16_t> counts = {0};
        for (const OptionSet options : line) {
            counts.push_back(static_cast<std::int16_t>(counts.back() + (own(options) >> column & 1U)));
        }
        const int end = static_cast<int>(line.size());
        for (int cut = launched + places() + 1; cut <= std::min(end, launched + rule.window - 1); ++cut) {
            over_throughout_.each[column] += counts[cut] - counts[std::max(0, cut - rule.window)] > rule.most ? 1 : 0;
        }
        for (int cut = -1; cut <= places() + 1; ++cut) {
            const int along = launched + cut;
            at(cut).count.each[column] = counts[std::clamp(along, 0, end)];
            at(cut).behind.each[column] = counts[std::clamp(along - rule.window, 0, end)];
            at(cut).ahead.each[column] = along + rule.window <= end ? counts[along + rule.window] : no_window;
        }
    }

    /// Copies one column's counts at the cuts `from` to before `until` to the cuts one window away.
    void spread(int column, int from, int until) {
        const int window = std::min<int>(window_.each[column], margin_);
        for (Cut* cut = &at(from); cut != &at(until); ++cut) {
            cut[window].behind.each[column] = cut[-window].ahead.each[column] = cut->count.each[column];
        }
    }

    /// Counts the full and the overfull windows again, from the cut `from` on.
    void tally(int from) {
        const Row most = most_;
        Row over;
        Row begun;
        Row ended;
        if (from > 0) {
            over = at(from).over;
            begun = at(from - 1).full_begun;
            ended = at(from).full_ended;
        } else { // the windows that began among the launched cars
            Row outside = window_;
            for (const Cut& cut : std::span(&at(1), std::clamp(longest_window_ - 1, 0, places()))) {
                outside = outside - Row::all(1);
                over = over - ((cut.count - cut.behind > most) & (outside > Row{}));
                begun = begun - ((cut.count - cut.behind == most) & (outside > Row{}));
            }
        }
        for (Cut *cut = &at(from), *const end = &at(places()); cut != end; ++cut) {
            const Row beginning = cut->ahead - cut->count;
            const Row ending = cut[1].count - cut[1].behind;
            const Row carried = cut->count - cut[1].count;
            cut->over = over;
            over = over - (beginning > most);
            cut->full_begun = begun = begun - (beginning == most);
            cut->full_ended = ended;
            cut->carried = carried;
            cut->flip = choose(carried, Row{} - over, over + begun - ended);
            over = over + (ending > most);
            ended = ended - (ending == most);
        }
    }

    Row most_;
    Row window_;
    Row over_throughout_; ///< windows over the rule that reach past both ends of the problem, which no tally holds
    int first_option_;
    unsigned columns_; ///< a bit for each that is in use
    int longest_window_ = 0;
    int margin_ = 0; ///< spare cuts at each end, so that no loop has to look for the ends
    std::vector<OptionSet> cars_;
    std::vector<Cut> cuts_;
};

} // namespace takt
