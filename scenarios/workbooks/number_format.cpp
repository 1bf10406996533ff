#include "scenarios/workbooks/number_format.hpp"

#include "scenarios/text/dates.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace takt {
namespace {

constexpr std::int64_t milliseconds_a_day = 86'400'000;

std::string spell_clock(std::int64_t milliseconds) {
    const std::int64_t seconds = milliseconds / 1000;
    const std::string clock = fmt::format("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    return milliseconds % 1000 == 0 ? clock : fmt::format("{}.{:03}", clock, milliseconds % 1000);
}

std::string spell_days(double days, NumberFormat::Kind kind, bool from_1904) {
    // No plant has data from January 1900: that is how a time past midnight is stored.
    constexpr double longest_time_of_day = 32;
    const std::int64_t milliseconds = std::llround(days * milliseconds_a_day);
    if (kind == NumberFormat::Kind::length_of_time || days < longest_time_of_day) {
        return spell_clock(milliseconds);
    }
    const int days_to_1970 = from_1904 ? 24'107 : 25'569;
    const std::string date = format_date(static_cast<int>(milliseconds / milliseconds_a_day) - days_to_1970);
    const std::int64_t time = milliseconds % milliseconds_a_day;
    return time == 0 ? date : fmt::format("{} {}", date, spell_clock(time));
}

} // namespace

NumberFormat built_in_format(int id) {
    if (id == 46) {
        return {NumberFormat::Kind::length_of_time};
    }
    const auto within = [&](int first, int last) { return id >= first && id <= last; };
    const bool is_date = within(14, 22) || within(45, 47) || within(27, 36) || within(50, 58) || within(71, 81);
    return {is_date ? NumberFormat::Kind::date : NumberFormat::Kind::number}; // the last three are Asian
}

NumberFormat parse_number_format(std::string_view code) {
    constexpr std::size_t most_digits = 32;
    const std::string lower = folded(code);
    std::string signs; // of the section for positive numbers, without its literal text
    for (std::string_view rest = lower; !rest.empty() && !rest.starts_with(';');) {
        if (take_prefix(rest, "\"")) {
            take_until(rest, '"');
        } else if (take_prefix(rest, "[")) {
            if (is_among(take_until(rest, ']'), "h hh m mm s ss")) {
                return {NumberFormat::Kind::length_of_time};
            }
        } else if (rest.find_first_of("\\_*") == 0) {
            rest.remove_prefix(std::min<std::size_t>(2, rest.size()));
        } else {
            signs += rest.front();
            rest.remove_prefix(1);
        }
    }
    if (signs != "standard" && signs.find_first_of("ymdhs") != std::string::npos) {
        return {NumberFormat::Kind::date};
    }
    const bool pads = signs.find_first_not_of('0') == std::string::npos && signs.size() <= most_digits;
    return {.digits = pads ? static_cast<int>(signs.size()) : 0};
}

std::string spell_number(std::string_view stored, NumberFormat format, bool days_from_1904) {
    constexpr double last_day = 2'957'003; // in the year 9999
    std::string text(stored);
    if (format.kind != NumberFormat::Kind::number || !std::ranges::all_of(stored, is_digit)) {
        double value = 0;
        const auto [end, error] = std::from_chars(stored.begin(), stored.end(), value);
        if (error != std::errc{} || end != stored.end()) {
            return text;
        }
        if (format.kind != NumberFormat::Kind::number && value >= 0 && value < last_day) {
            return spell_days(value, format.kind, days_from_1904);
        }
        text = fmt::format("{:.15G}", value); // what a spreadsheet keeps; further digits are noise
    }
    if (std::ssize(text) < format.digits && std::ranges::all_of(text, is_digit)) {
        text.insert(0, format.digits - text.size(), '0');
    }
    return text;
}

std::string spell_iso_time(std::string_view stored, NumberFormat format) {
    constexpr double day_s = 86'400;
    constexpr int day_zero = -25'569; // 1899-12-30, to which a time with no date is fixed
    try {
        if (!looks_like_date(stored)) {
            return spell_clock(std::llround(1000 * parse_duration(stored.substr(stored.starts_with('T') ? 1 : 0))));
        }
        const Moment moment = DateReader().read(stored);
        const int days = moment.day - day_zero;
        const bool is_day_zero = days == 1 && format.kind == NumberFormat::Kind::date; // some programs count from there
        if (days >= 0 && !moment.utc_offset_s) {
            return spell_days((is_day_zero ? 0 : days) + moment.second / day_s, format.kind, false);
        }
    } catch (const InputError&) {
        return std::string(stored); // refused with its row, if its column is used
    }
    return std::string(stored);
}

} // namespace takt
