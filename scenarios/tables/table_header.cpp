#include "scenarios/tables/table_header.hpp"

#include "scenarios/tables/column_roles.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <set>
#include <tuple>

namespace takt {
namespace {

constexpr auto usual_separators = ",;\t|";
constexpr std::size_t header_search_bytes = std::size_t{1} << 20U;
constexpr std::size_t most_headings_named = 30;

/// Excel's line `sep=;`, or the usual separators when there is none.
std::string possible_separators(std::string_view text) {
    std::string_view line = take_until(text, '\n');
    take_prefix(line, "\"");
    const bool names_one = line.size() > 4 && folded(line.substr(0, 4)) == "sep=" && is_ascii(line[4]);
    return names_one ? std::string(1, line[4]) : usual_separators;
}

struct HeaderPlace {
    char separator = ',';
    int line = 0;
    std::size_t matches = 0;
    std::size_t headings = 0; ///< cells with words
    std::size_t cells = 0;
};

/// A cell of data may read like a heading, as AWD does, so matches count only beside the heading that must be there.
HeaderPlace rate_as_header(const CsvReader& row, char separator, std::set<std::string> keys,
                           const std::string& needed) {
    HeaderPlace place{separator, row.line()};
    for (std::size_t column = 0; column < row.size(); ++column) {
        const std::string key = heading_key(row.cell(column));
        place.matches += keys.erase(key);
        place.cells += key.find_first_not_of(usual_separators) == std::string::npos ? 0 : 1;
        place.headings += key.find_first_not_of(",;\t|0123456789.:/") == std::string::npos ? 0 : 1;
    }
    place.matches = keys.contains(needed) ? 0 : place.matches;
    return place;
}

/// The first of the rows near the top with the most `merit`, under any separator.
template <typename Merit>
HeaderPlace find_best_row(std::string_view text, const std::set<std::string>& keys, const std::string& needed,
                          Merit merit) {
    HeaderPlace best;
    for (const char separator : possible_separators(text)) {
        CsvReader row(text.substr(0, header_search_bytes), separator);
        try {
            for (int seen = 0; seen <= limits::title_rows && row.next_row(); ++seen) {
                best = std::ranges::max(best, rate_as_header(row, separator, keys, needed), {}, merit);
            }
        } catch (const InputError&) {
            continue; // quotes look broken under the wrong separator; under the right one, reading will report them
        }
    }
    return best;
}

/// Without the `needed` heading, the first row with the most words is the best guess, which makes the best message.
HeaderPlace find_header(std::string_view text, const std::set<std::string>& keys, const std::string& needed) {
    return find_best_row(text, keys, needed, [](const HeaderPlace& place) {
        return std::tuple(place.matches, place.headings, place.headings == 0 ? place.cells : 0);
    });
}

/// From 1, of a heading that could be a column's number; else 0.
std::size_t column_number(std::string_view heading) {
    const bool is_number = !heading.empty() && heading.size() < 6 && std::ranges::all_of(heading, is_digit);
    return is_number ? std::stoul(std::string(heading)) : 0;
}

bool has_digit(std::string_view text) {
    return std::ranges::any_of(text, is_digit);
}

/// The next row, which is empty if there is none or its quotes are broken.
std::vector<std::string> cells_below(CsvReader row) {
    std::vector<std::string> cells(row.size());
    Mistakes().collect([&] {
        if (row.next_row()) {
            for (std::size_t column = 0; column < cells.size(); ++column) {
                cells[column] = row.cell(column);
            }
        }
    });
    return cells;
}

/// Whether it has figures, dates or codes, and only where the row below has the like.
bool looks_like_data(const CsvReader& row) {
    const std::vector<std::string> below = cells_below(row);
    int like = 0;
    int unlike = 0;
    for (std::size_t column = 0; column < row.size(); ++column) {
        const std::string cell = row.cell(column);
        if (below[column].empty()) {
            like += row.is_last() && looks_like_date(cell) ? 1 : 0;
        } else if (!cell.empty() && (has_digit(cell) || has_digit(below[column]))) {
            const bool both_figures = is_digit(cell.front()) && is_digit(below[column].front());
            ++(both_figures || cell_pattern(cell) == cell_pattern(below[column]) ? like : unlike);
        }
    }
    return like > 0 && unlike == 0;
}

CsvReader row_at(std::string_view text, const HeaderPlace& place) {
    CsvReader row(text, place.separator);
    Mistakes().collect([&] {
        while (row.line() < place.line && row.next_row()) {
        }
    });
    return row;
}

/// Of a table whose columns go by `numbers`: the first row that is about as wide as the `widest`, which a title is not,
/// or a shorter one above it that starts in the same way.
HeaderPlace find_first_row(std::string_view text, std::span<const std::string> numbers, std::size_t widest) {
    std::size_t highest = 2;
    std::ranges::for_each(numbers, [&](const auto& number) { highest = std::max(highest, column_number(number)); });
    const std::size_t width = std::min(highest, std::max(numbers.size(), widest / 2 + 1) + 1);
    HeaderPlace place =
        find_best_row(text, {}, "", [&](const HeaderPlace& each) { return std::min(each.cells, width); });
    const std::string pattern = cell_pattern(row_at(text, place).cell(0));
    const bool is_telling = pattern.find_first_of("9x") != std::string::npos;
    for (CsvReader row(text, place.separator); is_telling && row.line() < place.line && row.next_row();) {
        place.line = cell_pattern(row.cell(0)) == pattern ? row.line() : place.line;
    }
    return place;
}

} // namespace

std::string list_headings(std::span<const std::string> headings) {
    std::string list;
    for (const std::string& heading : headings.first(std::min(headings.size(), most_headings_named))) {
        list += (list.empty() ? "" : ", ") + quote(heading);
    }
    return headings.size() > most_headings_named ? list + ", ..." : list;
}

std::string heading_key(std::string_view heading) {
    std::string key = folded(heading);
    std::erase_if(key, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
    return key.ends_with("color") ? key.insert(key.size() - 1, "u") : key;
}

bool has_heading(std::string_view text, const std::string& heading) {
    return find_header(text, {heading_key(heading)}, heading_key(heading)).matches > 0;
}

std::string cell_pattern(std::string_view cell) {
    const auto in_word = [](char letter) { return !is_ascii(letter) || std::isalnum(letter) != 0; };
    std::string pattern;
    while (!cell.empty()) {
        const std::string_view word = take_while(cell, in_word);
        const char kind = word.empty()                          ? cell.front()
                          : std::ranges::all_of(word, is_digit) ? '9'
                          : has_digit(word)                     ? 'x'
                                                                : 'a';
        cell.remove_prefix(word.empty() ? 1 : 0);
        if (kind != ' ' && !pattern.ends_with(kind)) {
            pattern += kind;
        }
    }
    return pattern;
}

TableHeader::TableHeader(const TableFile& file, std::vector<std::string> expected, Mistakes& mistakes)
    : file_(file), mistakes_(mistakes), remarks_(file.remarks), above_rows_(file.text, ',') {
    std::ranges::move(layout().named_headings(), std::back_inserter(expected));
    std::vector<std::string> numbers;
    std::set<std::string> names;
    for (const std::string& heading : expected) {
        if (column_number(heading) > 0) {
            numbers.push_back(heading);
        } else {
            names.insert(heading_key(heading));
        }
    }
    const auto known_by = std::ranges::find(expected, 0, column_number);
    const std::string needed = known_by == expected.end() ? "" : heading_key(*known_by);
    HeaderPlace place = find_header(file.text, names, numbers.empty() ? needed : "");
    // One cell of data may read like a name of takt's.
    const bool lacks_names =
        place.matches == 0 || (place.matches == 1 && !numbers.empty() && looks_like_data(row_at(file.text, place)));
    const bool by_place = layout().has_header == false || (!numbers.empty() && lacks_names);
    if (by_place) {
        place = find_first_row(file.text, numbers, place.cells);
    }
    CsvReader row(file.text, place.separator);
    for (title_rows_ = -1; title_rows_ < 0 || row.line() < place.line; ++title_rows_) {
        above_rows_ = row;
        if (!advance(row)) {
            expected.resize(std::min<std::size_t>(expected.size(), 3));
            throw InputError({file.name, 0, is_sheet() ? "the sheet is empty" : "the file is empty",
                              fmt::format("Start it with a header, such as `{}`", fmt::join(expected, ","))});
        }
    }
    if (!by_place && place.matches == 0 && !layout().has_header) {
        refuse_what_is_no_header(row, expected.front());
    }
    if (layout().has_header ? *layout().has_header : !by_place || is_header_of_numbered_columns(row, numbers)) {
        above_rows_ = row;
        header_line_ = row.line();
    }
    if (header_line_ == 0 && title_rows_ > 0) {
        remarks_.warnings.push_back(describe({file.name, row.line(), "takt takes the rows above this one for a title",
                                              "If they are data, give the table a header"}));
    }
    std::size_t width = row.size();
    for (CsvReader below = row;
         header_line_ == 0 && below.line() < row.line() + limits::title_rows && advance(below);) {
        width = std::max(width, below.size());
    }
    for (std::size_t column = 0; column < width; ++column) {
        headings_.push_back(header_line_ != 0 ? row.cell(column) : std::to_string(column + 1));
    }
    sort_columns(expected);
}

bool TableHeader::is_header_of_numbered_columns(const CsvReader& row, std::span<const std::string> numbers) {
    std::vector<std::string> cells;
    for (std::size_t column = 0; column < row.size(); ++column) {
        cells.push_back(row.cell(column));
    }
    const auto is_there = [&](const std::string& number) { return std::ranges::count(cells, number) > 0; };
    const auto say = [&](const char* what, const char* other) {
        return describe({file(), row.line(), fmt::format("takt takes this row for {}", what),
                         fmt::format("If it is not, add {}", layout().setting("header", other))});
    };
    const auto is_code_or_date = [](const std::string& cell) { return has_digit(cell) && cell_pattern(cell) != "9"; };
    if (std::ranges::all_of(numbers, is_there) &&
        !(looks_like_data(row) && std::ranges::any_of(cells, is_code_or_date))) {
        if (std::ranges::all_of(numbers, [&](const auto& number) { return column_number(number) <= cells.size(); })) {
            remarks_.warnings.push_back(say("the header, and the columns' numbers for its headings", "false"));
        }
        return true;
    }
    if (looks_like_data(row)) {
        remarks_.notes.push_back(say("data", "true"));
        return false;
    }
    const std::vector<std::string> below = cells_below(row);
    for (std::size_t column = 0; column < cells.size(); ++column) {
        if (!cells[column].empty() && !has_digit(cells[column]) && !below[column].empty() &&
            is_digit(below[column].front())) {
            remarks_.notes.push_back(say("the header", "false"));
            return true;
        }
    }
    throw InputError(
        {file(), row.line(), "this row could be a header or data",
         fmt::format("Add {} or {}", layout().setting("header", "true"), layout().setting("header", "false"))});
}

/// For the `likeliest` header, which lacks the heading that is `needed`.
void TableHeader::refuse_what_is_no_header(const CsvReader& likeliest, const std::string& needed) const {
    CsvReader first(file_.text, likeliest.separator());
    while (advance(first) && first.is_comment() && first.line() < likeliest.line()) {
    }
    const auto has_spaced_cells = [](const CsvReader& row, std::string_view letters) {
        const std::string cell = row.cell(0);
        return row.size() == 1 && std::ranges::count(folded(cell), ' ') > (letters.empty() ? 2 : 0) &&
               (letters.empty() || cell.find_first_not_of(letters) == std::string::npos);
    };
    const std::string by_number =
        fmt::format("name its columns by their numbers, as in {}",
                    layout().mapping(layout().columns.empty() ? needed : layout().columns.begin()->first, "1"));
    if (!is_sheet() && (has_spaced_cells(first, "0123456789.- \t") || has_spaced_cells(likeliest, ""))) {
        throw InputError(
            {file(), first.line(), "this file is in an unknown format",
             "takt reads a table with commas, semicolons, tabs or `|` between its cells, or a workbook; and "
             "as orders also CSPLib's plain text and Renault's folders"});
    }
    if (looks_like_data(likeliest) && (first.line() == likeliest.line() || looks_like_data(first))) {
        throw InputError({file(), first.line(),
                          fmt::format("the table has no column {}, and seems to have no header", quote(needed)),
                          "Add one, or " + by_number});
    }
}

void TableHeader::sort_columns(std::span<const std::string> expected) {
    std::ranges::transform(headings_, std::back_inserter(keys_), heading_key);
    std::set<std::string> expected_keys;
    for (const std::string& heading : expected) {
        const auto column = place_of(heading);
        if (column && keys_[*column].empty()) {
            keys_[*column] = headings_[*column] = heading;
        }
        expected_keys.insert(column ? keys_[*column] : "");
    }
    while (headings_.back().empty()) {
        headings_.pop_back();
        keys_.pop_back();
    }
    for (std::size_t column = 0; column < keys_.size(); ++column) {
        // pandas leaves its index without a heading, and calls it "Unnamed: 0" when it saves the file again.
        const std::string& key = keys_[column];
        if (!key.empty() && expected_keys.contains(key)) {
            used_.push_back(column);
        } else if (!key.empty() && !key.starts_with("unnamed:")) {
            unused_.push_back(headings_[column]);
        }
    }
}

std::optional<std::size_t> TableHeader::place_of(std::string_view heading) const {
    const std::string key = heading_key(heading);
    if (const auto named = std::ranges::find(keys_, key); named != keys_.end() && !key.empty()) {
        return named - keys_.begin();
    }
    const std::size_t number = column_number(heading);
    return number > 0 && number <= keys_.size() ? std::optional(number - 1) : std::nullopt;
}

std::optional<std::size_t> TableHeader::find_column(std::string_view heading) const {
    const auto found = place_of(heading);
    const std::string key = heading_key(heading);
    for (std::size_t column = found.value_or(keys_.size()) + 1; column < keys_.size(); ++column) {
        if (keys_[column] == key) {
            mistakes_.add({file(), header_line(),
                           fmt::format("columns {} and {} are both {}", *found + 1, column + 1, quote(heading)),
                           "Remove or rename one of them, or name it by its number"});
        }
    }
    return found;
}

std::optional<std::size_t> TableHeader::need_column(std::string_view heading, std::string_view purpose) const {
    const auto column = find_column(heading);
    if (!column) {
        const std::string suggestion = suggest(heading, unused_);
        const std::string fix =
            unused_.empty() ? "Add it to the header" : "Add it, or use one of " + list_headings(unused_);
        mistakes_.add({file(), header_line(), fmt::format("there is no column {} for {}", quote(heading), purpose),
                       suggestion.ends_with('?') ? suggestion : fix});
    }
    return column;
}

std::optional<std::size_t> TableHeader::find_role(const std::string& role) const {
    if (layout().maps(role)) {
        return need_column(layout().heading(role), fmt::format("`{}`", role));
    }
    // A column that the user has given another part does not also play that of its name.
    const auto is_taken = [&](const auto& mapping) { return place_of(mapping.second) == place_of(role); };
    return std::ranges::any_of(layout().columns, is_taken) ? std::nullopt : find_column(role);
}

std::optional<std::size_t> TableHeader::need_role(const std::string& role, std::string_view purpose,
                                                  std::string_view other_way) const {
    const auto column = find_role(role);
    if (column || layout().maps(role)) {
        return column;
    }
    std::string fix = suggest(role, unused_);
    if (unused_.empty()) {
        fix = "Add it to the header";
    } else if (!fix.ends_with('?')) {
        const auto likely =
            std::ranges::find_if(unused_, [&](const auto& each) { return heading_suggests(each, role); });
        fix = fmt::format("Say which of {} it is, as in {}", list_headings(unused_),
                          layout().mapping(role, likely != unused_.end() ? *likely : "HEADING"));
    }
    if (!other_way.empty() && !fix.ends_with('?')) {
        fix += fmt::format(". {}", other_way);
    }
    mistakes_.add({file(), header_line(), fmt::format("there is no column `{}` for {}", role, purpose), fix});
    return std::nullopt;
}

bool TableHeader::advance(CsvReader& row) const {
    try {
        return row.next_row();
    } catch (const InputError& error) {
        mistakes_.add({file(), row.line(), error.mistakes().front().cause, error.mistakes().front().fix});
    }
    mistakes_.throw_if_any();
    return false;
}

} // namespace takt
