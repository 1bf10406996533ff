#include "scenarios/logs/time_cells.hpp"

#include "scenarios/tables/lengths.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/workbooks/number_format.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

constexpr double excel_2000 = 36'526;
constexpr double excel_2100 = 73'051;
constexpr double unix_2000 = 946'684'800;

/// "26h" or "3h 10min", but not the French "6h30".
bool is_duration(std::string_view time) {
    const bool has_unit = time.find(':') == std::string_view::npos && !is_digit(time.back()) &&
                          !folded(time).ends_with("m") && !folded(time).ends_with("uhr");
    return has_unit && Mistakes().collect([&] { parse_duration(time); });
}

bool is_full_hour(std::string_view time) {
    const std::string_view hour = take_while(time, is_digit);
    return !hour.empty() && hour.size() <= 2 && std::stoi(std::string(hour)) <= 24 && folded(time) == "h";
}

bool is_bare_number(std::string_view cell) {
    return !cell.empty() && is_digit(cell.front()) && cell.find_first_not_of("0123456789.,") == std::string::npos &&
           (std::ranges::count(cell, '.') < 2 || !looks_like_date(cell));
}

/// Databases end what is still open on their last day, or on a date of noughts.
bool is_never(std::string_view cell) {
    const std::string_view date = cell.substr(0, cell.find_first_of(" T"));
    const bool is_noughts = date.size() >= 8 && date.find_first_not_of("0./-") == std::string_view::npos;
    return is_noughts || date == "99991231" ||
           ((date.starts_with("9999") || date.ends_with("9999")) && looks_like_date(date));
}

/// Of days since 1900 as "2026-03-13 06:30:00", and of a part of a day as "06:30:00". A file rounds them to about a
/// second.
std::string spell_excel_days(double days) {
    return spell_number(fmt::to_string(std::round(days * 86'400) / 86'400), {NumberFormat::Kind::date}, false);
}

/// Some systems write 20260313 and 063000, which only their columns show to be a date and a time.
std::string with_marks(std::string digits, std::size_t length, char mark) {
    if (digits.size() == length && std::ranges::all_of(digits, is_digit)) {
        digits.insert(length - 2, 1, mark);
        digits.insert(length - 4, length > 4 ? 1 : 0, mark);
    }
    return digits;
}

std::vector<std::size_t> places_of(std::span<const TimeColumn> columns) {
    std::vector<std::size_t> places;
    std::ranges::transform(columns, std::back_inserter(places), &TimeColumn::time);
    return places;
}

} // namespace

TimeCells::TimeCells(const CsvTable& table, std::vector<TimeColumn> columns)
    : table_(table), columns_(std::move(columns)), decimals_(table.decimal_mark(places_of(columns_))),
      unit_(table.layout().times == "clock" ? "" : table.layout().times), hours_are_clock_(has_clock_hours()) {
    if (unit_.empty() && columns_.front().date != columns_.front().time) {
        find_unit();
    }
}

/// Beside other times of day they are, and beside a `date` that the user has named unless the log has true durations.
bool TimeCells::has_clock_hours() const {
    if (!columns_.front().date) {
        return false;
    }
    bool has_clock_times = false;
    bool has_durations = false;
    table_.for_each_row([&](const CsvReader& row) {
        for (const TimeColumn& column : columns_) {
            if (const std::string time = row.cell(column.time); !is_blank(time) && !is_full_hour(time)) {
                (is_duration(time) ? has_durations : has_clock_times) = true;
            }
        }
    });
    return !has_durations && (has_clock_times || table_.layout().maps("date"));
}

