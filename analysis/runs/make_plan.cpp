#include "analysis/runs/make_plan.hpp"

#include "analysis/planning/plan_book.hpp"

namespace takt {

Plan make_plan(const Orders& orders, const std::function<void(double)>& progress) {
    OrderBook book = *orders.book;
    book.level = book.level && orders.level;
    if (orders.optimise) {
        plan_book(book, orders.steps, 1, progress); // one seed, so that a sweep over seeds keeps its plan
    }
    Plan plan{.colours = std::move(book.colours)};
    for (BookDay& day : book.days) {
        plan.day_sizes.push_back(day.cars.size());
        for (BookCar& car : day.cars) {
            plan.cars.push_back({std::move(car.id), car.options, car.colour});
        }
    }
    return plan;
}

} // namespace takt
