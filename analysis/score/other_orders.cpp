#include "analysis/score/other_orders.hpp"

#include "sim/kpis/turn_counter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

/// Of the cars when they are sorted by `key`.
template <typename Key>
double percent_in_sequence(std::span<const LaunchedCar> cars, Key key) {
    std::vector<std::pair<double, std::int64_t>> order;
    order.reserve(cars.size());
    for (const LaunchedCar& car : cars) {
        order.emplace_back(static_cast<double>(key(car)), car.planned);
    }
    std::ranges::stable_sort(order, {}, [](const auto& each) { return each.first; });
    TurnCounter turns;
    for (const auto& [place, planned] : order) {
        turns.add(planned);
    }
    return 100 * static_cast<double>(turns.in_turn()) / static_cast<double>(cars.size());
}

/// For a day that starts at this hour, and has one date throughout.
double percent_with_days_from(std::span<const LaunchedCar> cars, int hour) {
    constexpr double day_s = 86'400;
    return percent_in_sequence(cars, [&](const LaunchedCar& car) {
        const double time = car.time_s.value();
        return time - std::floor(time / day_s) * day_s < hour * 3'600 ? time + day_s : time;
    });
}

} // namespace

void warn_of_likelier_order(std::span<const LaunchedCar> cars, const std::string& file,
                            std::vector<std::string>& warnings) {
    constexpr double far_better = 25; // percentage points
    constexpr double fewest_cars = 2;
    const double as_read = percent_in_sequence(cars, [](const LaunchedCar& car) { return car.position; });
    const double enough = as_read + std::max(far_better, 100 * fewest_cars / static_cast<double>(cars.size()));
    double by_nights = 0;
    int day_start = 0;
    for (int hour = 1; hour < 24 && cars.front().time_s && enough <= 100; ++hour) {
        if (const double percent = percent_with_days_from(cars, hour); percent >= by_nights) {
            by_nights = percent;
            day_start = hour;
        }
    }
    if (by_nights >= enough) {
        warnings.push_back(fmt::format(
            "{}: {:.0f} % of the cars are in sequence, but {:.0f} % would be if each date stood for a production day "
            "from {:02}:00 on. If it does, say so with `day_starts: \"{:02}:00\"`",
            file, as_read, by_nights, day_start, day_start));
        return;
    }
    if (std::ranges::is_sorted(cars, {}, &LaunchedCar::line)) {
        return;
    }
    const double by_rows = std::max(percent_in_sequence(cars, [](const LaunchedCar& car) { return car.line; }),
                                    percent_in_sequence(cars, [](const LaunchedCar& car) { return -car.line; }));
    if (by_rows >= enough) {
        warnings.push_back(fmt::format(
            "{}: {:.0f} % of the cars are in sequence by `time`, which takt goes by, but {:.0f} % in the order of the "
            "rows. That is to be expected of a file sorted by id or by plan. If the rows are in launch order and "
            "`time` "
            "starts afresh, leave `time` out",
            file, as_read, by_rows));
    }
}

} // namespace takt
