#pragma once

#include "solver/model/front.hpp"
#include "solver/rules/rule_track.hpp"
#include "solver/search/fan_scores.hpp"

namespace takt {

/// An order of a reduced problem's cars that is being changed move by move, and its score. The reduced problem must
/// outlive it.
class Sequence {
public:
    Sequence(const Problem& reduced, const Order& order, Scoring scoring);

    const Problem& reduced() const { return reduced_; }
    const Order& order() const { return order_; }
    int size() const { return static_cast<int>(order_.size()); }
    Cost score() const { return score_; }
    /// Equal for equal orders, and else all but never.
    std::uint64_t fingerprint() const { return fingerprint_; }
    int planned(int place) const { return planned_[place]; }
    OptionSet options(int place) const { return options_[place]; }
    /// The most that moving the car at the place could save. Under a ratio, that is what would go if it had no options.
    Cost at_stake(int place) const {
        return scores_fans_ ? Cost{scorers_.front().ratios->violations_at(place)} : at_stake_in_all(place);
    }

    /// The first place that the car at this one may take.
    int earliest(int place) const { return earliest_[place]; }
    /// Whether the buffer can deliver the order after the move. O(its length) at worst.
    bool allows(Move move) const;

    /// What the move would add to each part of the cost. The rules that have no vectors are far dearer to ask.
    Cost added_by_ratios(Move move) const;
    Cost added_by_others(Move move) const;
    int added_displacement(Move move) const;
    Cost evaluate(Move move) const {
        return added_by_ratios(move) + (tracks_.empty() ? Cost{} : added_by_others(move)) +
               Cost{.displacement = added_displacement(move)};
    }
    /// No move's added_by_others() is below minus this.
    Cost cost_of_others() const { return cost_of_others_; }

    /// Whether all rules are ratios of weight 1. Then every swap, or every shift, of a fan can be evaluated at once.
    bool scores_fans() const { return scores_fans_; }
    void evaluate_swaps(const Fan& fan, FanScores& scores) const;
    void evaluate_shifts(const Fan& fan, FanScores& scores) const;

    /// `change` is what evaluate() gave.
    void apply(Move move, Cost change);

    Scored scored() const { return {order_, score_}; }
    void restore(const Scored& earlier);

private:
    struct WeightedScorer {
        std::unique_ptr<Scorer> ratios;
        std::int64_t weight;
    };
    struct WeightedTrack {
        RuleTrack track;
        Cost each; ///< of its violations
    };

    void lay_tracks(const RuleCounter& rules, bool are_ratios);
    Cost at_stake_in_all(int place) const;

    bool keeps_lanes(Move move) const;
    void refresh(int first, int last);

    const Problem& reduced_;
    bool in_lanes_;
    std::vector<WeightedScorer> scorers_;
    std::vector<WeightedTrack> tracks_;
    bool scores_fans_ = false;
    Cost cost_of_others_;
    Order order_;
    Cost score_;
    std::vector<int> place_of_;            ///< by car
    std::vector<std::int16_t> planned_;    ///< by place, with a spare vector at the end
    std::vector<OptionSet> options_;       ///< by place, the following cars too
    mutable std::vector<OptionSet> trial_; ///< for the tracks; equal to `options_` between calls
    std::vector<int> earliest_;            ///< by place
    std::vector<std::uint64_t> tokens_;    ///< a random number for each car, and then for each place
    std::vector<std::uint64_t> marks_;     ///< by place: its token times its car's
    std::uint64_t fingerprint_ = 0;        ///< the sum of the marks
};

/// The order is deliverable before the move, so only a car that goes sooner can go too soon.
inline bool Sequence::allows(Move move) const {
    const bool one_goes_sooner = move.kind == Move::Kind::swap || move.kind == Move::Kind::advance;
    for (int place = move.last; place > (one_goes_sooner ? move.last - 1 : move.first); --place) {
        if (move.destination(place) < earliest_[place]) {
            return false;
        }
    }
    return !in_lanes_ || keeps_lanes(move);
}

inline Cost Sequence::added_by_ratios(Move move) const {
    Cost change;
    for (const WeightedScorer& scorer : scorers_) {
        change.violations += scorer.weight * scorer.ratios->evaluate(move);
    }
    return change;
}

inline int Sequence::added_displacement(Move move) const {
    using Row = Packed<8>;
    const auto moved = [&](int from, int to) {
        return std::abs(to - planned_[from]) - std::abs(from - planned_[from]);
    };
    const auto all_moved = [&](int first, int last, const auto& destination) {
        Row change;
        for (int place = first; place <= last; place += Row::width) {
            const Row from = Row::counting_from(place);
            const Row planned = Row::load(&planned_[place]);
            change = change +
                     ((distance(destination(from), planned) - distance(from, planned)) & (Row::all(last + 1) > from));
        }
        return change.sum();
    };
    switch (move.kind) {
    case Move::Kind::swap:
        return moved(move.first, move.last) + moved(move.last, move.first);
    case Move::Kind::delay:
        return moved(move.first, move.last) +
               all_moved(move.first + 1, move.last, [](const Row& from) { return from - Row::all(1); });
    case Move::Kind::advance:
        return moved(move.last, move.first) +
               all_moved(move.first, move.last - 1, [](const Row& from) { return from + Row::all(1); });
    case Move::Kind::reverse:
        break;
    }
    return all_moved(move.first, move.last,
                     [&](const Row& from) { return Row::all(move.first) - from + Row::all(move.last); });
}

} // namespace takt
