#include "scenarios/orders/csv_book.hpp"

#include "scenarios/dates.hpp"
#include "scenarios/orders/car_rows.hpp"
#include "scenarios/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace takt {
namespace {

/// Of "7", "07" or pandas' "7.0".
std::optional<std::int64_t> day_number(std::string_view name) {
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(name.begin(), name.end(), number);
    const std::string_view rest(end, name.end());
    return error == std::errc{} && (rest.empty() || is_among(rest, ".0 ,0 .00 ,00")) ? std::optional(number)
                                                                                     : std::nullopt;
}

/// Numbers and dates have an order of their own. Any other names keep the order in which they appear.
std::vector<std::int64_t> rank_days(const std::string& file, std::span<const SpeltValue> days, Mistakes& mistakes) {
    DateReader dates;
    bool dated = false;
    for (const SpeltValue& day : days) {
        mistakes.at(file, day.line, [&] { dated |= dates.learn(day.name, day.line); });
    }
    const bool numbered = std::ranges::all_of(days, [](const auto& day) { return day_number(day.name).has_value(); });
    std::vector<std::int64_t> ranks;
    for (const SpeltValue& day : days) {
        ranks.push_back(numbered ? day_number(day.name).value_or(0) : day.line);
        if (dated && !day.name.empty()) {
            mistakes.at(file, day.line, [&] { ranks.back() = dates.read(day.name).day; });
        }
    }
    return ranks;
}

void note_moved_rows(const std::string& file, const CarRows& rows, std::span<const std::int64_t> ranks,
                     std::vector<std::string>& notes) {
    const auto moved = std::ranges::is_sorted_until(rows.places, {}, [&](auto place) { return ranks[place.day]; });
    if (moved != rows.places.end()) {
        notes.push_back(describe({file, moved->line,
                                  fmt::format("day {} comes after a later day, so takt sorts the rows by day",
                                              quote(rows.days[moved->day].name))}));
    }
}

} // namespace

OrderBook parse_csv_book(const std::string& file, std::string_view text, std::span<const BookOption> options) {
    OrderBook book{.format = OrderBook::Format::csv, .options = {options.begin(), options.end()}};
    Mistakes mistakes;
    CarRows rows = read_car_rows(file, text, {"id", "day", "colour"}, book, mistakes);
    const std::vector<std::int64_t> ranks = rank_days(file, rows.days, mistakes);
    mistakes.throw_if_any();
    note_moved_rows(file, rows, ranks, book.notes);
    book.days = sort_into_days(file, std::move(rows), ranks);
    if (book.colours.size() > 1) {
        book.objectives.push_back(DayObjective::colour_changes);
    }
    return book;
}

} // namespace takt
