#pragma once

#include "scenarios/tables/filled_column.hpp"
#include "scenarios/tables/left_out_rows.hpp"
#include "scenarios/tables/table_header.hpp"
#include "scenarios/text/decimal_mark.hpp"

#include <array>
#include <functional>

namespace takt {

/// A column whose figures a total would add up.
struct Amount {
    std::string role;
    std::optional<std::string> unit; ///< of a bare number, when they are lengths of time
    std::size_t column = 0;          ///< once it is found
};

/// What a reader knows of its kind of table before it sees one. Columns go by takt's names, but for `headings`.
struct TableKind {
    std::string rows = "rows"; ///< what they are, for messages: "cars"
    int most_rows = 0;
    std::vector<std::string> headings; ///< all that the reader may use; the header is known by the first
    std::string key;                   ///< the column that every real row fills, if the file has it
    std::vector<Amount> amounts;       ///< the first that the layout names counts, or else the first that is there
    std::vector<std::string> blocks;   ///< columns that exports write only once for each block of rows
    bool any_text_is_a_row = false; ///< as any text may be a car's id. Then a footer is no error, and needs a warning
};

/// The second step in reading a table. Each row below the header is data, or is left out for a stated reason; that is
/// settled once, in the constructor. The third step is a reader's own, and turns the rows of data into values.
class CsvTable : public TableHeader {
public:
    /// Throws an InputError for too many rows, or for a `when` that cannot be tested. The file must outlive it.
    CsvTable(const TableFile& file, const TableKind& kind, Mistakes& mistakes);
    CsvTable(const TableFile&& file, const TableKind& kind, Mistakes& mistakes) = delete;

    /// The rows of data.
    int size() const { return size_; }
    /// Calls `read(row)` for each of them, and places the mistakes that it throws.
    template <typename Read>
    void for_each_row(Read&& read) const {
        for (CsvReader row = above_rows(); next_record(row);) {
            mistakes().at_row(file(), row.line(), [&] {
                refuse_extra_cells(row);
                read(row);
            });
        }
    }

    /// The row's cell, or the one above that stands for its whole block.
    std::string cell(const CsvReader& row, std::size_t column) const;
    /// The same for a cell that takt relies on. Throws an InputError with no place when it holds a spreadsheet's error.
    std::string value(const CsvReader& row, std::size_t column) const;
    /// Whether it is a workbook's number, whose point is a decimal point whatever the text round it has.
    bool is_number(const CsvReader& row, std::size_t column) const { return is_sheet() && !row.is_quoted(column); }
    /// What the text in these columns shows of its decimal mark.
    DecimalMark decimal_mark(std::span<const std::size_t> columns) const;
    /// The first few cells under a heading, which hint at what it holds.
    std::vector<std::string> sample_of(const std::string& heading) const;

    /// Moves `row`, which starts as above_rows(), to the next row of data. For a look that must refuse nothing.
    bool next_record(CsvReader& row) const;

    const std::optional<Amount>& amount() const { return amount_; }
    /// Says so, with the values there are, when the layout's `when` holds for no row; else empty.
    const std::string& empty_selection() const { return empty_selection_; }

    /// All that was left out, filled in or assumed so far, and a reading with the first rows' cells, which a reader
    /// improves. An unused column gets a warning if `might_be` names a column of takt's for it, and else a note;
    /// without `might_be` they go unmentioned.
    Remarks remarks(const std::function<std::string(const std::string& heading)>& might_be = {}) const;

private:
    enum Reason : std::uint8_t { no_record, total, no_used_cell, unselected, reasons };

    void find_amount(const TableKind& kind);
    void leave_out(Reason reason, int line, const std::string& label = "");
    void leave_out_remarks();
    void leave_out_totals(const TableKind& kind, bool tell_of_doubts);
    void leave_out_empty_rows();
    void leave_out_unselected();
    void fill_blocks(const TableKind& kind);
    void refuse_too_many_rows(const TableKind& kind) const;
    void doubt_cells(const SheetFacts& facts);

    bool is_remark(const CsvReader& row) const;
    bool is_footnote(const CsvReader& row) const;
    bool swallows_rows(const CsvReader& row) const;
    void refuse_extra_cells(const CsvReader& row) const;

    std::optional<std::size_t> key_;
    bool lacks_keys_ = false; ///< on some rows
    std::optional<Amount> amount_;
    int size_ = 0;
    std::vector<bool> is_data_; ///< by line
    std::array<LeftOutRows, reasons> left_out_;
    std::map<std::size_t, FilledColumn> filled_;
    std::string empty_selection_;
    Remarks doubts_;
};

} // namespace takt
