#include "analysis/score/missing_cars.hpp"

namespace takt {
namespace {

/// How far the log reaches from `middle` in steps of `way`: to where it has launched the most more than it has passed
/// over, with each launch counted `weight` times.
std::int64_t reach_of(const std::vector<bool>& launched, std::int64_t middle, int way, int weight) {
    std::int64_t reach = middle;
    std::int64_t lead = 0;
    for (std::int64_t at = middle + way; at >= 0 && at < std::ssize(launched); at += way) {
        lead += launched[at] ? weight : -1;
        if (lead >= 0) {
            lead = 0;
            reach = at;
        }
    }
    return reach;
}

} // namespace

MissingCars missing_cars(const OrderBook& book, std::span<const LaunchedCar> cars, WholeDays days) {
    std::vector<std::int64_t> day_starts = {0};
    for (const BookDay& day : book.days) {
        day_starts.push_back(day_starts.back() + std::ssize(day.cars));
    }
    std::vector<bool> launched(day_starts.back());
    std::int64_t middle = 0;
    for (const LaunchedCar& car : cars) {
        const std::int64_t place = day_starts[car.book_day] + static_cast<std::int64_t>(car.in_day);
        launched[place] = true;
        middle = car.planned == std::ssize(cars) / 2 + 1 ? place : middle;
    }
    constexpr int passing = 3; // cars can be held back in bulk, whereas few are pulled far ahead
    const std::int64_t first = launched.front() ? 0 : reach_of(launched, middle, -1, 1);
    const std::int64_t last = launched.back() ? std::ssize(launched) : reach_of(launched, middle, 1, passing);
    MissingCars missing;
    std::size_t before = 0; // launched cars that were planned earlier
    std::int64_t place = 0;
    for (std::size_t day = 0; day < book.days.size(); ++day) {
        const std::optional<int> date = book.days[day].date;
        for (const BookCar& car : book.days[day].cars) {
            const bool is_inside = date && *date > days.first && *date < days.last;
            if (launched[place]) {
                ++before;
            } else if (before < cars.size() && ((place > first && place < last) || (is_inside && before > 0))) {
                missing.passed.push_back({car.id, day, cars[before].time_s});
            } else if (place > last && date && *date >= days.first && *date <= days.last) {
                ++missing.not_reached;
            }
            ++place;
        }
    }
    return missing;
}

} // namespace takt
