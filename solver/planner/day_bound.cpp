#include "solver/planner/day_bound.hpp"

#include <algorithm>
#include <map>

namespace takt {
namespace {

std::map<int, int> cars_by_colour(const Day& day) {
    std::map<int, int> counts;
    for (const DayCar& car : day.cars) {
        ++counts[car.colour];
    }
    return counts;
}

/// Windows that end a whole window apart share no car. Each such tiling of the day has room for only so many option
/// cars, and every further one is a violation. `window` tilings hold every window once.
std::int64_t least_under_ratio(const Day& day, RatioRule ratio, std::size_t option) {
    const auto [most, window] = ratio;
    const auto cars = static_cast<int>(day.cars.size());
    const std::int64_t demand = count_carrying(day.cars, option);

    std::int64_t total = 0;
    int from_tail = 0; // the option cars that the tiling's first window takes over from the day before
    auto earlier = day.tail.rbegin();
    for (int first_end = window; first_end > 0; --first_end) {
        int room = cars;
        if (day.run_off || first_end <= cars) {
            const int rest = std::max(0, cars - first_end);
            room = std::clamp(most - from_tail, 0, first_end) + rest / window * most +
                   (day.run_off ? std::min(rest % window, most) : rest % window);
            total += std::max(0, from_tail - most);
        }
        total += std::max<std::int64_t>(0, demand - room);
        from_tail += earlier != day.tail.rend() && carries((earlier++)->options, option) ? 1 : 0;
    }
    return total;
}

std::int64_t least_colour_changes(const Day& day) {
    const std::map<int, int> counts = cars_by_colour(day);
    const auto follows_on = [&day](int colour) { return day.tail.empty() || day.tail.back().colour == colour; };
    int batches = 0;
    int to_part_one_colour = 0;
    bool free_start = false;
    for (const auto& [colour, cars] : counts) {
        const int own = batches_needed(day, cars);
        batches += own;
        to_part_one_colour = std::max(to_part_one_colour, 2 * own - (follows_on(colour) ? 2 : 1));
        free_start = free_start || follows_on(colour);
    }
    return std::max(batches - (free_start ? 1 : 0), to_part_one_colour);
}

} // namespace

std::vector<std::int64_t> least_violations(const Day& day) {
    std::vector<std::int64_t> least;
    for (const Rule& rule : day.rules) {
        const std::int64_t cars = count_carrying(day.cars, rule.cars);
        const Room room = rule.kind->room(static_cast<int>(day.cars.size()));
        const std::optional<RatioRule> ratio = rule.kind->ratio();
        least.push_back(ratio ? least_under_ratio(day, *ratio, rule.cars)
                              : std::max<std::int64_t>({0, cars - room.most, room.least - cars}));
    }
    return least;
}

DayScore day_bound(const Day& day) {
    return score_of(day, least_violations(day), least_colour_changes(day));
}

bool is_proven_best(const Day& day, const DayScore& score, const DayScore& bound) {
    return day.cars.size() < 2 || standing(day, score) == standing(day, bound);
}

int batches_needed(const Day& day, int cars) {
    if (cars == 0) {
        return 0;
    }
    return day.batch_limit == 0 ? 1 : (cars - 1) / day.batch_limit + 1;
}

std::optional<int> crowded_colour(const Day& day) {
    for (const auto& [colour, cars] : cars_by_colour(day)) {
        if (batches_needed(day, cars) - 1 > std::ssize(day.cars) - cars) {
            return colour;
        }
    }
    return std::nullopt;
}

} // namespace takt
