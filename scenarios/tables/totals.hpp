#pragma once

#include "scenarios/tables/csv_table.hpp"

namespace takt {

struct TotalRow {
    int line = 0;
    std::string label;
    bool is_sure = true; ///< or else it may as well be a real row
};

/// The totals, subtotals and groups' own rows among the table's rows of data, in order. Such a row has gaps where the
/// others have none, and adds up the rows above or below it. `key` is the column of the kind's key.
std::vector<TotalRow> find_totals(const CsvTable& table, const TableKind& kind, std::optional<std::size_t> key);

} // namespace takt
