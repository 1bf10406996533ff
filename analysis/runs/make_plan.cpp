#include "analysis/runs/make_plan.hpp"

#include "analysis/planning/plan_book.hpp"

#include <map>

namespace takt {

Plan make_plan(const OrdersSpec& orders, const std::function<void(double)>& progress) {
    OrderBook book = *orders.book;
    book.level = book.level && orders.level;
    if (orders.optimise) {
        plan_book(book, orders.steps, 1, progress); // one seed, so that a sweep over seeds keeps its plan
    }
    Plan plan{.colours = book.colours};
    const CarParts parts(book, orders.parts);
    std::map<std::vector<int>, int> lists = {{{}, 0}};
    for (BookDay& day : book.days) {
        plan.day_sizes.push_back(day.cars.size());
        for (BookCar& car : day.cars) {
            const auto [list, is_new] = lists.try_emplace(parts.of(car, day), static_cast<int>(lists.size()));
            if (is_new) {
                plan.part_lists.push_back(list->first);
            }
            plan.cars.push_back({std::move(car.id), car.options, car.colour, list->second});
        }
    }

    return plan;
}

} // namespace takt
