#include "scenarios/drafts/draft_scenario.hpp"

#include "scenarios/drafts/guess_options.hpp"
#include "scenarios/tables/column_roles.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>

namespace takt {

namespace embedded {
extern const std::string_view draft_yaml;
} // namespace embedded

namespace {

constexpr std::size_t most_drafted_options = 10;
constexpr std::size_t most_offered_options = 60;

/// A user's text as one YAML value, in quotes unless every tool would read it as the same text without.
std::string yaml_text(const std::string& text) {
    const auto is_letter = [](char letter) { return !is_ascii(letter) || std::isalpha(letter) != 0; };
    const auto is_plain = [&](char letter) {
        return is_letter(letter) || is_digit(letter) ||
               std::string_view(" _-./").find(letter) != std::string_view::npos;
    };
    const bool needs_quotes = text.empty() || !is_letter(text.front()) || !std::ranges::all_of(text, is_plain) ||
                              trimmed(text) != text || is_among(folded(text), "null true false yes no y n on off");
    return needs_quotes ? to_json(boost::json::string(printable(text))) : printable(text);
}

std::string reading_keys(const TableFile& file, const TableLayout& given, const TableLayout& guessed) {
    std::string keys = file.sheet ? fmt::format("  sheet: {}\n", yaml_text(*file.sheet)) : "";
    keys += given.encoding.empty() ? "" : fmt::format("  encoding: {}\n", yaml_text(given.encoding));
    keys += guessed.columns.empty() ? "" : "  columns:\n";
    for (const char* role : {"id", "day", "colour", "quantity", "position"}) {
        if (guessed.maps(role)) {
            keys += fmt::format("    {}: {}{}\n", role, yaml_text(guessed.heading(role)),
                                given.maps(role) ? "" : "   # guess");
        }
    }
    if (guessed.day_first) {
        keys += fmt::format("  dates: {}-first{}\n", *guessed.day_first ? "day" : "month",
                            given.day_first ? "" : "   # guess: the dates could be read either way");
    }
    return keys;
}

std::string option_keys_of(const GuessedOption& guess) {
    const Condition& when = guess.option.when.front();
    std::vector<std::string> values;
    std::ranges::transform(when.values, std::back_inserter(values), yaml_text);
    std::string test = values.size() == 1 ? values.front() : fmt::format("[{}]", fmt::join(values, ", "));
    test = when.among_codes ? fmt::format("{{has: {}}}", test) : test;
    const bool needs_when = !guess.is_marked || heading_key(when.column) != heading_key(guess.option.name);
    return fmt::format("{}: {{ratio: {}/{}{}}}   # guess; {:.1f} % of the cars", yaml_text(guess.option.name),
                       guess.option.rule.most, guess.option.rule.window,
                       needs_when ? fmt::format(", when: {{{}: {}}}", yaml_text(when.column), test) : "",
                       100 * guess.share);
}

/// The likeliest are switched on, and the others stand ready behind a `#`.
std::string offered_options(std::span<const GuessedOption> options) {
    std::string lines = options.empty() ? "\n# sunroof: {ratio: 1/3, when: {Roof: Glass}}   # takt found none" : "";
    for (std::size_t index = 0; index < std::min(options.size(), most_offered_options); ++index) {
        lines += fmt::format("\n{} {}", index < most_drafted_options ? ' ' : '#', option_keys_of(options[index]));
    }
    return lines;
}

std::string working_weekdays(std::span<const int> dates) {
    std::string days = "mon, tue, wed, thu, fri";
    for (const auto& [name, place] : {std::pair(", sat", 5), std::pair(", sun", 6)}) {
        days += std::ranges::count(dates, place, [](int date) { return date - monday_of(date); }) > 0 ? name : "";
    }
    return days;
}

std::string summary_of_guesses(const TableFile& file, const GuessedBook& book, std::int64_t cars, std::size_t options) {
    std::string summary =
        fmt::format("{}: {} cars on {} day{}\n", file.name, cars, book.days, book.days == 1 ? "" : "s");
    for (const char* role : {"id", "day", "colour", "quantity", "position"}) {
        if (book.layout.maps(role) || !is_among(role, "quantity position")) {
            summary +=
                fmt::format("  {:<9} {}\n", role, book.layout.maps(role) ? book.layout.heading(role) : "(none found)");
        }
    }
    return summary + fmt::format("  {:<9} {} found, {} switched on\n", "options", options,
                                 std::min(options, most_drafted_options));
}

/// Which rows are cars depends on the columns' parts, which so far only the headings hint at.
TableKind kind_of_export(const TableHeader& header, std::vector<std::string> headings) {
    TableKind kind{.rows = "cars",
                   .most_rows = limits::cars,
                   .headings = std::move(headings),
                   .key = "id",
                   .amounts = {{"quantity"}},
                   .blocks = {"day", "colour"},
                   .any_text_is_a_row = true};
    for (const std::string& heading : header.unused_headings()) {
        const auto may_be = [&](const char* role) {
            return !header.layout().maps(role) && heading_suggests(heading, role);
        };
        if (std::ranges::count(header.headings(), heading_key(heading), heading_key) > 1) {
            continue;
        }
        if (may_be("day") || may_be("colour")) {
            kind.blocks.push_back(heading);
        } else if (may_be("quantity")) {
            kind.amounts.push_back({heading});
        }
    }
    return kind;
}

} // namespace

Draft draft_scenario(const std::filesystem::path& file, const TableLayout& given) {
    std::vector<std::string> headings = given.named_headings();
    const TableFile source = read_table_file(file, given, headings);
    headings.emplace_back("id");
    Mistakes mistakes;
    const CsvTable table(source, kind_of_export(TableHeader(source, headings, mistakes), headings), mistakes);
    for (const auto& [role, heading] : given.columns) {
        table.find_role(role);
    }
    mistakes.throw_if_any();
    const std::vector<ColumnProfile> columns = profile_columns(table);
    if (columns.empty() || columns.front().values.empty()) {
        throw InputError({source.name, table.header_line(), "there are no cars below the header",
                          "Name a table with a row for each car"});
    }
    const GuessedBook book = guess_columns(columns, given);
    const std::vector<GuessedOption> options = guess_options(columns, book);

    constexpr double working_seconds = 15 * 3600; // of the draft's calendar
    const auto cars = std::accumulate(book.cars_of_row.begin(), book.cars_of_row.end(), std::int64_t{0});
    // Without days, a large export is more likely a week or a month than a day of a very fast plant.
    const double most_cars_a_day = book.layout.maps("day") ? 5400 : 1200;
    const double cars_a_day =
        std::clamp(static_cast<double>(cars) / static_cast<double>(book.days), 60.0, most_cars_a_day);
    const double takt = std::round(working_seconds / cars_a_day);
    constexpr double cars_to_settle = 600; // the draft's plant holds 370
    const double warmup_weeks = cars_a_day >= cars_to_settle ? 0 : std::ceil(cars_to_settle / (5 * cars_a_day));
    return {
        fmt::format(fmt::runtime(embedded::draft_yaml), fmt::arg("name", yaml_text(file.stem().string())),
                    fmt::arg("file", yaml_text(file.string())),
                    fmt::arg("reading", reading_keys(source, given, book.layout)),
                    fmt::arg("options", offered_options(options)),
                    fmt::arg("start", book.dates.empty() ? ""
                                                         : fmt::format("start: {}    # the first day of the orders\n",
                                                                       format_date(book.dates.front()))),
                    fmt::arg("warmup", warmup_weeks == 0 ? "1d" : fmt::format("{}w", warmup_weeks)),
                    fmt::arg("weeks", warmup_weeks + 2), fmt::arg("weekdays", working_weekdays(book.dates)),
                    fmt::arg("cars_per_day", std::round(working_seconds / takt)), fmt::arg("takt", takt),
                    fmt::arg("body_cycle", std::floor(0.92 * takt)), fmt::arg("paint_cycle", std::floor(0.95 * takt))),
        summary_of_guesses(source, book, cars, options.size())};
}

} // namespace takt
