#include "scenarios/keys/daily_span.hpp"

#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <optional>

namespace takt {
namespace {

/// Takes "6:00" or "24:00" off the front. Systems end a stretch on its last second, so an end of "13:59:59" is 14:00.
std::optional<Time> take_clock_time(std::string_view& text, bool is_end) {
    text = trimmed(text);
    const std::string hours(take_while(text, is_digit));
    const bool colon = take_prefix(text, ":");
    const std::string minutes(take_while(text, is_digit));
    const bool fills_minute = !take_prefix(text, ":00") && is_end && take_prefix(text, ":59");
    text = trimmed(text);
    if (!colon || hours.empty() || hours.size() > 2 || minutes.size() != 2 || std::stoi(minutes) > 59) {
        return std::nullopt;
    }
    const Time time = std::stoi(hours) * one_hour + (std::stoi(minutes) + (fills_minute ? 1 : 0)) * one_minute;
    return time <= one_day ? std::optional(time) : std::nullopt;
}

} // namespace

DailySpan parse_daily_span(std::string_view text) {
    std::string_view rest = text;
    const auto start = take_clock_time(rest, false);
    const bool dash = take_prefix(rest, "-") || take_prefix(rest, "–");
    const auto end = take_clock_time(rest, true);
    if (!start || !dash || !end || !rest.empty() || *start == one_day) {
        throw InputError(quote(text) + " is not a stretch of the day", "Write it like \"06:00-14:00\"");
    }
    return {*start, *end > *start ? *end - *start : *end - *start + one_day};
}

std::string format_daily_span(DailySpan span) {
    const auto clock = [](Time time) {
        return fmt::format("{:02}:{:02}", time / one_hour, time % one_hour / one_minute);
    };
    const Time end = span.start + span.length;
    return clock(span.start) + "-" + clock(end > one_day ? end - one_day : end);
}

} // namespace takt
