#include "scenarios/orders/csv_book.hpp"

#include "scenarios/orders/car_table.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace takt {
namespace {

/// Of "7", "07" or pandas' "7.0".
std::optional<std::int64_t> day_number(std::string_view name) {
    const std::string digits = folded(name);
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    const std::string_view rest(end, digits.data() + digits.size());
    const bool is_whole = error == std::errc{} && (rest.empty() || is_among(rest, ".0 ,0 .00 ,00"));
    return is_whole ? std::optional(number) : std::nullopt;
}

/// Numbers and dates have an order of their own, and any other names keep the order in which they appear.
/// A stray word among numbers or dates is a mistake: as a day of its own it would go unnoticed.
std::vector<std::int64_t> rank_days(const TableFile& table, std::span<const ColumnValue> days, Mistakes& mistakes) {
    const std::string& file = table.name;
    DateReader dates = table.layout.date_reader();
    bool dated = false;
    for (const ColumnValue& day : days) {
        mistakes.at(file, day.line, [&] { dated |= dates.learn(day.name, day.line); });
    }
    const auto numbered = std::ranges::find_if(days, [](const auto& day) { return day_number(day.name).has_value(); });
    const auto rank_of = [&](const ColumnValue& day) -> std::int64_t {
        if (day.name.empty() || (!dated && numbered == days.end())) {
            return day.line;
        }
        if (dated) {
            return dates.read(day.name).day;
        }
        if (const auto number = day_number(day.name)) {
            return *number;
        }
        throw InputError(
            fmt::format("the day {} is not a whole number, but that on line {} is", quote(day.name), numbered->line),
            "Give the days all numbers, all dates or all names");
    };
    std::vector<std::int64_t> ranks(days.size());
    for (std::size_t i = 0; i < days.size(); ++i) {
        mistakes.at_row(file, days[i].line, [&] { ranks[i] = rank_of(days[i]); });
    }
    return ranks;
}

} // namespace

OrderBook parse_csv_book(const TableFile& file, std::span<const BookOption> options, const KeptColumns& kept) {
    OrderBook book{
        .format = OrderBook::Format::csv, .options = {options.begin(), options.end()}, .remarks = file.remarks};
    Mistakes mistakes;
    CarTable table(file, options, mistakes, {.others = kept.needed});
    table.read_into(book, rank_days(file, table.days(), mistakes), kept);
    if (book.colours.size() > 1) {
        book.objectives.push_back(DayObjective::colour_changes);
    }
    return book;
}

} // namespace takt
