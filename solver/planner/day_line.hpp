#pragma once

#include "solver/planner/day_score.hpp"
#include "solver/planner/option_track.hpp"
#include "solver/rules/rule_track.hpp"

namespace takt::planning {

/// What a search pays for a violation of each rule, and for a colour change.
struct DayPrices {
    std::vector<std::int64_t> rules;
    std::int64_t colour_change = 0;
};

/// Of `day.objectives[rank]` and those above it, each `rank_ratio` times the next. Those below are free.
DayPrices prices_down_to(const Day& day, std::size_t rank);

/// A plan under search: the day's cars in their present order behind the tail, and what that order costs.
/// Positions count from the first car of the tail that still matters. The day must outlive the line.
class DayLine {
public:
    /// `order` must keep the batch limit.
    DayLine(const Day& day, const Order& order, DayPrices prices);

    [[nodiscard]] int first() const { return first_; } ///< the position of the day's first car
    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] int colour(int position) const { return colours_[position]; }
    [[nodiscard]] OptionSet options(int position) const { return options_[position]; }
    [[nodiscard]] Order order() const { return {cars_.begin() + first_, cars_.end()}; }
    [[nodiscard]] std::int64_t cost() const { return cost_; }

    /// Whether swapping the two cars would change nothing that counts.
    [[nodiscard]] bool alike(int one, int other) const {
        return options_[one] == options_[other] && colours_[one] == colours_[other];
    }

    /// The cost of the violations of ratios that a cut just before `position` would break up.
    [[nodiscard]] std::int64_t at_stake(int position) const { return at_stake_[position]; }

    /// Whether a rule that is no ratio is broken; and the first position from `position` on, round the day, where one
    /// is.
    [[nodiscard]] bool breaks_others() const { return cost_of_others_ > 0; }
    [[nodiscard]] int next_breach(int position) const;
    /// Whether a move must be counted again at every car that it shifts.
    [[nodiscard]] bool has_others() const { return !others_.empty(); }

    /// The change in cost that `move` would make. Nothing if that is above `allowed`, which most moves show after a
    /// rule or two, or if the move would break the batch limit.
    std::optional<std::int64_t> evaluate(const DayMove& move, std::int64_t allowed);

    /// `change` is what evaluate() gave. O(rules + cars shifted).
    void apply(const DayMove& move, std::int64_t change);

private:
    struct WeightedTrack {
        OptionTrack track;
        OptionSet option;
        std::int64_t weight;
        std::int64_t load; ///< the positions that its cars need if they are to keep the rule
    };

    struct PricedRule {
        RuleTrack track;
        std::int64_t price;
    };

    void lay_tracks();
    void add_all_stakes();
    [[nodiscard]] std::array<RuleTrack::Span, 2> changed_by(const DayMove& move) const;
    std::int64_t change_in_others(const DayMove& move, std::int64_t allowed);
    [[nodiscard]] int position_of(int place) const { return std::min(place, 2 * size_ - 1 - place); }
    [[nodiscard]] OptionSet options_moved(const DayMove& move) const;
    [[nodiscard]] int seam_colour_changes(const Pieces& pieces) const;
    [[nodiscard]] int batch_from(int place, int length) const;
    [[nodiscard]] bool keeps_batches(const Pieces& pieces) const;
    [[nodiscard]] std::int64_t run_off_change(const DayMove& move, const Pieces& before, const Pieces& after) const;
    [[nodiscard]] std::int64_t recount() const;
    void add_seam_stakes(const Pieces& pieces, int sign);

    const Day& day_;
    DayPrices prices_;
    int first_;
    int size_;
    int longest_window_ = 1;
    std::vector<int> cars_; ///< indices into Day::cars; unused in the tail
    std::vector<int> colours_;
    std::vector<OptionSet> options_;     ///< only those that cost something
    std::vector<std::int64_t> at_stake_; ///< for each cut, the cost of the clusters across it
    std::vector<WeightedTrack> tracks_;  ///< those most likely to reject a move first
    std::vector<PricedRule> others_; ///< the rules that are no ratio; those that often reject a move drift to the front
    std::vector<OptionSet> trial_;   ///< for those; equal to `options_` between calls
    std::int64_t cost_of_others_ = 0;
    std::uint64_t rejections_ = 0;
    std::int64_t cost_ = 0;
};

} // namespace takt::planning
