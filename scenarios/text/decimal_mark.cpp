#include "scenarios/text/decimal_mark.hpp"

#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

namespace takt {
namespace {

std::string_view leading_number(std::string_view text) {
    return take_while(text, [](char letter) { return is_digit(letter) || letter == '.' || letter == ','; });
}

bool is_ambiguous(std::string_view number, char mark) {
    return in_thousands(number, mark) && number.find(mark) == number.rfind(mark);
}

} // namespace

void DecimalMark::learn(std::string_view text) {
    const std::string_view number = leading_number(text);
    const std::size_t last = number.find_last_of(".,");
    if (last == std::string_view::npos || is_ambiguous(number, number[last])) {
        return;
    }
    // The last mark is for decimals, unless it is one of several between thousands.
    const bool is_point = (number[last] == '.') != in_thousands(number, number[last]);
    (is_point ? point_seen_ : comma_seen_) = true;
}

std::string DecimalMark::settle(std::string_view text) const {
    std::string settled(text);
    const std::string_view number = leading_number(text);
    const std::size_t place = number.find_first_of(".,");
    if (place == std::string_view::npos || !is_ambiguous(number, number[place])) {
        return settled;
    }
    const char seen = point_seen_ ? '.' : comma_seen_ ? ',' : presumed_;
    if (seen == 0 || (point_seen_ && comma_seen_)) {
        refuse_ambiguous_mark(number, number[place], how_to_say_);
    }
    return settled.replace(place, 1, number[place] == seen ? "." : "");
}

bool DecimalMark::presumes(std::string_view text) const {
    const std::string_view number = leading_number(text);
    return !point_seen_ && !comma_seen_ && (is_ambiguous(number, '.') || is_ambiguous(number, ','));
}

bool in_thousands(std::string_view digits, char mark) {
    if (digits.size() < 5 || digits.size() % 4 == 0 || digits.front() == '0') {
        return false;
    }
    for (std::size_t i = 0; i < digits.size(); ++i) {
        if ((digits.size() - i) % 4 == 0 ? digits[i] != mark : !is_digit(digits[i])) {
            return false;
        }
    }
    return true;
}

void refuse_ambiguous_mark(std::string_view number, char mark, const std::string& fix) {
    if (!is_ambiguous(number, mark)) {
        return;
    }
    const std::string_view whole = number.substr(0, number.size() - 4);
    const std::string_view last_three = number.substr(number.size() - 3);
    const std::string_view decimals = last_three.substr(0, last_three.find_last_not_of('0') + 1);
    throw InputError(fmt::format("{0} could be {1}{2} or {1}{3}{4}", quote(number), whole, last_three,
                                 decimals.empty() ? "" : ".", decimals),
                     fix);
}

} // namespace takt
