#include "scenarios/logs/launch_order.hpp"

#include "scenarios/tables/running_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace takt {
namespace {

constexpr double whole_day_s = 86'400;

/// Equal keys keep the order of the file, which may have the newest at the top.
template <typename Key>
void sort_launches(std::vector<ActualLaunch>& launches, const std::vector<Key>& keys) {
    std::vector<std::size_t> order(keys.size());
    std::iota(order.begin(), order.end(), 0);
    if (keys.front() > keys.back() && std::ranges::is_sorted(keys, std::greater())) {
        std::ranges::reverse(order);
    }
    std::ranges::stable_sort(order, {}, [&](std::size_t row) { return keys[row]; });
    std::vector<ActualLaunch> sorted;
    sorted.reserve(order.size());
    for (const std::size_t row : order) {
        sorted.push_back(std::move(launches[row]));
    }
    launches = std::move(sorted);
}

template <typename Value>
bool run_one_way(const std::vector<Value>& values) {
    return std::ranges::is_sorted(values) || std::ranges::is_sorted(values, std::greater());
}

/// Moves the times after each date's midnight to the next day, if that puts all in order. Returns the first so moved.
std::optional<std::size_t> pass_midnights(std::vector<double>& times) {
    std::vector<double> moved = times;
    std::optional<std::size_t> first;
    bool starts_the_evening_before = false;
    for (std::size_t row = 1; row < times.size(); ++row) {
        const double day = std::floor(times[row] / whole_day_s);
        const bool in_night = moved[row - 1] != times[row - 1] && day == std::floor(times[row - 1] / whole_day_s);
        if (in_night || passes_midnight(times[row - 1], times[row])) {
            moved[row] += whole_day_s;
            first = first.value_or(row);
            starts_the_evening_before |= times[row] / whole_day_s - day > 0.5;
        }
    }
    if (!first || !std::ranges::is_sorted(moved)) {
        return std::nullopt;
    }
    std::ranges::transform(moved, times.begin(),
                           [&](double time) { return starts_the_evening_before ? time - whole_day_s : time; });
    return first;
}

/// Where the numbers first start afresh, if they do nothing else but rise. Each round must start low, and reuse a
/// number of the round before: in a file sorted by id they fall too, at each car that was late.
std::optional<std::size_t> first_restart(const std::vector<double>& numbers) {
    constexpr double most_skipped = 5;
    const double lowest = std::ranges::min(numbers);
    std::span<const double> before;
    for (auto start = numbers.begin(); start != numbers.end();) {
        const std::span round(start, std::is_sorted_until(start, numbers.end()));
        const auto is_reused = [&](double number) { return std::ranges::binary_search(before, number); };
        const bool is_fresh = round.front() <= lowest + most_skipped && std::ranges::any_of(round, is_reused);
        const bool leaps = std::ranges::adjacent_find(round, [](double one, double next) {
                               return next == one || next > one + most_skipped;
                           }) != round.end();
        if (leaps || (!before.empty() && !is_fresh)) {
            return std::nullopt;
        }
        before = round;
        start += std::ssize(round);
    }
    return std::is_sorted_until(numbers.begin(), numbers.end()) - numbers.begin();
}

/// The line that `find` points to among the rows' `values`, read from the top or else from the bottom.
/// The launches and the values are left the way round in which it was found.
template <typename Find>
std::optional<int> find_either_way(std::vector<ActualLaunch>& launches, std::vector<double>& values, Find find) {
    for (int way = 0; way < 2; ++way) {
        if (const std::optional<std::size_t> row = find(values)) {
            return launches[*row].line;
        }
        std::ranges::reverse(launches);
        std::ranges::reverse(values);
    }
    return std::nullopt;
}

/// Of two cars that share a running number. Unix times and fractions are no such numbers, and may well tie.
std::optional<Mistake> shared_number(const ActualSequence& actual, const std::vector<double>& numbers) {
    constexpr double highest_count = 1e7;
    if (std::ranges::any_of(numbers, [](double each) { return each > highest_count || each != std::floor(each); })) {
        return std::nullopt;
    }
    std::map<double, const ActualLaunch*> owners;
    for (std::size_t row = 0; row < numbers.size(); ++row) {
        const ActualLaunch& launch = actual.launches[row];
        if (const ActualLaunch* owner = owners.emplace(numbers[row], &launch).first->second; owner->id != launch.id) {
            return Mistake{actual.file, launch.line,
                           fmt::format("the running number {} is also on line {}, the rows are not in its order, and "
                                       "there is no date",
                                       numbers[row], owner->line)};
        }
    }
    return std::nullopt;
}

void keep_rows_if_numbers_restart(ActualSequence& actual, std::vector<double>& numbers, const TableLayout& layout) {
    std::optional<Mistake> shared = shared_number(actual, numbers);
    if (!shared) {
        return;
    }
    const std::string how_to_date = "Name the column of dates, as in " + layout.mapping("date", "Date");
    const auto line = find_either_way(actual.launches, numbers, first_restart);
    if (!line) {
        shared->fix = how_to_date + ", or leave `time` out if the rows are in launch order";
        throw InputError(*shared);
    }
    actual.remarks.warnings.push_back(
        describe({actual.file, *line,
                  "the running number starts afresh here, so takt takes the order of the rows for that of the launches",
                  how_to_date + ", to sort by date and number"}));
    std::iota(numbers.begin(), numbers.end(), 0.0);
}

void count_past_wrap(ActualSequence& actual, std::vector<double>& numbers, bool has_dates) {
    const auto wrap = find_counter_wrap(numbers);
    if (!wrap) {
        return;
    }
    const int line = actual.launches[std::ranges::min_element(numbers) - numbers.begin()].line;
    if (!has_dates && run_one_way(numbers)) {
        actual.remarks.warnings.push_back(
            describe({actual.file, line,
                      fmt::format("takt takes this for the first launch, though the counter may have wrapped after {}",
                                  wrap->top),
                      "If it has, put the rows in launch order"}));
        return;
    }
    actual.remarks.warnings.push_back(
        describe({actual.file, line,
                  fmt::format("the running number wraps after {}, so takt puts the numbers up to {} behind that",
                              wrap->top, wrap->last_low)}));
    std::ranges::transform(numbers, numbers.begin(), [&](double number) { return wrap->unwrapped(number); });
}

/// Where the rows step back just once in an hour that the clock shows twice, they are in launch order. Those after the
/// step are an hour later. With no zone, which would make all that follow later too, they get the instant before it.
void keep_order_in_repeated_hours(ActualSequence& actual, std::span<const LogTime> times, bool has_zone,
                                  std::vector<double>& instants) {
    constexpr double hour_s = 3'600;
    std::map<double, std::vector<std::size_t>> hours;
    const bool newest_first = instants.front() > instants.back() + hour_s;
    for (std::size_t step = 0; step < times.size(); ++step) {
        if (const std::size_t row = newest_first ? times.size() - 1 - step : step; times[row].may_repeat) {
            hours[std::floor(times[row].seconds / hour_s)].push_back(row);
        }
    }
    const auto instant_of = [&](std::size_t row) { return instants[row]; };
    for (const auto& [hour, rows] : hours) {
        const auto again = std::ranges::is_sorted_until(rows, {}, instant_of);
        if (again == rows.end()) {
            continue;
        }
        const double before = instants[*(again - 1)];
        const bool is_put_back = std::ranges::is_sorted(again, rows.end(), {}, instant_of) &&
                                 (has_zone || before - instants[*again] > hour_s / 2);
        if (is_put_back != has_zone) {
            actual.remarks.warnings.push_back(describe(
                {actual.file, actual.launches[*again].line,
                 has_zone
                     ? "the clock shows this hour twice and the rows are not in order, so takt mixes the launches of "
                       "the two"
                     : "the time steps back as when the clocks change, so takt keeps the order of this hour's rows",
                 has_zone ? "Put the rows in launch order, or give the times their offsets from UTC"
                          : "Name the plant's zone in the scenario, as in `timezone: Europe/Berlin`"}));
        }
        for (auto row = again; is_put_back && row != rows.end(); ++row) {
            instants[*row] = has_zone ? instants[*row] + hour_s : std::max(instants[*(row - 1)], instants[*row]);
        }
    }
}

/// `day_starts` moves the times before it to the next date. Rows that were in order without that may not want it.
void warn_if_dates_are_no_production_days(ActualSequence& actual, std::vector<double> times,
                                          const TableLayout& layout) {
    if (!layout.day_starts_s || !actual.start || run_one_way(times)) {
        return;
    }
    for (double& time : times) {
        time -= time - std::floor(time / whole_day_s) * whole_day_s < *layout.day_starts_s ? whole_day_s : 0;
    }
    if (run_one_way(times)) {
        actual.remarks.warnings.push_back(describe(
            {actual.file, 0, "the rows are in order by the calendar, but `day_starts` moves the night's to another day",
             "Unless the dates are production days, leave it out and give `calendar.shifts`"}));
    }
}

} // namespace

