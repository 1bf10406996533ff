#pragma once

#include "solver/beam/four.hpp"
#include "solver/model/cost.hpp"
#include "solver/model/random.hpp"

namespace takt {

/// Prices the rules that are no ratio for the priced beam, whose partial orders each keep a counter of them.
class PricedOthers {
public:
    /// `violation` is the price of one of weight 1.
    PricedOthers(const RuleCounter& start, double violation);

    /// Looks at what the next car would add after each of up to four partial orders. Returns that for a car that no
    /// rule names.
    FourFloats look_after(std::span<const RuleCounter> partial_orders);
    /// What a car adds beyond that, and the least that any car does.
    FourFloats beyond(OptionSet car) const;
    FourFloats least_beyond() const;
    /// Equal for steps after which these rules stand alike.
    std::uint64_t key(int column, OptionSet car) const { return Random(keys_[column]).keyed(car & marks_)(); }

    /// Adds the cars, and returns their price.
    double add(RuleCounter& counter, std::span<const OptionSet> cars) const;

private:
    struct Priced {
        OptionSet cars;
        double price;
        FourFloats if_named{};
    };

    std::vector<Priced> rules_;
    OptionSet marks_ = 0;
    std::array<std::uint64_t, columns_of_four> keys_{};
};

} // namespace takt
