#pragma once

#include "sim/model/plant.hpp"

namespace takt {

/// The time between cars that `from` hands straight to `to`. A line of several stations that just misses a car takes an
/// empty carrier, and the car waits for the end of that cycle: half a cycle on average, when cycles are random.
double hand_over_pace(const SectionSpec& from, const SectionSpec& to);

/// Cars in a working hour, were the shop never starved or blocked. Purges depend on the plan, and are left aside.
double hourly_capacity(const ShopSpec& shop);
double cars_a_week(const ShopSpec& shop);

/// When a first car can have crossed the first so many `shops`, and if `filled` with the buffers filled behind it.
Time crossing_time(const Plant& plant, std::size_t shops, bool filled);

} // namespace takt
