#pragma once

#include "scenarios/orders/order_book.hpp"
#include "solver/planner/day_score.hpp"

#include <functional>

namespace takt {

struct PlanEffort {
    double seconds = 10; ///< for the whole book; may be infinite when there are `steps`
    /// A day. With them there is one search, that of plan_book(), and the clock can only cut it short.
    std::optional<std::int64_t> steps;
    int jobs = 1;
    std::uint64_t seed = 1;
};

struct PlanWatcher {
    /// Asked often and from every thread. Once it is true, each day gets the best plan found so far.
    std::function<bool()> stop = [] { return false; };
    /// Given the share of the whole book's budget that is gone, and the best counts of the day in hand.
    /// It is called a few times a second, by one thread at a time.
    std::function<void(double done, std::size_t day, const DayScore& best)> progress = [](auto&&...) {};
};

/// Plans each day in place against the clock, with a search on each of `jobs` cores. Days share the time by their
/// number of cars, and one that meets its lower bound leaves its rest to the others. Throws as check_batch_limit()
/// does.
void plan_book_in_time(OrderBook& book, const PlanEffort& effort, const PlanWatcher& watcher = {});

} // namespace takt
