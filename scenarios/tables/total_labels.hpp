#pragma once

#include "scenarios/tables/csv_reader.hpp"

namespace takt {

/// Whether a cell starts or ends with a word such as "Total" or "Summe". "Total power failure" does too.
bool names_a_total(std::string_view cell);

/// Whether a row is one of sums by its words alone. Figures cannot show that of an average, or of a total of what takt
/// does not read. The table has so many `columns`, and `below_sums` says that the row above was such a row.
bool is_labelled_as_sums(const CsvReader& row, std::size_t columns, bool below_sums);

} // namespace takt
