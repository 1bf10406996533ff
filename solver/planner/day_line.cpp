#include "solver/planner/day_line.hpp"

#include <cassert>
#include <cmath>
#include <numeric>

namespace takt::planning {
namespace {

/// Makes `move` on a row with an entry for each position. With `cuts`, an entry stands for the cut before its car.
template <typename Entry>
void rearrange_row(std::vector<Entry>& row, const DayMove& move, bool cuts = false) {
    const auto at = [&row](int position) { return row.begin() + position; };
    for (const Stretch& stretch : {move.early, move.late}) {
        if (stretch.turned && stretch.length() > 1) {
            std::reverse(at(stretch.begin + (cuts ? 1 : 0)), at(stretch.end));
        }
    }
    // The shorter stretch is swapped with the front of the longer, whose rest is then rotated into place.
    const int shared = std::min(move.early.length(), move.late.length());
    const int early_rest = move.early.length() - shared;
    const int late_rest = move.late.length() - shared;
    std::swap_ranges(at(move.early.begin), at(move.early.begin + shared), at(move.late.begin));
    if (early_rest > 0) {
        std::rotate(at(move.early.begin + shared), at(move.early.end), at(move.late.end));
    } else if (late_rest > 0) {
        std::rotate(at(move.early.end), at(move.late.end - late_rest), at(move.late.end));
    }
}

} // namespace

DayPrices prices_down_to(const Day& day, std::size_t rank) {
    DayScore by_objective;
    std::int64_t price = 1;
    for (std::size_t above = 0; above <= rank; ++above, price *= rank_ratio) {
        by_objective[day.objectives[rank - above]] = price;
    }
    const double unit = weight_unit(day.rules);
    DayPrices prices{.colour_change = by_objective.colour_changes};
    for (const Rule& rule : day.rules) {
        prices.rules.push_back(by_objective[objective_of(rule)] * (rule.hard ? 1 : std::llround(rule.weight / unit)));
    }
    return prices;
}

DayLine::DayLine(const Day& day, const Order& order, DayPrices prices)
    : day_(day), prices_(std::move(prices)), first_(std::min(static_cast<int>(day.tail.size()), max_rule_window)),
      size_(first_ + static_cast<int>(order.size())), cars_(first_), at_stake_(size_ + 1) {
    cars_.insert(cars_.end(), order.begin(), order.end());
    for (int position = 0; position < size_; ++position) {
        const DayCar& car = position < first_ ? day.tail.end()[position - first_] : day.cars[cars_[position]];
        colours_.push_back(car.colour);
        options_.push_back(car.options);
    }
    lay_tracks();
    add_all_stakes();
    cost_ = recount();
}

void DayLine::lay_tracks() {
    OptionSet weighed = 0;
    const RuleCounter start = day_counter(day_);
    for (std::size_t index = 0; index < day_.rules.size(); ++index) {
        const Rule& rule = day_.rules[index];
        const std::optional<RatioRule> ratio = rule.kind->ratio();
        const std::int64_t price = prices_.rules[index];
        if (price == 0 || (ratio && ratio->most >= ratio->window)) {
            continue;
        }
        weighed |= rule.marks();
        if (ratio) {
            const std::int64_t load = count_carrying(day_.cars, rule.cars) * ratio->window / std::max(1, ratio->most);
            tracks_.push_back({OptionTrack(*ratio, rule.cars, options_), rule.marks(), price, load});
            longest_window_ = std::max(longest_window_, ratio->window);
        } else {
            others_.push_back({RuleTrack(start, index, std::span(options_).subspan(first_)), price});
            cost_of_others_ += price * others_.back().track.violations();
        }
    }
    std::stable_sort(tracks_.begin(), tracks_.end(), [](const WeightedTrack& one, const WeightedTrack& other) {
        return std::pair(one.weight, one.load) > std::pair(other.weight, other.load);
    });
    for (OptionSet& options : options_) {
        options &= weighed;
    }
    trial_ = options_;
}

void DayLine::add_all_stakes() {
    for (const WeightedTrack& entry : tracks_) {
        for (const Cluster& cluster : entry.track.clusters()) {
            at_stake_[cluster.first + 1] += entry.weight * cluster.violations;
            at_stake_[cluster.last + 1] -= entry.weight * cluster.violations;
        }
    }
    std::partial_sum(at_stake_.begin(), at_stake_.end(), at_stake_.begin());
}

std::optional<std::int64_t> DayLine::evaluate(const DayMove& move, std::int64_t allowed) {
    const Pieces before = Pieces::before(move, size_);
    const Pieces after = Pieces::after(move, size_);
    // No move gains more than what is at stake on its cuts, so what it adds is counted first and what it gains only if
    // needed.
    std::int64_t most_gained = cost_of_others_;
    for (const Piece& piece : before) {
        most_gained += at_stake_[piece.front];
    }
    std::int64_t change = run_off_change(move, before, after);
    if (prices_.colour_change > 0) {
        change += prices_.colour_change * (seam_colour_changes(after) - seam_colour_changes(before));
        if (change - most_gained > allowed) {
            return std::nullopt;
        }
    }
    const OptionSet moved = options_moved(move);
    for (WeightedTrack& entry : tracks_) {
        if ((entry.option & moved) != 0) {
            change += entry.weight * entry.track.seam_violations(after);
            if (change - most_gained > allowed) {
                return std::nullopt;
            }
        }
    }
    if (most_gained > cost_of_others_) {
        for (WeightedTrack& entry : tracks_) {
            change -= (entry.option & moved) != 0 ? entry.weight * entry.track.seam_violations(before) : 0;
        }
    }
    if (change - cost_of_others_ > allowed || !keeps_batches(after)) {
        return std::nullopt;
    }
    change += others_.empty() ? 0 : change_in_others(move, allowed - change);
    return change <= allowed ? std::optional(change) : std::nullopt;
}

/// Stretches of one length leave the cars between them where they are.
std::array<RuleTrack::Span, 2> DayLine::changed_by(const DayMove& move) const {
    const int gap = move.early.length() == move.late.length() ? move.early.end : move.late.begin;
    return {{{move.early.begin - first_, gap - first_}, {move.late.begin - first_, move.late.end - first_}}};
}

/// Or some figure above `allowed`.
std::int64_t DayLine::change_in_others(const DayMove& move, std::int64_t allowed) {
    const auto changed = changed_by(move);
    const OptionSet moved = options_moved(move);
    rearrange_row(trial_, move);
    std::int64_t change = -cost_of_others_; // as if those that are yet to be asked lost all their violations
    for (auto rule = others_.begin(); rule != others_.end() && change <= allowed; ++rule) {
        change += rule->price * rule->track.violations();
        if ((rule->track.rule().marks() & moved) != 0) {
            const std::int64_t limit = (allowed - change) / rule->price;
            change += rule->price * rule->track.change(&trial_[first_], changed, limit);
        }
        if (change > allowed && rule != others_.begin() && ++rejections_ % 16 == 0) {
            std::iter_swap(rule, rule - 1);
        }
    }
    for (const RuleTrack::Span span : changed) {
        std::copy(&options_[first_] + span.first, &options_[first_] + span.until, &trial_[first_] + span.first);
    }
    return change;
}

int DayLine::next_breach(int position) const {
    const auto is_broken = [&](const PricedRule& rule) { return rule.track.violations_at(position - first_) > 0; };
    while (std::ranges::none_of(others_, is_broken)) {
        position = position + 1 < size_ ? position + 1 : first_;
    }
    return position;
}

void DayLine::apply(const DayMove& move, std::int64_t change) {
    const Pieces after = Pieces::after(move, size_);
    add_seam_stakes(Pieces::before(move, size_), -1);
    rearrange_row(at_stake_, move, true);
    add_seam_stakes(after, 1);
    const OptionSet moved = options_moved(move);
    for (WeightedTrack& entry : tracks_) {
        if ((entry.option & moved) != 0) {
            entry.track.rearrange(after);
        }
    }
    rearrange_row(cars_, move);
    rearrange_row(colours_, move);
    rearrange_row(options_, move);
    if (!others_.empty()) {
        rearrange_row(trial_, move);
        cost_of_others_ = 0;
        for (auto& [track, price] : others_) {
            if ((track.rule().marks() & moved) != 0) {
                track.rewrite(&options_[first_], changed_by(move));
            }
            cost_of_others_ += price * track.violations();
        }
    }
    cost_ += change;
    assert(cost_ == recount());
}

OptionSet DayLine::options_moved(const DayMove& move) const {
    const bool swap = move.early.length() == 1 && move.late.length() == 1;
    return swap ? options_[move.early.begin] ^ options_[move.late.begin] : ~OptionSet{0};
}

int DayLine::seam_colour_changes(const Pieces& pieces) const {
    int changes = 0;
    for (const Piece* piece = pieces.begin(); piece + 1 != pieces.end(); ++piece) {
        changes += colours_[position_of(piece->back)] != colours_[position_of(piece[1].front)] ? 1 : 0;
    }
    return changes;
}

/// How many of the day's cars, from `place` on and at most `length`, have one colour.
int DayLine::batch_from(int place, int length) const {
    const int start = position_of(place);
    const int step = start == place ? 1 : -1;
    int cars = 0;
    for (int at = start; cars < length && at >= first_ && colours_[at] == colours_[start]; at += step) {
        ++cars;
    }
    return cars;
}

bool DayLine::keeps_batches(const Pieces& pieces) const {
    if (day_.batch_limit == 0) {
        return true;
    }
    int batch = 0; // the cars of one colour up to the seam, when the piece before it is all of that colour
    for (const Piece* piece = pieces.begin(); piece + 1 != pieces.end(); ++piece) {
        if (colours_[position_of(piece->back)] != colours_[position_of(piece[1].front)]) {
            batch = 0;
            continue;
        }
        batch = batch > 0 ? batch : batch_from(piece->back, piece->length);
        const int ahead = batch_from(piece[1].front, piece[1].length);
        if (batch + ahead > day_.batch_limit) {
            return false;
        }
        batch = ahead == piece[1].length ? batch + ahead : 0;
    }
    return true;
}

/// Clusters count the windows that run off the end. This takes them out again for a day on which they are free.
std::int64_t DayLine::run_off_change(const DayMove& move, const Pieces& before, const Pieces& after) const {
    const int untouched = size_ - move.late.end;
    if (day_.run_off || untouched >= longest_window_ - 1) {
        return 0;
    }
    std::int64_t change = 0;
    for (const WeightedTrack& entry : tracks_) {
        if (untouched < entry.track.rule().window - 1) {
            change += entry.weight * (entry.track.run_off_violations(before) - entry.track.run_off_violations(after));
        }
    }
    return change;
}

std::int64_t DayLine::recount() const {
    const std::vector<std::int64_t> violations = count_violations(day_, order());
    return std::inner_product(violations.begin(), violations.end(), prices_.rules.begin(),
                              prices_.colour_change * count_colour_changes(day_, order()));
}

void DayLine::add_seam_stakes(const Pieces& pieces, int sign) {
    for (WeightedTrack& entry : tracks_) {
        if (entry.track.seam_violations(pieces) == 0) {
            continue;
        }
        for (const Cluster& cluster : entry.track.seam_clusters(pieces)) {
            for (int position = cluster.first + 1; position <= cluster.last; ++position) {
                at_stake_[position] += sign * entry.weight * cluster.violations;
            }
        }
    }
}

} // namespace takt::planning
