#pragma once

#include "scenarios/tables/csv_reader.hpp"
#include "scenarios/tables/table_file.hpp"
#include "scenarios/text/mistakes.hpp"

#include <optional>

namespace takt {

/// What makes two headings the same: neither case, nor spaces, `_` or `-` count, and `color` is `colour`.
std::string heading_key(std::string_view heading);

/// What kind of thing a cell holds, whatever its value: "9-9-9" of a date, "x" of a code such as M1, "a(9)" of
/// "Estate (2)".
std::string cell_pattern(std::string_view cell);

/// Whether a row near the top of `text` has this heading.
bool has_heading(std::string_view text, const std::string& heading);

/// The separator and the columns of a table as people save it. The file must outlive it.
class TableHeader {
public:
    /// The header is the row near the top that has the first of the `expected` headings, and the most of the others and
    /// of those that the layout names. In a table without one, the columns' numbers are their headings.
    /// Throws an InputError for a file that is no table. What else is wrong goes into `mistakes`.
    TableHeader(const TableFile& file, std::vector<std::string> expected, Mistakes& mistakes);

    /// The column with this heading, or else with this number from 1. Two with the heading are a mistake.
    std::optional<std::size_t> find_column(std::string_view heading) const;
    /// The same, and a missing column is a mistake.
    std::optional<std::size_t> need_column(std::string_view heading, std::string_view purpose) const;
    /// The column that takt calls `role`, under the heading that the layout gives it. It may be missing only when the
    /// layout does not name it.
    std::optional<std::size_t> find_role(const std::string& role) const;
    /// The same, and a missing column is a mistake, whose advice ends with `other_way`.
    std::optional<std::size_t> need_role(const std::string& role, std::string_view purpose,
                                         std::string_view other_way = "") const;

    /// Up to the last that is not empty.
    const std::vector<std::string>& headings() const { return headings_; }
    /// Those that were expected, from the left.
    const std::vector<std::size_t>& used_columns() const { return used_; }
    const std::vector<std::string>& unused_headings() const { return unused_; }

    const std::string& file() const { return file_.name; }
    const TableLayout& layout() const { return file_.layout; }
    Mistakes& mistakes() const { return mistakes_; }
    /// Then no row is ever cut short, and a cell beside the table is no sign of a stray separator.
    bool is_sheet() const { return file_.sheet.has_value(); }
    /// 0 when there is none.
    int header_line() const { return header_line_; }
    char separator() const { return above_rows_.separator(); }
    /// Its next row is the first below the header.
    const CsvReader& above_rows() const { return above_rows_; }

protected:
    int title_rows() const { return title_rows_; }
    /// The file's, and what was assumed of the header.
    const Remarks& header_remarks() const { return remarks_; }
    /// Throws all mistakes at broken quotes, as nothing after them can be trusted.
    bool advance(CsvReader& row) const;

private:
    bool is_header_of_numbered_columns(const CsvReader& row, std::span<const std::string> numbers);
    void refuse_what_is_no_header(const CsvReader& row, const std::string& needed) const;
    void sort_columns(std::span<const std::string> expected);
    std::optional<std::size_t> place_of(std::string_view heading) const;

    const TableFile& file_;
    Mistakes& mistakes_;
    Remarks remarks_;
    CsvReader above_rows_;
    int header_line_ = 0;
    int title_rows_ = 0;
    std::vector<std::string> headings_;
    std::vector<std::string> keys_;
    std::vector<std::size_t> used_;
    std::vector<std::string> unused_;
};

/// "`VIN`, `Farbe`"
std::string list_headings(std::span<const std::string> headings);

} // namespace takt
