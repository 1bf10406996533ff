#pragma once

#include "scenarios/tables/table_file.hpp"
#include "sim/model/parts.hpp"

namespace takt {

/// The deliveries of a table, as they stand in it.
struct TruckLog {
    std::string file;
    bool names_parts = false;
    std::map<std::string, std::vector<ListedTruck>> by_part; ///< by folded() name; all under "" unless it `names_parts`
    Remarks remarks;
};

/// Reads a table with the columns `at` and `quantity`, and maybe `date` and `part`. Time zero is as for any log. A row
/// for none of the `parts` is left out with a warning. Throws an InputError with all mistakes.
TruckLog parse_truck_log(const TableFile& file, std::optional<int> start, std::span<const std::string> parts);

} // namespace takt
