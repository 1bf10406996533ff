#pragma once

#include "scenarios/tables/table_layout.hpp"
#include "scenarios/text/remarks.hpp"
#include "scenarios/workbooks/sheet_rows.hpp"

#include <filesystem>
#include <span>

namespace takt {

/// The first step in reading a table: the cells of a CSV file or of a workbook's sheet. A sheet becomes CSV with a line
/// for each row, so that one reader serves both and a line's number is the row's. There, text that could be taken for a
/// decimal number stands in quotes, and a number does not.
struct TableFile {
    std::string name; ///< for messages: "export.csv", or "export.xlsx[W10]"
    std::string text;
    TableLayout layout;
    std::optional<std::string> sheet; ///< none for a file of text
    SheetFacts facts;
    Remarks remarks;
};

/// Of a workbook it takes the layout's sheet, or else the first visible one with the most of the `wanted` headings;
/// when none is wanted, the first that looks most like a table. Throws an InputError.
TableFile read_table_file(const std::filesystem::path& file, const TableLayout& layout,
                          std::span<const std::string> wanted);

/// The same for bytes that are already in memory.
TableFile decode_table(const std::string& file, std::string bytes, const TableLayout& layout,
                       std::span<const std::string> wanted);

} // namespace takt
