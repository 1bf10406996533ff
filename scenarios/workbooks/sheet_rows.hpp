#pragma once

#include "scenarios/workbooks/number_format.hpp"
#include "scenarios/workbooks/package.hpp"

#include <functional>
#include <map>
#include <span>
#include <vector>

namespace takt {

/// Stands for a formula that was saved without its result, as scripts do.
inline constexpr std::string_view uncalculated_formula = "#FORMULA!";

/// What the cells of all sheets refer to.
struct SharedCellData {
    std::string strings;                          ///< end to end
    std::vector<std::uint32_t> string_ends = {0}; ///< string k is from the k-th to the next
    std::vector<NumberFormat> formats;            ///< by style
    bool days_from_1904 = false;
    bool calculates_on_load = false; ///< then a formula's stored value may be a mere placeholder
};

/// A cell that is merged with those below it.
struct TallCell {
    int row = 0; ///< from 1
    int last_row = 0;
    int column = 0; ///< from 0
};

/// What is known of a sheet only once it has been read.
struct SheetFacts {
    std::vector<TallCell> tall_cells;
    int hidden_rows = 0;
    /// By column, the first row of formulas that are to be calculated on opening, and all store 0 or nothing till then.
    std::map<int, int> placeholders;
};

struct SheetCell {
    std::string text;
    bool is_number = false;
};

/// Given each row that has anything in it, up to its last such cell, and in rising order. Returns whether to go on.
using RowListener = std::function<bool(int row, std::span<const SheetCell> cells)>;

/// Reads the sheet in `part`. Each of `tall_cells` is repeated in all the rows that it covers.
SheetFacts read_sheet_rows(const Package& package, const std::string& part, const SharedCellData& shared,
                           std::vector<TallCell> tall_cells, const RowListener& listener);

} // namespace takt
