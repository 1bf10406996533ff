#pragma once

#include "scenarios/tables/csv_table.hpp"

namespace takt {

/// A table's amounts, when they are lengths of time such as a log's minutes. The table must outlive it.
class LengthColumn {
public:
    /// Where the amounts have no unit, a bare number is refused with `how_to_give_unit`.
    LengthColumn(const CsvTable& table, std::string how_to_give_unit);

    /// Nothing for an empty cell. Throws an InputError with no place.
    std::optional<double> seconds(const CsvReader& row) const;

    /// Warns of what was assumed: that cells such as 12:30 which make long stops are no minutes and seconds, or that a
    /// sheet's text has decimal points.
    void remark_on_doubts(Remarks& remarks) const;

private:
    const CsvTable* table_;
    std::size_t column_;
    std::string unit_;
    std::string how_to_give_unit_;
    DecimalMark decimals_;
};

/// Whether a cell is empty, or has what databases and people write for no value, or for an end that has not come.
bool is_blank(std::string_view cell);

} // namespace takt
