#include "scenarios/text/quantities.hpp"

#include "scenarios/text/decimal_mark.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>

namespace takt {
namespace {

struct TimeUnit {
    std::string_view symbol;
    double seconds;
    std::string_view words;
};

constexpr std::array<TimeUnit, 6> time_units = {{
    {"w", 604'800, "wk wks week weeks"},
    {"d", 86'400, "day days"},
    {"h", 3'600, "hr hrs hour hours std stunde stunden heure heures 時間 小时 小時 시간"},
    {"min", 60, "mins minute minutes minuten mn 分 分間 分钟 分鐘 분"},
    {"s", 1, "sec secs second seconds sek sekunden 秒 초"},
    {"ms", 0.001, "millisecond milliseconds"},
}};

constexpr auto how_to_write_a_duration = "Write a number and one of the units s, min, h, d and w, such as `90min`";

std::string without(std::string_view text, char mark) {
    std::string rest(text);
    std::erase(rest, mark);
    return rest;
}

/// An unsigned number with no marks between its thousands, and a point for its decimal comma.
std::string in_plain_notation(std::string_view number) {
    refuse_ambiguous_mark(number, ',');
    std::string plain(number);
    for (const char mark : std::string_view(",. '_")) {
        const std::string_view whole = number.substr(0, number.find_first_of(without(",.", mark)));
        const bool is_decimal_point = mark == '.' && whole == number && number.find('.') == number.rfind('.');
        if (!is_decimal_point && in_thousands(whole, mark)) {
            plain = without(whole, mark).append(number.substr(whole.size()));
            break;
        }
    }
    std::ranges::replace(plain, ',', '.');
    return plain;
}

bool take_minus(std::string_view& text) {
    return take_prefix(text, "-") || take_prefix(text, "\u2212");
}

std::optional<double> plain_number(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    const bool valid = error == std::errc{} && end == text.end() && std::isfinite(value) && !text.starts_with('-');
    return valid ? std::optional(value) : std::nullopt;
}

/// Of folded text.
std::optional<double> number_in(std::string_view text) {
    const bool negative = !take_prefix(text, "+") && take_minus(text);
    std::optional<double> value = plain_number(text);
    if (!value) {
        value = plain_number(in_plain_notation(text));
    }
    return value && negative ? 0 - *value : value; // 0 - 0 is 0, where -0 would print with its sign
}

/// Takes all that could belong to a number: "1,5" of "1,5 h", and "1e3" of "1e3s".
std::string_view take_number(std::string_view& text) {
    char previous = 0;
    return trimmed(take_while(text, [&](char letter) {
        const bool belongs = is_digit(letter) || std::string_view(".,'_ :+").find(letter) != std::string_view::npos ||
                             (letter == 'e' && is_digit(previous)) || (letter == '-' && previous == 'e');
        previous = letter;
        return belongs;
    }));
}

InputError not_a_duration(std::string_view text) {
    return {quote(text) + " is not a duration", how_to_write_a_duration};
}

double unit_seconds(std::string_view unit, std::string_view text) {
    for (const TimeUnit& known : time_units) {
        if (unit == known.symbol || is_among(unit, known.words)) {
            return known.seconds;
        }
    }
    if (unit == "m") {
        throw InputError(fmt::format("the `m` of {} could be minutes or months", quote(text)),
                         "Write `min` for minutes");
    }
    throw InputError(fmt::format("{} has the unknown unit {}", quote(text), quote(unit)), how_to_write_a_duration);
}

/// Of "1:30:00", as Excel and pandas write a duration, or "2.01:30:00", as .NET does with days.
double clock_seconds(std::string_view clock, std::string_view text) {
    if (std::ranges::count(clock, ':') == 1) {
        throw InputError(quote(text) + " could be hours and minutes, or minutes and seconds", how_to_write_a_duration);
    }
    std::string_view front = take_until(clock, ':');
    const auto days = front.find('.') != std::string_view::npos ? plain_number(take_until(front, '.')) : 0;
    const auto hours = plain_number(front);
    const auto minutes = plain_number(take_until(clock, ':'));
    std::string rest(clock);
    std::ranges::replace(rest, ',', '.');
    const auto seconds = plain_number(rest);
    if (!days || !hours || !minutes || !seconds || *minutes >= 60 || *seconds >= 60) {
        throw not_a_duration(text);
    }
    return *days * 86'400 + *hours * 3'600 + *minutes * 60 + *seconds;
}

/// Adds up the parts of "1h 30min", whose units must shrink: "1h 2h" is a slip.
double sum_of_parts(std::string_view rest, std::string_view text) {
    double total = 0;
    double previous_unit = std::numeric_limits<double>::infinity();
    do {
        const std::string_view number = take_number(rest);
        if (number.find(':') != std::string_view::npos && rest.empty() && previous_unit > 3'600) {
            return total + clock_seconds(number, text);
        }
        const auto amount = number_in(number);
        std::string_view unit =
            take_while(rest, [](char letter) { return (letter >= 'a' && letter <= 'z') || !is_ascii(letter); });
        if (unit == "m" && (previous_unit <= 604'800 || rest.ends_with('s'))) {
            unit = "min"; // months would stand first, and not beside seconds
        }
        if (!amount || unit.empty() || unit_seconds(unit, text) >= previous_unit) {
            throw not_a_duration(text);
        }
        previous_unit = unit_seconds(unit, text);
        total += *amount * previous_unit;
        take_prefix(rest, ",");
    } while (!rest.empty());
    return total;
}

/// Of ISO 8601's "P1DT2H30M", from after its "P". Years and months have no fixed length, so they must be 0.
double iso_seconds(std::string_view rest, std::string_view text) {
    constexpr std::array<double, 8> lengths = {0, 0, 604'800, 86'400, 0, 3'600, 60, 1};
    constexpr std::string_view units = "ymwdthms";
    constexpr std::size_t time_part = units.find('t');
    double total = 0;
    std::size_t next = 0;
    do {
        next = next <= time_part && take_prefix(rest, "t") ? time_part + 1 : next;
        std::string number(take_number(rest));
        std::ranges::replace(number, ',', '.');
        const auto amount = plain_number(number);
        const std::size_t unit = rest.empty() ? std::string_view::npos : units.find(rest.front(), next);
        if (!amount || unit >= (next > time_part ? units.size() : time_part) || (lengths[unit] == 0 && *amount != 0)) {
            throw not_a_duration(text);
        }
        total += *amount * lengths[unit];
        next = unit + 1;
        rest.remove_prefix(1);
    } while (!rest.empty());
    return total;
}

} // namespace

double parse_number(std::string_view text) {
    const auto value = number_in(folded(text));
    if (!value) {
        throw InputError(quote(text) + " is not a number", "Write a finite number, such as `12` or `0.5`");
    }
    return *value;
}

std::int64_t parse_whole(std::string_view text, std::int64_t least, std::int64_t most) {
    const std::string_view digits = trimmed(text);
    std::int64_t whole = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), whole);
    bool in_range = error != std::errc::result_out_of_range;
    const auto refusal = [&](const char* cause) {
        return InputError(quote(text) + cause, fmt::format("Use a whole number from {} to {}", least, most));
    };
    if (error == std::errc::invalid_argument || end != digits.end()) {
        refuse_ambiguous_mark(digits, '.');
        const auto value = number_in(folded(text));
        if (!value || *value != std::floor(*value)) {
            throw refusal(" is not a whole number");
        }
        in_range = std::abs(*value) < 0x1p53; // beyond this a double has lost digits
        whole = in_range ? static_cast<std::int64_t>(*value) : 0;
    }
    if (!in_range || whole < least || whole > most) {
        throw refusal(" is out of range");
    }
    return whole;
}

double parse_duration(std::string_view text) {
    const std::string words = folded(text);
    std::string_view rest = words;
    const bool negative = take_minus(rest);
    const auto bare = number_in(words);
    const double seconds = bare ? *bare : take_prefix(rest, "p") ? iso_seconds(rest, text) : sum_of_parts(rest, text);
    if (negative && seconds != 0) {
        throw InputError(quote(text) + " is negative", "A duration is zero or more");
    }
    if (seconds > limits::duration_s) {
        throw InputError(fmt::format("{} is longer than the limit of {:.0f} years", quote(text),
                                     limits::duration_s / (365.25 * 86'400)),
                         "Check its unit");
    }
    return seconds;
}

double parse_share(std::string_view text) {
    std::string number = folded(text);
    const bool in_percent = number.ends_with('%');
    if (in_percent) {
        number.pop_back();
        std::ranges::replace(number, ',', '.'); // no share has thousands
    }
    const auto value = number_in(trimmed(number));
    if (!value) {
        throw InputError(quote(text) + " is not a share", "Write it like `10%` or `0.1`");
    }
    if (!in_percent && *value > 1 && *value <= 100) {
        throw InputError(quote(text) + " is more than 1, which is 100 %", fmt::format("Did you mean `{}%`?", *value));
    }
    if (*value < 0 || *value > 100) {
        throw InputError(quote(text) + " is out of range", "Use a share from 0% to 100%");
    }
    // Moving the point in the text rounds once, so "0.7%" is the very same number as "0.007".
    return in_percent ? plain_number(fmt::format("{}e-2", *value)).value_or(*value / 100) : *value;
}

std::string format_ratio(RatioRule ratio) {
    return fmt::format("{}/{}", ratio.most, ratio.window);
}

RatioRule parse_ratio(std::string_view text) {
    std::string_view rest = text;
    const auto most = plain_number(trimmed(take_until(rest, '/')));
    const auto window = plain_number(trimmed(rest));
    if (!most || !window || *most != std::floor(*most) || *window != std::floor(*window)) {
        throw InputError(quote(text) + " is not a ratio rule", "Write N/Q, such as `1/3` for at most 1 car in any 3");
    }
    if (*window < 1 || *window > max_rule_window) {
        throw InputError(fmt::format("the rule {} has a window of {} cars", quote(text), *window),
                         fmt::format("Use a window from 1 to {}", max_rule_window));
    }
    if (*most < 1) {
        throw InputError(fmt::format("the rule {} lets no car carry the option", quote(text)),
                         fmt::format("The strictest rule for this window is `1/{}`", *window));
    }
    if (*most > *window) {
        throw InputError(fmt::format("the rule {} allows more cars than its window holds", quote(text)),
                         fmt::format("N/Q is at most N cars in any Q. Did you mean `{}/{}`?", *window, *most));
    }
    return {static_cast<int>(*most), static_cast<int>(*window)};
}

std::string format_duration(double seconds) {
    const auto rounded = [](double amount) { return std::round(amount * 100) / 100; };
    for (const TimeUnit& unit : time_units) {
        // "90s" and "100min" read better than "1.5min" and "1.67h".
        const double amount = seconds / unit.seconds;
        const bool is_round = unit.seconds > 60 ? amount * 2 == std::floor(amount * 2) : amount == std::floor(amount);
        if (unit.seconds > 1 && (amount >= 3 || (amount >= 1 && is_round))) {
            return fmt::format("{}{}", rounded(amount), unit.symbol);
        }
    }
    return seconds < 1 ? fmt::format("{:.3g}s", seconds) : fmt::format("{}s", rounded(seconds));
}

} // namespace takt
