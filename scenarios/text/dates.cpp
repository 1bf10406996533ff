#include "scenarios/text/dates.hpp"

#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <vector>

namespace takt {
namespace {

constexpr std::size_t longest_date = 80;
constexpr auto how_to_write_a_date = "Write the year first, as in `2026-03-13` or `2026-03-13 06:30`";

/// In English, German, French, Spanish, Italian, Portuguese, Dutch and the Scandinavian languages.
constexpr std::array<std::string_view, 12> month_names = {
    "jan january januar jän jänner janv janvier ene enero gen gennaio janeiro januari",
    "feb february februar févr fév février febrero febbraio fev fevereiro februari",
    "mar march mär märz mrz mars marzo março mrt maart marts",
    "apr april avr avril abr abril aprile",
    "may mai mayo mag maggio maio mei maj",
    "jun june juni juin junio giu giugno junho",
    "jul july juli juil juillet julio lug luglio julho",
    "aug august août ago agosto augustus augusti",
    "sep sept september septembre septiembre set settembre setembro",
    "oct october okt oktober octobre octubre ott ottobre out outubro",
    "nov november novembre noviembre novembro",
    "dec december dez dezember déc décembre dic diciembre dicembre dezembro des desember"};

constexpr std::string_view weekday_words =
    "mon monday tue tues tuesday wed wednesday thu thur thurs thursday fri friday sat saturday sun sunday "
    "mo montag di dienstag mi mittwoch do donnerstag fr freitag sa samstag so sonntag "
    "lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miércoles jueves viernes sábado domingo "
    "lunedì martedì mercoledì giovedì venerdì sabato domenica maandag dinsdag woensdag donderdag vrijdag zaterdag "
    "zondag lun mer jeu ven sam dim mié jue vie sáb dom gio sab";

/// What stands between the parts of "13th of March 2026 at 06:30" or "2026-03-13T06:30".
constexpr std::string_view date_fillers = "st nd rd th er of de den t at um à 年 月 日 년 월 일";

bool is_word_letter(char letter) {
    return (letter >= 'a' && letter <= 'z') || !is_ascii(letter);
}

/// Of up to four digits.
int value_of(std::string_view digits) {
    int value = 0;
    std::from_chars(digits.begin(), digits.end(), value);
    return value;
}

/// From 1, or 0 for any other word.
int month_named(std::string_view word) {
    const auto* const found =
        std::ranges::find_if(month_names, [&](std::string_view names) { return is_among(word, names); });
    return found == month_names.end() ? 0 : static_cast<int>(found - month_names.begin()) + 1;
}

/// A date's numbers, before anyone has asked whether there is such a day.
struct SpeltDate {
    int year = 0;
    int month = 0;
    int day = 0;
    bool may_be_swapped = false; ///< `day` is merely the first of two numbers
    bool short_year = false;     ///< three numbers of two digits, of which the year is taken to be the last
    bool year_last = false;      ///< after two numbers
    std::string rest;            ///< the time of day
};

int full_year(std::string_view digits) {
    const int year = value_of(digits);
    return digits.size() == 4 ? year : year + (year < 69 ? 2000 : 1900); // as POSIX reads two digits
}

/// Skips punctuation and words that say nothing; returns the month if one is named, and -1 at an unknown word.
int take_words(std::string_view& text) {
    int month = 0;
    while (true) {
        take_while(text, [](char letter) { return std::string_view(" ,./-_").find(letter) != std::string_view::npos; });
        const std::string_view word = take_while(text, is_word_letter);
        if (word.empty()) {
            return month;
        }
        if (!is_among(word, date_fillers) && !is_among(word, weekday_words)) {
            if (month != 0 || (month = month_named(word)) == 0) {
                return -1;
            }
        }
    }
}

std::optional<SpeltDate> arrange_date(std::vector<std::string_view> numbers, int month, char mark) {
    const bool year_first = numbers.front().size() == 4;
    const std::string_view year = year_first ? numbers.front() : numbers.back();
    numbers.erase(year_first ? numbers.begin() : numbers.end() - 1);
    if ((year.size() != 2 && year.size() != 4) || numbers.front().size() > 2 || numbers.back().size() > 2) {
        return std::nullopt;
    }
    const int first = value_of(numbers.front());
    const int second = value_of(numbers.back());
    if (month != 0) {
        return SpeltDate{full_year(year), month, first};
    }
    if (mark != '/' && mark != '-' && mark != '.' && (is_ascii(mark) || !year_first)) {
        return std::nullopt; // "2003 38 1" is a year, a week and a day
    }
    // Nobody puts the month first between dots.
    return year_first ? SpeltDate{full_year(year), first, second}
                      : SpeltDate{full_year(year), second, first, mark != '.', year.size() == 2, true};
}

/// "2026/4/14(火)" and "2026-04-14 (tue)".
std::string without_bracketed_weekday(std::string words) {
    const std::size_t open = words.find('(');
    const std::size_t close = words.find(')', open);
    if (close != std::string::npos) {
        const std::string_view inside = std::string_view(words).substr(open + 1, close - open - 1);
        if (std::ranges::none_of(inside, is_ascii) || is_among(inside, weekday_words)) {
            words.replace(open, close - open + 1, " ");
        }
    }
    return words;
}

/// As folded() gives it. East Asia writes its "am" and "pm" before the time, and here they follow it.
std::string date_words_of(std::string_view typed) {
    constexpr std::array<std::pair<std::string_view, const char*>, 6> halves = {
        {{"上午", "am"}, {"午前", "am"}, {"오전", "am"}, {"下午", "pm"}, {"午後", "pm"}, {"오후", "pm"}}};
    std::string words = without_bracketed_weekday(folded(typed));
    for (const auto& [word, half] : halves) {
        if (const std::size_t place = words.find(word); place != std::string::npos) {
            return words.replace(place, word.size(), " ") + half;
        }
    }
    return words;
}

std::optional<SpeltDate> spell_folded_date(std::string_view text) {
    std::vector<std::string_view> numbers;
    int month = 0;
    char mark = 0;
    while (numbers.size() + (month == 0 ? 0 : 1) < 3) {
        mark = numbers.size() == 1 && !text.empty() ? text.front() : mark;
        const int named = take_words(text);
        const std::string_view number = take_while(text, is_digit);
        if (named < 0 || (named > 0 && month > 0) || number.empty()) {
            return std::nullopt;
        }
        month += named;
        numbers.push_back(number);
    }
    auto date = numbers.size() == (month == 0 ? 3U : 2U) ? arrange_date(numbers, month, mark) : std::nullopt;
    if (!date || take_words(text) != 0) {
        return std::nullopt;
    }
    date->rest = text;
    return date;
}

std::optional<SpeltDate> spell_date(std::string_view typed) {
    const std::string words = typed.size() <= longest_date ? date_words_of(typed) : "";
    // Before a whole date, "mar" is not March but Tuesday in French, Spanish or Italian.
    if (std::string_view rest = words;
        take_prefix(rest, "mar.") || take_prefix(rest, "mar,") || take_prefix(rest, "mar ")) {
        if (auto date = spell_folded_date(rest); date && !date->rest.starts_with(':')) {
            return date;
        }
    }
    return spell_folded_date(words);
}

/// "7:10" of "7時10分", "7시 10분" and "7 h 10", and "8:00" of "8h". Any other text stays as it is.
std::string with_colons(std::string_view time) {
    constexpr std::array<std::string_view, 3> marks = {"h 時 时 点 點 시", "min mn 分 분", "s 秒 초"};
    std::string clock;
    std::string_view rest = time;
    for (const std::string_view known : marks) {
        std::string_view ahead = trimmed(rest);
        const std::string_view number = take_while(ahead, is_digit);
        std::string_view after = trimmed(ahead);
        bool is_marked = false;
        for (std::string_view each = known; !each.empty() && !is_marked;) {
            is_marked = take_prefix(after, take_until(each, ' '));
        }
        if (number.empty() || (clock.empty() && !is_marked)) {
            break;
        }
        clock += fmt::format("{}{}", clock.empty() ? "" : ":", number);
        rest = is_marked ? after : ahead;
    }
    return fmt::format("{}{}{}", clock, !clock.empty() && clock.find(':') == std::string::npos ? ":00" : "", rest);
}

/// One or two digits, at most `most`.
std::optional<int> take_clock_part(std::string_view& text, int most) {
    const std::string_view digits = text.substr(0, text.size() > 1 && is_digit(text[1]) ? 2 : 1);
    if (digits.empty() || !is_digit(digits.front()) || value_of(digits) > most) {
        return std::nullopt;
    }
    text.remove_prefix(digits.size());
    return value_of(digits);
}

/// Seconds of "6:30", "06.30", "6h30" or "06:30:15,5".
std::optional<double> take_clock(std::string_view& text) {
    const auto hour = take_clock_part(text, 24);
    const bool has_minute = take_prefix(text, ":") || take_prefix(text, ".") || take_prefix(text, "h");
    const auto minute = has_minute ? take_clock_part(text, 59) : 0;
    const bool has_second = take_prefix(text, ":") || take_prefix(text, ".");
    const auto second = has_second ? take_clock_part(text, 59) : 0;
    if (!hour || !minute || !second) {
        return std::nullopt;
    }
    double fraction = 0;
    if (has_second && (take_prefix(text, ".") || take_prefix(text, ","))) {
        const std::string decimals = fmt::format("0.{}", take_while(text, is_digit));
        std::from_chars(decimals.data(), decimals.data() + decimals.size(), fraction);
    }
    return *hour * 3'600 + *minute * 60 + *second + fraction;
}

/// Of "z", "utc", "+01:00", "-0500" or "gmt+1".
std::optional<int> take_utc_offset(std::string_view& text) {
    std::string_view rest = text;
    const bool named = take_prefix(rest, "z") || take_prefix(rest, "utc") || take_prefix(rest, "gmt");
    const int sign = take_prefix(rest, "+") ? 1 : take_prefix(rest, "-") ? -1 : 0;
    const auto hours = sign == 0 ? 0 : take_clock_part(rest, 14);
    take_prefix(rest, ":");
    const auto minutes = sign == 0 || rest.empty() ? 0 : take_clock_part(rest, 59);
    if ((!named && sign == 0) || !hours || !minutes) {
        return std::nullopt;
    }
    text = rest;
    return sign * (*hours * 3'600 + *minutes * 60);
}

/// Fills in all but the day. False when `text` is no time of day.
bool read_time_of_day(std::string_view text, Moment& moment) {
    constexpr double hour = 3'600;
    const auto clock = text.empty() ? 0.0 : take_clock(text);
    if (!clock || *clock > 24 * hour) {
        return false;
    }
    moment.second = *clock;
    text = trimmed(text);
    const bool morning = take_prefix(text, "am") || take_prefix(text, "a.m.");
    if (morning || take_prefix(text, "pm") || take_prefix(text, "p.m.")) {
        if (*clock >= 13 * hour) {
            return false;
        }
        moment.second += (morning ? 0 : 12 * hour) - (*clock >= 12 * hour ? 12 * hour : 0);
    }
    text = trimmed(text);
    moment.utc_offset_s = take_utc_offset(text);
    return text.empty() || is_among(text, "uhr h");
}

std::chrono::sys_days as_chrono(int day) {
    return std::chrono::sys_days(std::chrono::days(day));
}

} // namespace

bool looks_like_date(std::string_view text) {
    return spell_date(text).has_value();
}

std::string without_time_of_day(std::string_view date) {
    const std::size_t rest = spell_date(date).value().rest.size();
    const std::string words = date_words_of(date);
    return rest == 0 ? std::string(date) : std::string(trimmed(std::string_view(words).substr(0, words.size() - rest)));
}

bool DateReader::learn(std::string_view text, int line) {
    const auto date = spell_date(text);
    if (stated_day_first_) {
        return date.has_value();
    }
    if (date && date->short_year) {
        first_numbers_.insert(date->day);
        short_years_.insert(date->year);
    }
    if (!date || !date->may_be_swapped || (date->day > 12) == (date->month > 12)) {
        return date.has_value();
    }
    const bool day_first = date->day > 12;
    if (!evidence_) {
        evidence_ = {day_first, std::string(text), line};
    } else if (evidence_->day_first != day_first) {
        throw InputError(fmt::format("{} has the {} first, but {} on line {} has not", quote(text),
                                     day_first ? "day" : "month", quote(evidence_->text), evidence_->line),
                         how_to_write_a_date);
    }
    return true;
}

Moment DateReader::read(std::string_view text) const {
    auto date = spell_date(text);
    if (!date) {
        throw InputError(quote(text) + " is not a date", how_to_write_a_date);
    }
    if (date->short_year && first_numbers_.size() == 1 && short_years_.size() > 1) {
        throw InputError(quote(text) + " could have its year first or last", "Write the years with four digits");
    }
    if (stated_day_first_ && date->year_last) {
        if (!*stated_day_first_) {
            std::swap(date->day, date->month);
        }
        if (date->month > 12) {
            throw InputError(fmt::format("{} does not have the {} first, as `dates` says", quote(text),
                                         *stated_day_first_ ? "day" : "month"),
                             "Change `dates`, or leave it out");
        }
    } else if (date->may_be_swapped && date->day != date->month) {
        const auto is_month = [](int number) { return number >= 1 && number <= 12; };
        const bool ambiguous = is_month(date->day) && is_month(date->month);
        if (ambiguous && !evidence_) {
            throw InputError(fmt::format("{0} could be {1}-{2:02}-{3:02} or {1}-{3:02}-{2:02}", quote(text), date->year,
                                         date->month, date->day),
                             "No other date in the file says which: " + how_to_say_);
        }
        if (ambiguous ? !evidence_->day_first : date->month > 12) {
            std::swap(date->day, date->month);
        }
    }
    const std::chrono::year_month_day day = std::chrono::year(date->year) / date->month / date->day;
    Moment moment;
    if (!day.ok()) {
        throw InputError("the calendar has no " + quote(text), how_to_write_a_date);
    }
    if (!read_time_of_day(with_colons(date->rest), moment)) {
        throw InputError(quote(text) + " has no valid time of day", how_to_write_a_date);
    }
    moment.day = static_cast<int>(std::chrono::sys_days(day).time_since_epoch().count());
    if (zone_ && moment.utc_offset_s) {
        const int offset = zone_->offset_at(moment.clock_s() - *moment.utc_offset_s);
        const double second = moment.second + offset - *moment.utc_offset_s;
        const double days = std::floor(second / 86'400);
        moment = {moment.day + static_cast<int>(days), second - days * 86'400, offset};
    }
    return moment;
}

int monday_of(int day) {
    return day - static_cast<int>((std::chrono::weekday(as_chrono(day)) - std::chrono::Monday).count());
}

std::string format_date(int day) {
    const std::chrono::year_month_day date(as_chrono(day));
    return fmt::format("{:04}-{:02}-{:02}", int{date.year()}, unsigned{date.month()}, unsigned{date.day()});
}

std::string format_moment(int day, double seconds) {
    const std::chrono::seconds all(std::llround(seconds));
    const auto days = std::chrono::floor<std::chrono::days>(all);
    const auto second = (all - days).count();
    return fmt::format("{} {:02}:{:02}{}", format_date(day + static_cast<int>(days.count())), second / 3'600,
                       second / 60 % 60, second % 60 == 0 ? "" : fmt::format(":{:02}", second % 60));
}

std::string format_iso_time(int day, double seconds) {
    std::string text = format_moment(day, seconds);
    text[text.find(' ')] = 'T';
    return std::ranges::count(text, ':') == 1 ? text + ":00" : text;
}

std::string format_week(int day) {
    const std::chrono::sys_days thursday = as_chrono(monday_of(day) + 3);
    const std::chrono::year year = std::chrono::year_month_day(thursday).year();
    return fmt::format("{:04}-W{:02}", int{year}, (thursday - std::chrono::sys_days(year / 1 / 1)).count() / 7 + 1);
}

bool clocks_may_change_on(int day) {
    const int month = month_of(day);
    return day - monday_of(day) == 6 && (month == 3 || month == 4 || (month >= 9 && month <= 11));
}

int month_of(int day) {
    return static_cast<int>(unsigned{std::chrono::year_month_day(as_chrono(day)).month()});
}

} // namespace takt
