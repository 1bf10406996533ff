#include "analysis/score/sequence_score.hpp"

#include "analysis/score/other_orders.hpp"
#include "analysis/score/stretches.hpp"
#include "scenarios/text/dates.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/kpis/turn_counter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace takt {
namespace {

constexpr double not_in_a_sequence = std::numeric_limits<double>::quiet_NaN();

/// For each position, its date if there is a `start`, and else its day of the orders.
std::vector<int> days_of_positions(const std::vector<LaunchedCar>& cars, std::optional<int> start) {
    std::vector<int> days(cars.size());
    for (const LaunchedCar& car : cars) {
        if (start) {
            days[car.position - 1] =
                *start + static_cast<int>(std::floor(car.time_s.value_or(0) / to_seconds(one_day)));
        } else {
            days[car.planned - 1] = static_cast<int>(car.book_day);
        }
    }
    return days;
}

void count_launches(SequenceScore& score, const Scenario& scenario, const std::vector<int>& days) {
    std::vector<std::size_t> day_ends;
    std::vector<OptionSet> line;
    TurnCounter turns;
    for (LaunchedCar& car : score.cars) {
        car.in_sequence = turns.add(car.planned);
        line.push_back(car.options);
        if (line.size() == days.size() || days[line.size()] != days[line.size() - 1]) {
            day_ends.push_back(line.size());
        }
    }
    for (LaunchedCar& car : score.cars) {
        car.due_day = std::ranges::lower_bound(day_ends, static_cast<std::size_t>(car.planned)) - day_ends.begin();
    }
    const RealLaunches launches(scenario.plant, score.cars);
    score.before_first = launches.rules();
    score.rules = report_on(score.before_first, line);
    score.tally = launches.tallies(std::array{line.size()}).front();
    score.kpis = sequence_kpis(score.tally);
    for (Tally& day : launches.tallies(day_ends)) {
        day.extremes.reordered = not_in_a_sequence;
        const int number = days[day_ends[score.days.size()] - 1];
        const std::string name = score.dated ? format_date(number) : scenario.orders->book->days[number].name;
        score.days.push_back({name.empty() ? std::to_string(number + 1) : name, sequence_kpis(day)});
    }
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
    count_launches(score, scenario, days_of_positions(score.cars, score.dated ? actual.start : std::nullopt));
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
