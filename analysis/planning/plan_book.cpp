#include "analysis/planning/plan_book.hpp"

#include "scenarios/mistakes.hpp"
#include "scenarios/orders/book_day.hpp"
#include "solver/planner/day_bound.hpp"
#include "solver/planner/planner.hpp"
#include "solver/random.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

Mistake crowded_day(const OrderBook& book, const BookDay& day, int colour) {
    const auto own = std::count_if(day.cars.begin(), day.cars.end(), [&](auto& car) { return car.colour == colour; });
    const auto others = std::ssize(day.cars) - own;
    const std::string& name = book.colours.at(colour);
    return {.file = book.files.empty() ? "" : book.files.front().string(),
            .cause = fmt::format("no order{} keeps the paint batch limit of {}: {} of its {} cars are {}",
                                 day.name.empty() ? " of the day" : " of day " + quote(day.name), book.batch_limit, own,
                                 day.cars.size(), name.empty() ? "without a colour" : quote(name)),
            .fix = fmt::format("Raise the limit to {} or more", (own - 1) / (others + 1) + 1)};
}

} // namespace

void reorder_days(OrderBook& book, const DayPlanner& planner) {
    std::vector<BookCar> tail = book.tail;
    for (std::size_t index = 0; index < book.days.size(); ++index) {
        std::vector<BookCar>& cars = book.days[index].cars;
        std::vector<BookCar> planned;
        planned.reserve(cars.size());
        for (const int car : planner(day_of(book, index, tail), index)) {
            planned.push_back(std::move(cars[car]));
        }
        cars = std::move(planned);
        // A window may reach back over several short days.
        tail.insert(tail.end(), cars.begin(), cars.end());
        tail.erase(tail.begin(), tail.end() - std::min<std::ptrdiff_t>(std::ssize(tail), max_rule_window));
    }
}

void check_batch_limit(const OrderBook& book) {
    Mistakes mistakes;
    for (std::size_t index = 0; index < book.days.size(); ++index) {
        if (const std::optional<int> colour = crowded_colour(day_of(book, index, {}))) {
            mistakes.add(crowded_day(book, book.days[index], *colour));
        }
    }
    mistakes.throw_if_any();
}

void plan_book(OrderBook& book, std::int64_t steps, std::uint64_t seed) {
    check_batch_limit(book);
    reorder_days(book,
                 [&](const Day& day, std::size_t index) { return plan_day(day, steps, Random(seed).keyed(index)()); });
}

} // namespace takt
