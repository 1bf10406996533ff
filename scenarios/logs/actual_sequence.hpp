#pragma once

#include "scenarios/tables/table_file.hpp"

namespace takt {

struct ActualLaunch {
    std::string id;
    int line = 0;
    /// From time zero on the plant's clock, and negative before it. It never falls: while the clock repeats an hour, it
    /// stands still. All launches have one, or none has.
    std::optional<double> time_s;
    /// `time_s` less the true instant, but for a constant. It differs on the two sides of a change of the clocks.
    double ahead_s = 0;
    int file = 0; ///< an index into ActualSequence::files

    bool operator==(const ActualLaunch&) const = default;
};

/// The order in which a plant really launched its cars.
struct ActualSequence {
    std::string file;                   ///< for messages, with its sheet
    std::vector<ActualLaunch> launches; ///< in launch order, each id once; never empty
    std::optional<int> start;           ///< the day of time zero, when the times are dates
    Remarks remarks;
    std::vector<std::string> files; ///< of a log in several; else empty

    /// The file that a message must name beside the launch's line; empty where `file` says it.
    std::string file_of(const ActualLaunch& launch) const { return files.empty() ? "" : files[launch.file]; }
};

/// Reads a table with the column `id`, and with `time` (and `date`) when its rows are not in launch order. `time` may
/// also hold running numbers. Time zero is 00:00 on the day `start`, or else on the Monday of the earliest row's week.
/// Throws an InputError with all mistakes.
ActualSequence parse_actual_sequence(const TableFile& file, std::optional<int> start);

/// The same of one log in several tables, which may overlap or be empty. Dated ones may be given in any order.
ActualSequence parse_actual_sequence(std::vector<TableFile> files, std::optional<int> start);

} // namespace takt
