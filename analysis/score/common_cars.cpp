#include "analysis/score/common_cars.hpp"

#include "scenarios/tables/left_out_rows.hpp"
#include "scenarios/text/mistakes.hpp"

#include <boost/unordered/unordered_flat_set.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace takt {
namespace {

std::vector<LaunchedCar> ordered_cars(const OrderBook& book) {
    std::vector<LaunchedCar> cars;
    cars.reserve(cars_in(book));
    for (std::size_t day = 0; day < book.days.size(); ++day) {
        for (std::size_t in_day = 0; in_day < book.days[day].cars.size(); ++in_day) {
            const BookCar& car = book.days[day].cars[in_day];
            cars.push_back(
                {.id = car.id, .options = car.options, .book_day = day, .in_day = in_day, .colour = car.colour});
        }
    }

    return cars;
}

/// Lets a set of cars be searched by id, in a third of the room that a map would take.
struct ById {
    using is_transparent = void;

    static std::string_view id_of(std::string_view id) { return id; }
    static std::string_view id_of(const LaunchedCar* car) { return car->id; }
    std::size_t operator()(const auto& key) const { return std::hash<std::string_view>()(id_of(key)); }
    bool operator()(const auto& one, const auto& other) const { return id_of(one) == id_of(other); }
};

/// "3 (`A7`, `A9`, `B2`)"; empty when all were launched.
std::string unlaunched_among(std::span<const LaunchedCar> cars) {
    constexpr int most_named = 5;
    int count = 0;
    std::string names;
    for (const LaunchedCar& car : cars) {
        if (car.position == 0 && ++count <= most_named) {
            names += (names.empty() ? "" : ", ") + quote(car.id);
        }
    }
    return count == 0 ? "" : fmt::format("{} of the orders ({}{})", count, names, count > most_named ? ", ..." : "");
}

/// A car that others have passed is late, which no figure shows. One before or after all that was launched is not.
void warn_of_unlaunched(std::span<const LaunchedCar> cars, const std::string& file,
                        std::vector<std::string>& warnings) {
    const auto launched = [](const LaunchedCar& car) { return car.position > 0; };
    const auto first = std::ranges::find_if(cars, launched);
    const auto end = std::find_if(cars.rbegin(), cars.rend(), launched).base();
    const auto warn = [&](std::span<const LaunchedCar> some, const char* reason) {
        if (const std::string missing = unlaunched_among(some); !missing.empty()) {
            warnings.push_back(fmt::format("{} lacks {}{}", file, missing, reason));
        }
    };
    warn({first, end}, ", though it has cars that were planned after them. They are left out, so if they are being "
                       "held back, the sequence looks more stable than it was");
    warn({cars.begin(), first}, ", planned before all of its cars. They are left out");
    warn({end, cars.end()}, ", planned after all of its cars. They are left out");
}

} // namespace

std::vector<LaunchedCar> common_cars(const OrderBook& book, const ActualSequence& actual,
                                     std::vector<std::string>& warnings) {
    std::vector<LaunchedCar> cars = ordered_cars(book);
    boost::unordered_flat_set<LaunchedCar*, ById, ById> by_id(cars.size());
    for (LaunchedCar& car : cars) {
        if (!by_id.insert(&car).second) {
            throw InputError(
                Mistake{actual.file, 0,
                        fmt::format("its cars cannot be told apart, as the orders have {} twice", quote(car.id)),
                        "Give each order an id of its own"});
        }
    }
    LeftOutRows strangers;
    std::int64_t position = 0;
    for (const ActualLaunch& launch : actual.launches) {
        if (const auto found = by_id.find(launch.id); found != by_id.end()) {
            (*found)->position = ++position;
            (*found)->time_s = launch.time_s;
            (*found)->line = actual.files.empty() ? launch.line : 0;
        } else {
            strangers.add(launch.line, launch.id, actual.file_of(launch));
        }
    }
    if (position == 0) {
        throw InputError(
            Mistake{actual.file, actual.launches.front().line,
                    fmt::format("none of its cars is in the orders: it has ids like {}, and they have ids like {}",
                                quote(actual.launches.front().id), quote(cars.front().id)),
                    "Name the columns that hold the same ids, in `actual.columns.id` and `orders.columns.id`"});
    }
    strangers.warn(warnings, actual.file, "for cars that the orders lack");
    warn_of_unlaunched(cars, actual.file, warnings);

    std::erase_if(cars, [](const LaunchedCar& car) { return car.position == 0; });
    std::int64_t planned = 0;
    for (LaunchedCar& car : cars) {
        car.planned = ++planned;
    }
    std::ranges::sort(cars, {}, &LaunchedCar::position);
    return cars;
}

} // namespace takt
