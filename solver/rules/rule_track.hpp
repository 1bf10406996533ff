#pragma once

#include "solver/rules/rule_counter.hpp"

namespace takt {

/// One rule of any kind along a line that a search rearranges. It keeps the rule's state before each car, so a change
/// is counted only from the first car that differs until the state is as it was.
class RuleTrack {
public:
    /// The places from `first` to before `until`.
    struct Span {
        int first = 0;
        int until = 0;
    };
    /// In rising order. No car differs outside them.
    using Changed = std::span<const Span>;

    /// `start` stands before the line's first car.
    RuleTrack(const RuleCounter& start, std::size_t rule, std::span<const OptionSet> line);

    const Rule& rule() const { return rule_; }
    std::int64_t violations() const { return total_; }
    /// Those that the car at the place adds.
    int violations_at(int place) const { return places_[place].violations; }

    /// What the violations would change by if the line were `trial`. Once that is sure to be above `limit`, it stops
    /// and returns some figure that is.
    std::int64_t change(const OptionSet* trial, Changed changed,
                        std::int64_t limit = std::numeric_limits<std::int64_t>::max()) const;
    /// The line is now `trial`.
    void rewrite(const OptionSet* trial, Changed changed);

    /// What the rule is shown at a place, but for the car there and any other of the line.
    Sighting surroundings(int place) const;

private:
    struct Place {
        OptionSet marks = 0; ///< the car's, of those that the rule looks at
        int state = 0;       ///< before the car
        int violations = 0;
        int position = 0;
        int day_cars = 0;
        int day_named = 0;
    };

    /// Calls `visit(place, state before, violations)` for each place that may differ, until it returns false.
    template <typename Visit>
    void recount(const OptionSet* trial, Changed changed, Visit visit) const;

    Rule rule_;
    int reach_;
    std::vector<std::optional<bool>> earlier_; ///< what is oldest at each of the first `reach_` places
    std::vector<Place> places_;
    std::int64_t total_ = 0;
};

} // namespace takt
