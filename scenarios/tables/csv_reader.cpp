#include "scenarios/tables/csv_reader.hpp"

#include "scenarios/tables/csv_writer.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

constexpr auto how_to_quote = "Put quotes round the whole cell, and double each quote inside it";

std::string unquoted(std::string_view field) {
    std::string text;
    for (std::size_t i = 1; i + 1 < field.size(); i += field[i] == '"' ? 2 : 1) {
        text += field[i];
    }
    return text;
}

/// Most cells start and end with a letter or a digit, and need not be unwrapped.
bool is_content(char letter) {
    return is_ascii(letter) && letter >= '0' && letter != '=';
}

std::string unguarded(std::string_view text) {
    if (text.empty() || (is_content(text.front()) && is_content(text.back()))) {
        return std::string(text);
    }
    if (text.starts_with('\'') && needs_guard(text)) {
        return std::string(text.substr(1));
    }
    text = trimmed(text);
    // Exports write ="007" to keep Excel from dropping the zeros.
    const bool is_text_formula = text.starts_with("=\"") && text.find('"', 2) == text.size() - 1;
    return std::string(is_text_formula ? text.substr(2, text.size() - 3) : text);
}

} // namespace

bool CsvReader::next_row() {
    const int line_below = next_line_;
    while (true) {
        next_line_ += static_cast<int>(take_while(rest_, [](char letter) { return letter == '\n'; }).size());
        if (rest_.empty()) {
            return false;
        }
        split_row();
        for (std::size_t column = 0; column < size(); ++column) {
            if (!is_empty(column)) {
                follows_empty_row_ = line_ > line_below;
                return true;
            }
        }
    }
}

std::string CsvReader::cell(std::size_t column) const {
    if (column >= size()) {
        return {};
    }
    return fields_[column].starts_with('"') ? unguarded(unquoted(fields_[column])) : unguarded(fields_[column]);
}

bool CsvReader::is_empty(std::size_t column) const {
    return column >= size() || fields_[column].empty() ||
           (!is_content(fields_[column].front()) && cell(column).empty());
}

bool CsvReader::is_last() const {
    return std::ranges::all_of(rest_,
                               [&](char letter) { return letter == separator_ || letter == '\n' || letter == '"'; });
}

bool CsvReader::is_comment() const {
    std::string_view first = fields_.front();
    take_prefix(first, "\"");
    return take_prefix(first, "# ") && first.find_first_not_of("0123456789\" ") != std::string_view::npos;
}

void CsvReader::split_row() {
    line_ = next_line_++;
    fields_.clear();
    for (char end = separator_; end == separator_;) {
        if (size() == limits::table_columns) {
            fail(fmt::format("the row has more than the limit of {} cells", limits::table_columns),
                 "Give each record a row of its own");
        }
        fields_.push_back(take_field());
        if (fields_.back().size() > limits::cell_bytes) {
            fail(fmt::format("a cell is longer than the limit of {} bytes", limits::cell_bytes),
                 "Look for a quote that is not closed");
        }
        end = rest_.empty() ? '\n' : rest_.front();
        rest_.remove_prefix(rest_.empty() ? 0 : 1);
    }
}

std::string_view CsvReader::take_field() {
    const auto is_padding = [mark = separator_](char letter) {
        return (letter == ' ' || letter == '\t') && letter != mark;
    };
    const auto is_inside = [mark = separator_](char letter) { return letter != mark && letter != '\n'; };
    take_while(rest_, is_padding);
    if (!rest_.starts_with('"')) {
        return take_while(rest_, is_inside);
    }
    const std::string_view field = rest_.substr(0, length_of_quoted());
    rest_.remove_prefix(field.size());
    next_line_ += static_cast<int>(std::ranges::count(field, '\n'));
    if (field.size() <= limits::cell_bytes && !trimmed(take_while(rest_, is_inside)).empty()) {
        fail(fmt::format("the cell {} goes on after its closing quote", quote(field)), how_to_quote);
    }
    return field;
}

std::size_t CsvReader::length_of_quoted() {
    std::size_t length = 0;
    do {
        length = rest_.find('"', length + 1);
        if (length++ == std::string_view::npos) {
            fail(fmt::format("the quote that opens {} is never closed", quote(take_until(rest_, '\n'))), how_to_quote);
        }
    } while (length <= limits::cell_bytes && rest_.substr(length).starts_with('"'));
    return length;
}

void CsvReader::fail(std::string cause, std::string fix) {
    rest_ = {};
    throw InputError(std::move(cause), std::move(fix));
}

} // namespace takt
