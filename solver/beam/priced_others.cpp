#include "solver/beam/priced_others.hpp"

namespace takt {

PricedOthers::PricedOthers(const RuleCounter& start, double violation) {
    // Far above all else, yet low enough that single precision still sees a position beside it.
    const double hard = std::clamp(1000 * violation, 1e5, 1e7);
    for (const Rule& rule : start.rules()) {
        rules_.push_back({OptionSet{1} << rule.cars, violation * rule.weight + (rule.hard ? hard : 0)});
        marks_ |= rule.marks();
    }
}

FourFloats PricedOthers::look_after(std::span<const RuleCounter> partial_orders) {
    FourFloats bare{};
    std::ranges::transform(partial_orders, keys_.begin(), &RuleCounter::key);
    for (std::size_t index = 0; index < rules_.size(); ++index) {
        Priced& rule = rules_[index];
        for (std::size_t column = 0; column < partial_orders.size(); ++column) {
            const int without = partial_orders[column].added(index, 0);
            bare[column] += static_cast<float>(rule.price * without);
            rule.if_named[column] =
                static_cast<float>(rule.price * (partial_orders[column].added(index, rule.cars) - without));
        }
    }
    return bare;
}

FourFloats PricedOthers::beyond(OptionSet car) const {
    FourFloats sum{};
    for (const Priced& rule : rules_) {
        sum += (car & rule.cars) != 0 ? rule.if_named : FourFloats{};
    }
    return sum;
}

FourFloats PricedOthers::least_beyond() const {
    FourFloats sum{};
    for (const Priced& rule : rules_) {
        sum += lesser(rule.if_named, FourFloats{});
    }
    return sum;
}

double PricedOthers::add(RuleCounter& counter, std::span<const OptionSet> cars) const {
    double price = 0;
    for (const OptionSet car : cars) {
        counter.add(car, [&](std::size_t rule, int violations) { price += rules_[rule].price * violations; });
    }
    return price;
}

} // namespace takt
