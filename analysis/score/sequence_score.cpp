#include "analysis/score/sequence_score.hpp"

#include "analysis/score/other_orders.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/kpis/launch_counter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

namespace takt {
namespace {

constexpr double not_in_a_sequence = std::numeric_limits<double>::quiet_NaN();

std::vector<double> sequence_kpis(const Tally& tally) {
    std::vector<double> values;
    for (const Kpi& kpi : kpis()) {
        const bool known =
            is_among(kpi.name, "launched violations weighted_violations violations_per_100 overload_s displacement "
                               "mean_displacement max_delay in_sequence reordered on_position");
        values.push_back(known ? kpi.value(tally) : not_in_a_sequence);
    }
    return values;
}

/// For each position, the name of its day.
std::vector<std::string> day_names(const std::vector<LaunchedCar>& cars, const OrderBook& book,
                                   std::optional<int> start) {
    std::vector<std::string> names(cars.size());
    for (const LaunchedCar& car : cars) {
        if (start) {
            names[car.position - 1] =
                format_date(*start + static_cast<int>(std::floor(car.time_s.value_or(0) / to_seconds(one_day))));
        } else {
            const std::string& name = book.days[car.book_day].name;
            names[car.planned - 1] = name.empty() ? std::to_string(car.book_day + 1) : name;
        }
    }
    return names;
}

void count_launches(SequenceScore& score, const Plant& plant, const std::vector<std::string>& days) {
    Plan plan{.cars = std::vector<PlannedCar>(score.cars.size())};
    std::map<std::size_t, std::size_t> day_sizes;
    std::vector<OptionSet> line;
    for (const LaunchedCar& car : score.cars) {
        plan.cars[car.planned - 1].options = line.emplace_back(car.options);
        ++day_sizes[car.book_day];
    }
    std::ranges::transform(day_sizes, std::back_inserter(plan.day_sizes), [](auto day) { return day.second; });
    LaunchCounter counter(plant, plan);
    score.before_first = counter.rules();
    score.rules = report_on(score.before_first, line);
    counter.write_to(score.tally);
    std::int64_t longest_of_day = 0;
    std::vector<std::size_t> day_at; // by position
    for (LaunchedCar& car : score.cars) {
        const PlannedCar planned{.options = car.options};
        car.in_sequence = car.planned > counter.highest_planned();
        counter.add({.car = &planned, .planned = car.planned, .position = car.position, .slot = car.position}, 1);
        day_at.push_back(score.days.size());
        longest_of_day = std::max(longest_of_day, car.delay());
        if (car.position == std::ssize(days) || days[car.position] != days[car.position - 1]) {
            Tally so_far;
            counter.write_to(so_far);
            Tally of_day = so_far - score.tally;
            of_day.extremes = {.max_delay = static_cast<double>(std::exchange(longest_of_day, 0)),
                               .reordered = not_in_a_sequence};
            score.days.push_back({days[car.position - 1], sequence_kpis(of_day)});
            score.tally = std::move(so_far);
        }
    }
    for (LaunchedCar& car : score.cars) {
        car.due_day = day_at[car.planned - 1];
    }
    score.kpis = sequence_kpis(score.tally);
}

} // namespace

double SequenceScore::operator[](std::string_view kpi) const {
    return kpis[kpi_index(kpi)];
}

double SequenceScore::delay_seconds(const LaunchedCar& car) const {
    return timed ? car.time_s.value() - cars[car.planned - 1].time_s.value() : not_in_a_sequence;
}

std::vector<LaunchedCar> SequenceScore::latest(std::size_t most) const {
    std::vector<LaunchedCar> late(std::min(most, cars.size()));
    std::ranges::partial_sort_copy(cars, late, [](const LaunchedCar& one, const LaunchedCar& other) {
        return std::pair(-one.delay(), one.position) < std::pair(-other.delay(), other.position);
    });
    std::erase_if(late, [](const LaunchedCar& car) { return car.delay() <= 0; });
    return late;
}

SequenceScore score_sequence(const Scenario& scenario, const ActualSequence& actual) {
    constexpr double hardly_any = 0.25; // of the cars in sequence
    const OrderBook& book = *scenario.orders->book;
    SequenceScore score{.file = actual.file, .dated = actual.start && actual.launches.front().time_s};
    score.cars = common_cars(book, actual, score.warnings);
    score.timed = std::ranges::any_of(
        score.cars, [](const LaunchedCar& car) { return std::fmod(car.time_s.value_or(0), to_seconds(one_day)) != 0; });
    count_launches(score, scenario.plant, day_names(score.cars, book, score.dated ? actual.start : std::nullopt));
    warn_of_likelier_order(score.cars, actual.file, score.warnings);
    if (score["in_sequence"] < hardly_any && score.cars.size() > 1) {
        score.warnings.push_back(
            fmt::format("few cars are in sequence. Check that the rows of the orders stand in planned order, and that "
                        "those of {} stand in launch order or have a `time`",
                        actual.file));
    }
    return score;
}

} // namespace takt
