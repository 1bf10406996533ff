#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

namespace takt {

/// Microseconds. Whole numbers keep equal times equal, and 64 bits last for 290,000 years.
using Time = std::int64_t;

inline constexpr Time one_second = 1'000'000;
inline constexpr Time one_minute = 60 * one_second;
inline constexpr Time one_hour = 60 * one_minute;
inline constexpr Time one_day = 24 * one_hour;
inline constexpr Time one_week = 7 * one_day;

/// Later than any horizon, yet small enough to add to.
inline constexpr Time never = std::numeric_limits<Time>::max() / 8;

/// The nearest tick to a duration of zero or more seconds.
constexpr Time from_seconds(double seconds) {
    const double ticks = seconds * one_second + 0.5;
    return ticks < static_cast<double>(never) ? static_cast<Time>(ticks) : never;
}

/// The whole cycles that it takes for `work` to pass.
constexpr int cycles_in(Time work, Time cycle) {
    return static_cast<int>(std::clamp<Time>((work + cycle - 1) / cycle, 0, 1'000'000'000));
}

constexpr double to_seconds(Time time) {
    return static_cast<double>(time) / one_second;
}

} // namespace takt
