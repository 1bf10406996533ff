#pragma once

#include "scenarios/builders/costs.hpp"
#include "scenarios/orders/car_parts.hpp"
#include "sim/model/plant.hpp"

#include <memory>

namespace takt {

struct Replications {
    int count = 1;                   ///< with a precision, the most
    std::optional<double> precision; ///< go on until half the interval is this share of the mean
    std::size_t kpi = 0;             ///< of which the precision is asked
};

/// A book, and how to plan it. Cases with the same orders and parts share one object, and so one plan.
struct OrdersSpec {
    std::shared_ptr<const OrderBook> book;
    bool optimise = false;
    std::optional<std::int64_t> steps;
    bool level = true;          ///< if the book asks for it
    std::vector<PartUse> parts; ///< by Plant::parts
};

/// One case, checked and ready to run.
struct Scenario {
    std::string name;
    std::uint64_t seed = 1;
    std::optional<int> start; ///< the day of time zero, counted from 1 January 1970; without one it is some Monday
    Time horizon = 0;
    std::optional<Time> warmup; ///< none for `auto`

    bool from_now = false;            ///< it is a forecast's, which starts where the warm-up ends
    std::vector<Time> later_launches; ///< the real ones since then, up to the first after the horizon
    Replications replications;
    Plant plant;
    KindSpec policy = {"continue"};
    std::optional<Costs> costs;
    std::shared_ptr<const OrdersSpec> orders;
    std::string json; ///< its keys, with defaults and options filled in

    /// How many times the time from `counted_from` on goes into a year of 52 weeks. A part of a week is scaled by its
    /// working time, as it may hold more or less than its share of the weekend.
    double stretches_in_a_year(Time counted_from) const;
};

} // namespace takt
