#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace takt {

/// Splits text with "\n" line ends into rows of cells, as RFC 4180 has it. It copies nothing: the text must outlive it.
class CsvReader {
public:
    CsvReader(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    /// Moves to the next row that has anything in it; false at the end. Throws an InputError with no place for broken
    /// quotes and for a row or a cell past its limit, after which the reader is at the end.
    bool next_row();

    /// Where the row starts, from 1.
    int line() const { return line_; }

    /// More than 0 when quotes hold line breaks.
    int further_lines() const { return next_line_ - line_ - 1; }
    bool follows_empty_row() const { return follows_empty_row_; }
    /// Whether nothing follows it but empty rows.
    bool is_last() const;
    std::size_t size() const { return fields_.size(); }
    char separator() const { return separator_; }

    /// Without quotes, stray spaces and the guard of csv_text(). Empty past the row's end.
    std::string cell(std::size_t column) const;

    bool is_empty(std::size_t column) const;
    bool is_quoted(std::size_t column) const { return column < size() && fields_[column].starts_with('"'); }

    /// Whether the row begins with `# ` and words. Spreadsheets pad such a row, or split it at its commas.
    bool is_comment() const;

private:
    void split_row();
    std::string_view take_field();
    std::size_t length_of_quoted();
    [[noreturn]] void fail(std::string cause, std::string fix);

    std::string_view rest_;
    char separator_;
    int line_ = 0;
    int next_line_ = 1;
    bool follows_empty_row_ = false;
    std::vector<std::string_view> fields_; ///< as written; a quoted one starts and ends with its quotes
};

} // namespace takt
