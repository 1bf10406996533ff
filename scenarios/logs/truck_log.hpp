#pragma once

#include "scenarios/tables/table_file.hpp"
#include "sim/model/parts.hpp"

namespace takt {

/// A delivery whose table says when it was due. Its times are seconds since 1970 on the plant's clock.
struct DueTruck {
    double due_s = 0;
    std::optional<double> arrived_s; ///< none while it has not come
    double grace_s = 0;              ///< a truck that is due on a date has all of that day
};

/// The deliveries of a table, as they stand in it.
struct TruckLog {
    std::string file;
    bool names_parts = false;
    std::map<std::string, std::vector<ListedTruck>> by_part; ///< by folded() name; all under "" unless it `names_parts`
    Remarks remarks;
    std::map<std::string, std::vector<DueTruck>> due; ///< likewise, if they were asked for
};

/// Reads a table with the columns `at` and `quantity`, and maybe `date`, `part` and `due`. Time zero is as for any log.
/// A row for none of the `parts` is left out with a warning. Throws an InputError with all mistakes.
TruckLog parse_truck_log(const TableFile& file, std::optional<int> start, std::span<const std::string> parts,
                         bool with_due = false);

} // namespace takt
