#include "scenarios/orders/book_day.hpp"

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
    Day result{.low_priority = book.low_priority,
               .tail = day_cars(tail),
               .cars = day_cars(book.days.at(day).cars),
               .objectives = book.objectives,
               .batch_limit = book.batch_limit,
               .run_off = book.format == OrderBook::Format::renault};
    for (const BookOption& option : book.options) {
        result.rules.push_back(option.rule);
    }
    return result;
}

} // namespace takt
