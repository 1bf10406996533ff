#pragma once

#include "takt/problem.hpp"

#include <limits>
#include <memory>
#include <string>

namespace takt {

/// What a rule is shown of one car.
struct Sighting {
    bool named = false; ///< it is one of the rule's `cars`
    bool other = false; ///< it is one of the cars that the rule sets those against
    /// Whether the car RuleKind::reach() places before it was named; nothing where the line is not yet that long.
    std::optional<bool> oldest;
    int position = 0; ///< within its day, from 1
    int day_cars = 0;
    int day_named = 0;
};

/// How many named cars a day can hold while it keeps a rule.
struct Room {
    std::int64_t least = 0;
    std::int64_t most = std::numeric_limits<std::int64_t>::max();
};

/// One kind of rule with its figures, such as "at most 2 in 5". Its step() is the only definition of its violations.
class RuleKind {
public:
    virtual ~RuleKind() = default;

    /// The violations that the car adds. `state` is 0 on an empty line, is never below that, and is kept from car to
    /// car.
    virtual int step(int& state, const Sighting& car) const = 0;
    /// "at most 2 in 5"
    virtual std::string describe() const = 0;

    /// How many cars back it looks.
    virtual int reach() const { return 0; }
    /// Whether its state is 0 again as each day begins.
    virtual bool counts_by_day() const { return false; }
    /// Whether only a named car can break it, and enough other cars always make room for one. Such a rule can be
    /// forced at launch.
    virtual bool is_cured_by_waiting() const { return false; }
    /// Each named car more or fewer is at least one violation, which makes this a lower bound.
    virtual Room room(int /*day_cars*/) const { return {}; }
    /// The ratio that has the same violations, if there is one. The fast paths know only those.
    virtual std::optional<RatioRule> ratio() const { return std::nullopt; }
};

/// Weights count to three decimals, so that a search can add them up exactly.
inline constexpr double finest_weight = 0.001;
inline constexpr double heaviest_weight = 1e6;

/// What a user calls one rule may be several of these under one name, such as a least and a most. They stand together.
struct Rule {
    std::string name;
    std::shared_ptr<const RuleKind> kind;
    int cars = 0;    ///< the bit of an OptionSet that marks its cars
    int others = -1; ///< and the bit of those that it sets them against, if any
    double weight = 1;
    bool hard = false;
    bool low_priority = false; ///< a day's plan ranks it below the others

    bool names(OptionSet car) const { return carries(car, cars); }
    bool is_other(OptionSet car) const { return others >= 0 && carries(car, others); }
    OptionSet marks() const { return OptionSet{1} << cars | (others >= 0 ? OptionSet{1} << others : 0); }
    bool is_forced() const { return hard && kind->is_cured_by_waiting(); }
};

using Rules = std::vector<Rule>;

} // namespace takt