void order_by_times(ActualSequence& actual, std::span<const LogTime> times, const TableLayout& layout) {
    std::vector<ActualLaunch>& launches = actual.launches;
    std::vector<double> instants;
    std::vector<double> shown;
    std::ranges::transform(times, std::back_inserter(instants), &LogTime::instant_s);
    std::ranges::transform(times, std::back_inserter(shown), &LogTime::seconds);
    const bool may_be_production_days =
        actual.start && !layout.day_starts_s && std::ranges::all_of(times, &LogTime::is_on_clock);
    if (const auto line = may_be_production_days && !run_one_way(shown)
                              ? find_either_way(launches, shown, pass_midnights)
                              : std::nullopt) {
        actual.remarks.warnings.push_back(
            describe({actual.file, *line,
                      "the time passes midnight here while the date stays, so takt reads each date as a production "
                      "day that runs through the night, and keeps the order of the rows",
                      "Say when that day starts, as in `day_starts: \"06:00\"`"}));
        for (std::size_t row = 0; row < shown.size(); ++row) {
            launches[row].time_s = shown[row];
        }
        return;
    }
    warn_if_dates_are_no_production_days(actual, shown, layout);
    keep_order_in_repeated_hours(actual, times, layout.zone.has_value(), instants);
    sort_launches(launches, instants);
    std::ranges::sort(instants);
    for (std::size_t place = 0; place < launches.size(); ++place) {
        launches[place].time_s = std::max(launches[place].time_s, launches[place > 0 ? place - 1 : 0].time_s);
        launches[place].ahead_s = std::round(launches[place].time_s.value() - instants[place]);
    }
}

void order_by_numbers(ActualSequence& actual, std::vector<double> numbers, const TableLayout& layout) {
    const bool has_dates = actual.launches.front().time_s.has_value();
    if (!has_dates && !run_one_way(numbers)) {
        keep_rows_if_numbers_restart(actual, numbers, layout);
    }
    count_past_wrap(actual, numbers, has_dates);
    std::vector<std::pair<double, double>> keys;
    for (const ActualLaunch& launch : actual.launches) {
        keys.emplace_back(std::floor(launch.time_s.value_or(0) / whole_day_s), numbers[keys.size()]);
    }
    sort_launches(actual.launches, keys);
}

} // namespace takt
