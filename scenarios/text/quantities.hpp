#pragma once

#include "takt/problem.hpp"

#include <string>
#include <string_view>

// Numbers as people type them. Each parser throws an InputError that has a cause and a fix but no place.
namespace takt {

/// A finite number, with a decimal point or a decimal comma. "1,000" could be either 1 or 1000, and is refused.
double parse_number(std::string_view text);

/// A whole number from `least` to `most`.
std::int64_t parse_whole(std::string_view text, std::int64_t least, std::int64_t most);

/// Seconds, zero or more, of "54s", "90 min", "1.5h", "1h 30m 5s", "2d", "5w", "1:30:00" or "PT1H30M".
/// A bare number is seconds.
double parse_duration(std::string_view text);

/// A fraction from 0 to 1, of "10%" or "0.1".
double parse_share(std::string_view text);

/// "N/Q", with N at most Q.
RatioRule parse_ratio(std::string_view text);
std::string format_ratio(RatioRule ratio);

/// A duration in the largest unit that suits it, rounded for reading: "54s", "1.5h", "5w".
std::string format_duration(double seconds);

} // namespace takt
