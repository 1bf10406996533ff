#include "scenarios/orders/book_day.hpp"

#include "solver/planner/day_score.hpp"

#include <algorithm>

namespace takt {
namespace {

std::vector<DayCar> day_cars(std::span<const BookCar> cars) {
    std::vector<DayCar> result;
    result.reserve(cars.size());
    for (const BookCar& car : cars) {
        result.push_back({car.options, car.colour});
    }
    return result;
}

} // namespace

Day day_of(const OrderBook& book, std::size_t day, std::span<const BookCar> tail) {
    const bool renault = book.format == OrderBook::Format::renault;
    Day result{.rules = all_rules(book),
               .tail = day_cars(tail),
               .cars = day_cars(book.days.at(day).cars),
               .objectives = book.objectives,
               .batch_limit = book.batch_limit,
               .run_off = renault,
               .weighted = renault};
    const auto ranks = [&](DayObjective objective) {
        return std::ranges::count(result.rules, objective, objective_of) > 0;
    };
    if (ranks(DayObjective::hard_violations)) {
        std::erase_if(result.objectives, [&](DayObjective objective) {
            return objective != DayObjective::colour_changes && !ranks(objective);
        });
        result.objectives.insert(result.objectives.begin(), DayObjective::hard_violations);
    }
    for (std::size_t option = 0; book.level && option < book.options.size(); ++option) {
        result.level |= OptionSet{1} << option;
    }
    return result;
}

Day day_of(const OrderBook& book, std::size_t day) {
    std::size_t reach = 1;
    for (const Rule& rule : all_rules(book)) {
        reach = std::max<std::size_t>(reach, rule.kind->reach() + 1);
    }
    // A window may reach back over several short days.
    std::vector<BookCar> tail;
    const auto take_from = [&](const std::vector<BookCar>& cars) {
        std::copy_n(cars.rbegin(), std::min(cars.size(), reach - tail.size()), std::back_inserter(tail));
    };
    for (std::size_t earlier = day; earlier > 0 && tail.size() < reach; --earlier) {
        take_from(book.days.at(earlier - 1).cars);
    }
    take_from(book.tail);
    std::reverse(tail.begin(), tail.end());
    return day_of(book, day, tail);
}

} // namespace takt
