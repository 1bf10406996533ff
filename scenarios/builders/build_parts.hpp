#pragma once

#include "scenarios/keys/setting.hpp"
#include "scenarios/orders/car_parts.hpp"
#include "scenarios/text/dates.hpp"
#include "sim/model/parts.hpp"

// What `parts` says. The `root` is a checked scenario, and all throw an InputError.
namespace takt {

/// None where a command that needs only the orders has left `parts` unchecked.
std::vector<Setting> parts_in(const Setting& root);

/// Of a setting that looks like a date, on the clock of the root's `timezone`.
Moment build_moment(const Setting& time, const Setting& root);

/// The moment that a time of day stands for in a forecast: the next, unless there was one in the last six hours.
Time next_time_of_day(Time of_day, Time now);

/// Of a date and time, by the root's `start` and `timezone`, or of a duration from time zero. It may be before that.
Time build_time(const Setting& time, const Setting& root);

/// Of a truck_list(), in order of time. With a forecast's `now`, none may be earlier, and "11:00" is a time of day.
std::vector<ListedTruck> build_trucks(const Setting& list, const Setting& root, std::optional<Time> now = {});

/// A table of trucks must have been put in its part's `trucks`.
std::vector<PartSpec> build_parts(const Setting& root);

/// By part, the cars of the book that take it.
std::vector<PartUse> build_part_uses(const Setting& root, const OrderBook& book);

/// The headings that the parts need of a table of orders.
std::vector<std::string> headings_in_parts(const Setting& root);

} // namespace takt
