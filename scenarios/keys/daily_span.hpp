#pragma once

#include "sim/kernel/calendar.hpp"

namespace takt {

/// "06:00-14:00", or "22:00-06:00" past midnight. Equal ends are a whole day. Throws an InputError with no place.
DailySpan parse_daily_span(std::string_view text);

std::string format_daily_span(DailySpan span);

} // namespace takt
