#pragma once

#include "solver/model/cost.hpp"

#include <array>

namespace takt {

/// The next cars in the order that is intended, from which one after another is pulled forward and launched. It knows
/// what the whole line costs if the rest stay as they are. Cars are named by their place in the intended order.
class IntendedLine {
public:
    static constexpr std::size_t most_cars = 64;

    /// `rules` stand before the first of `cars`, which must outlive it and its copies.
    IntendedLine(const RuleCounter& rules, std::span<const OptionSet> cars);

    /// If this car, which is not yet launched, went next. O(ratios), and O(cars) for each other rule.
    Cost cost_with(int car) const;
    void launch(int car);

private:
    /// A bit for each place of the line. A window is named by the place at which it ends.
    using Places = std::uint64_t;

    struct Ratio {
        int window = 0;
        Cost price; ///< of one violation
        Places named = 0;
        Places full = 0; ///< the windows that have no room for one more
        Places over = 0;
        std::array<std::int8_t, most_cars> excess{}; ///< by window, as far as launches could bring it back to 0

        void add(Places windows, int cars);
    };

    /// The windows that gain a named car, and those that lose one, when the car at `from` is launched.
    std::pair<Places, Places> changed_windows(const Ratio& ratio, int from) const;
    int place_of(int car) const;
    Cost ratio_cost_with(int from) const;

    std::span<const OptionSet> cars_;
    Places all_;
    std::uint64_t waiting_; ///< a bit for each car
    int launched_ = 0;
    std::vector<Ratio> ratios_;
    Cost ratio_cost_;                   ///< of the whole line
    std::optional<RuleCounter> others_; ///< the rules that are no ratio, after the launches
    Cost other_cost_;                   ///< of the launches
};

} // namespace takt