/// A column that lost its date format holds Excel's days since 1900, its parts of a day, or Unix's seconds since 1970.
void TimeCells::find_unit() {
    constexpr double longest_stop_days = 14;
    bool excel_days = true;
    bool unix_seconds = true;
    bool parts_of_days = true;
    bool has_fractions = false;
    Mistake first;
    table_.for_each_row([&](const CsvReader& row) {
        const std::size_t start = columns_.front().time;
        const bool is_bare = is_bare_number(row.cell(start));
        const bool may_be_date = is_bare && (excel_days || unix_seconds || parts_of_days);
        const double from = may_be_date ? number_in(row, start) : -1;
        const bool has_end = may_be_date && is_bare_number(row.cell(columns_.back().time));
        const double until = has_end ? number_in(row, columns_.back().time) : from;
        parts_of_days &= from >= 0 && from < 1 && until < 1;
        excel_days &= from >= excel_2000 && from < excel_2100 && until - from < longest_stop_days;
        unix_seconds &= from >= unix_2000;
        has_fractions |= from != std::floor(from) || until != std::floor(until);
        if (is_bare && first.line == 0) {
            first = {table_.file(), row.line(), quote(row.cell(start))};
        }
    });
    const bool has_dates = columns_.front().date.has_value();
    const auto key = [&](const char* unit) { return table_.layout().setting("times", unit); };
    const auto assume = [&](const char* unit, const char* words) {
        return describe({first.file, first.line, fmt::format("takt reads {} and the like as {}", first.cause, words),
                         fmt::format("Say what they are, as in {}; or `minutes`, `hours` and so on", key(unit))});
    };
    if (first.line == 0) {
        return;
    }
    if (has_fractions && (excel_days || (parts_of_days && has_dates))) {
        unit_ = "excel";
        remarks_.warnings.push_back(assume("excel", excel_days ? "Excel's days since 1900" : "parts of a day"));
    } else if (unix_seconds) {
        unit_ = "unix";
        remarks_.warnings.push_back(assume("unix", "seconds since 1970"));
    } else if (!has_dates && (excel_days || (parts_of_days && has_fractions))) {
        table_.mistakes().add({first.file, first.line,
                               first.cause + " could be seconds from the start, or a date as a number",
                               fmt::format("Add {} or {}", key("seconds"), key("excel"))});
        table_.mistakes().throw_if_any();
    } else if (!has_dates) { // under takt's own headings that is the rule, and no guess
        (table_.layout().columns.empty() ? remarks_.notes : remarks_.warnings)
            .push_back(assume("seconds", "seconds from the start of the run"));
    }
}

double TimeCells::number_in(const CsvReader& row, std::size_t column) const {
    return parse_number(table_.is_number(row, column) ? row.cell(column) : decimals_.settle(row.cell(column)));
}

std::string TimeCells::spell_bare_number(const CsvReader& row, const TimeColumn& column) const {
    const std::string cell = row.cell(column.time);
    if (unit_.empty() && column.date) {
        // 6.30 is a time of day, but a spreadsheet keeps it as 6.3, which could as well be hours.
        if (const std::size_t mark = cell.find_first_of(".,"); mark != std::string::npos && cell.size() - mark == 2) {
            throw InputError(quote(cell) + " could be hours, or hours and minutes",
                             "Write it like `6:30`, or add " + table_.layout().setting("times", "hours"));
        }
        return with_marks(with_marks(cell, 6, ':'), 4, ':');
    }
    const double number = number_in(row, column.time);
    if (unit_ == "unix") {
        constexpr double year_5000 = 1e11; // beyond it they are milliseconds
        const double seconds = std::min(number < year_5000 ? number : number / 1000, year_5000);
        const double whole = std::floor(seconds / 60) * 60;
        return fmt::format("{}:{:06.3f}Z", format_moment(0, whole), std::min(seconds - whole, 59.999));
    }
    if (unit_ == "excel") {
        return spell_excel_days(number);
    }
    const std::string duration = fmt::format("{} {}", number, unit_.empty() ? "s" : unit_);
    return column.date ? spell_excel_days(parse_duration(duration) / 86'400) : duration;
}

std::string TimeCells::date_in(const CsvReader& row, std::size_t column) const {
    std::string date = with_marks(table_.value(row, column), 8, '-');
    if (const double days = is_bare_number(date) ? parse_number(date) : 0; days >= excel_2000 && days < excel_2100) {
        return spell_excel_days(days);
    }
    if (!looks_like_date(date)) {
        throw InputError(date.empty() ? "the row has no date" : quote(date) + " is not a date",
                         "Write each row's date, like `2026-03-13`");
    }
    return date;
}

SpeltTime TimeCells::spell(const CsvReader& row, const TimeColumn& column) const {
    std::string time = table_.value(row, column.time);
    if (is_blank(time) || is_never(time) || (column.date && is_never(row.cell(*column.date)))) {
        return {};
    }
    if (column.date == column.time) {
        return {!is_bare_number(time) && !hours_are_clock_ && is_duration(time) ? time : date_in(row, column.time)};
    }
    if (is_bare_number(time)) {
        time = spell_bare_number(row, column);
    } else if (!looks_like_date(time) && (!column.date || (!hours_are_clock_ && is_duration(time)))) {
        return {decimals_.settle(time)}; // a duration from the start, such as "26h", needs no date
    }
    if (!column.date || looks_like_date(time)) {
        return {time};
    }
    const std::string date = date_in(row, *column.date);
    const int hours = time.find(':') == 2 && is_digit(time[0]) && is_digit(time[1]) ? std::stoi(time) : 0;
    if (hours >= 24) {
        time.replace(0, 2, std::to_string(hours % 24));
    }
    return {fmt::format("{} {}", without_time_of_day(date), time), hours / 24, true};
}

} // namespace takt
