#include "scenarios/orders/renault_book.hpp"

#include "scenarios/orders/car_table.hpp"
#include "scenarios/tables/csv_table.hpp"
#include "scenarios/tables/marks.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

namespace takt {
namespace {

constexpr auto ratios_file = "ratios.txt";
constexpr auto vehicles_file = "vehicles.txt";
constexpr auto objectives_file = "optimization_objectives.txt";
constexpr auto batch_limit_file = "paint_batch_limit.txt";
constexpr std::array renault_files = {ratios_file, vehicles_file, objectives_file, batch_limit_file};

void read_ratios(const std::string& file, std::string_view text, OrderBook& book) {
    Mistakes mistakes;
    const TableFile source{file, std::string(text), {.has_totals = false}};
    const CsvTable table(source, {"options", max_options, {"Ratio", "Prio", "Ident"}}, mistakes);
    const std::size_t ratio = table.need_column("Ratio", "the rules").value_or(0);
    const std::size_t priority = table.need_column("Prio", "the rules' priorities").value_or(0);
    const std::size_t name = table.need_column("Ident", "the options' names").value_or(0);
    mistakes.throw_if_any();
    table.for_each_row([&](const CsvReader& row) {
        const BookOption option{row.cell(name), parse_ratio(row.cell(ratio))};
        const auto high = read_mark(row.cell(priority));
        if (!high || row.cell(priority).empty()) {
            throw InputError(quote(row.cell(priority)) + " is not a priority", "Write 1 for high or 0 for low");
        }
        if (option.name.empty() || std::ranges::count(book.options, option.name, &BookOption::name) > 0) {
            throw InputError(option.name.empty() ? "the rule has no name" : quote(option.name) + " has two rules",
                             "Name each rule after its own column of vehicles.txt");
        }
        book.low_priority |= OptionSet{!*high} << book.options.size();
        book.options.push_back(option);
    });
    mistakes.throw_if_any();
}

DayObjective objective_named(std::string_view name) {
    const std::string words = folded(name);
    if (words.starts_with("high")) {
        return DayObjective::high_violations;
    }
    if (words.starts_with("low")) {
        return DayObjective::low_violations;
    }
    if (words.starts_with("paint")) {
        return DayObjective::colour_changes;
    }
    throw InputError(quote(name) + " is not an objective",
                     "Its name starts with `high_priority`, `low_priority` or `paint_color`");
}

std::vector<DayObjective> read_objectives(const std::string& file, std::string_view text) {
    Mistakes mistakes;
    std::map<std::int64_t, DayObjective> ranked;
    const auto add = [&](const std::string& rank, const std::string& name) {
        const DayObjective objective = objective_named(name);
        const bool repeated = std::ranges::any_of(ranked, [&](auto entry) { return entry.second == objective; });
        if (repeated || !ranked.emplace(parse_whole(rank, 1, 3), objective).second) {
            throw InputError("this rank or this objective is there twice", "Give each objective one rank");
        }
    };
    if (has_heading(text, "rank")) {
        const TableFile source{file, std::string(text), {.has_totals = false}};
        const CsvTable table(source, {"objectives", limits::text_lines, {"rank", "objective name"}}, mistakes);
        const std::size_t rank = table.need_column("rank", "the objectives' order").value_or(0);
        const std::size_t name = table.need_column("objective name", "the objectives").value_or(0);
        mistakes.throw_if_any();
        table.for_each_row([&](const CsvReader& row) { add(row.cell(rank), row.cell(name)); });
    } else { // some of the published files have no header
        for (CsvReader row(text, ';'); row.next_row();) {
            mistakes.at(file, row.line(), [&] { add(row.cell(0), row.cell(1)); });
        }
    }
    mistakes.throw_if_any();
    if (ranked.empty()) {
        throw InputError({file, 0, "the file ranks no objective", "Add a line such as `1;paint_color_batches;`"});
    }
    std::vector<DayObjective> objectives;
    std::ranges::transform(ranked, std::back_inserter(objectives), [](auto entry) { return entry.second; });
    return objectives;
}

int read_batch_limit(const std::string& file, std::string_view text) {
    Mistakes mistakes;
    const TableFile source{file, std::string(text), {.has_totals = false}};
    const CsvTable table(source, {"limits", limits::text_lines, {"limitation"}}, mistakes);
    const std::size_t column = table.need_column("limitation", "the longest run of one colour").value_or(0);
    mistakes.throw_if_any();
    int limit = 0;
    table.for_each_row([&](const CsvReader& row) {
        if (limit != 0) {
            throw InputError("this is a second limit", "Keep one");
        }
        const std::string cell = row.cell(column); // ends in ";" when the header does not, and so names no separator
        limit = static_cast<int>(parse_whole(cell.substr(0, cell.find_last_not_of(';') + 1), 1, limits::cars));
    });
    mistakes.throw_if_any();
    if (limit == 0) {
        throw InputError({file, table.header_line(), "there is no limit below the header", "Add a line such as `10;`"});
    }
    return limit;
}

/// A number that grows with a date such as "2003 38 4": a year, a week and a day.
std::int64_t rank_renault_date(std::string_view date) {
    if (date.empty() || looks_like_date(date)) {
        return date.empty() ? 0 : DateReader().read(date).day;
    }
    const std::string words = folded(date);
    std::string_view rest = words;
    try {
        const std::int64_t year = parse_whole(take_until(rest, ' '), 0, 9999);
        const std::int64_t week = parse_whole(take_until(rest, ' '), 0, 53);
        return (year * 100 + week) * 10 + parse_whole(rest, 0, 7);
    } catch (const InputError&) {
        throw InputError(quote(date) + " is not a date", "Write the year, the week and the day, as in `2003 38 4`");
    }
}

void read_vehicles(const std::string& file, std::string_view text, OrderBook& book) {
    Mistakes mistakes;
    const TableFile vehicles{file, std::string(text)};
    CarTable table(vehicles, book.options, mistakes, {"Ident", "Date", "Paint Color", {"SeqRank"}, true});
    const std::vector<ColumnValue>& dates = table.days();
    std::vector<std::int64_t> ranks;
    for (const ColumnValue& date : dates) {
        mistakes.at(file, date.line, [&] { ranks.push_back(rank_renault_date(date.name)); });
    }
    if (dates.size() > 2) {
        mistakes.add({file, dates[2].line, quote(dates[2].name) + " is a third date",
                      "A folder holds one day, and the end of the day before"});
    }
    mistakes.throw_if_any();
    table.read_into(book, ranks);
    if (book.days.size() > 1) {
        book.tail = std::move(book.days.front().cars);
        book.days.erase(book.days.begin());
    }
}

} // namespace

OrderBook parse_renault_book(const std::filesystem::path& folder, const RenaultTexts& texts) {
    OrderBook book{.format = OrderBook::Format::renault};
    Mistakes mistakes;
    const std::string name = folder.string();
    if (mistakes.at(name, 0, [&] { read_ratios(folder / ratios_file, texts.ratios, book); })) {
        mistakes.at(name, 0, [&] { read_vehicles(folder / vehicles_file, texts.vehicles, book); });
    }
    mistakes.at(folder / objectives_file, 0,
                [&] { book.objectives = read_objectives(folder / objectives_file, texts.objectives); });
    mistakes.at(name, 0, [&] { book.batch_limit = read_batch_limit(folder / batch_limit_file, texts.batch_limit); });
    mistakes.throw_if_any();
    return book;
}

OrderBook read_renault_book(const std::filesystem::path& folder) {
    std::error_code ignored;
    if (!std::filesystem::exists(folder / vehicles_file, ignored)) {
        throw InputError({folder.string(), 0, "this folder has no vehicles.txt, so it is not in Renault's format",
                          "Name a CSV file, a CSPLib file, or the folder of one of Renault's days"});
    }
    constexpr std::size_t small_file_bytes = std::size_t{1} << 20U;
    RenaultTexts texts;
    Mistakes mistakes;
    const auto read = [&](const char* name, std::string& text, std::size_t most_bytes) {
        mistakes.at(name, 0, [&] { text = read_text_file(folder / name, most_bytes); });
    };
    read(ratios_file, texts.ratios, small_file_bytes);
    read(vehicles_file, texts.vehicles, limits::table_bytes);
    read(objectives_file, texts.objectives, small_file_bytes);
    read(batch_limit_file, texts.batch_limit, small_file_bytes);
    mistakes.throw_if_any();
    OrderBook book = parse_renault_book(folder, texts);
    for (const char* name : renault_files) {
        book.files.push_back(folder / name);
    }
    return book;
}

bool is_renault_file(const std::filesystem::path& file) {
    std::error_code ignored;
    return std::ranges::any_of(renault_files, [&](const char* name) { return file.filename() == name; }) &&
           std::ranges::all_of(renault_files,
                               [&](const char* name) { return exists(file.parent_path() / name, ignored); });
}

} // namespace takt
