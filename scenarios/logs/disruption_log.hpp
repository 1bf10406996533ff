#pragma once

#include "scenarios/logs/log_clock.hpp"
#include "scenarios/tables/table_file.hpp"
#include "sim/model/plant.hpp"

namespace takt {

/// One row of a plant's log: the car `id` or every car with `option` is blocked, or else `shop` is down.
struct LogRow {
    double from_s = 0;             ///< calendar time from the start of the run
    std::optional<double> until_s; ///< none for a stop that is still open
    std::string id;
    std::string option;
    int line = 0;
    std::optional<ShopId> shop;

    bool operator==(const LogRow&) const = default;
};

struct DisruptionLog {
    std::vector<LogRow> rows; ///< in the file's order
    std::optional<int> start; ///< the day of time zero, when the times are dates
    Remarks remarks;
};

/// Reads a log with the columns `from`, `until` or a length, and `id`, `option` or `shop`; with `shop` given here,
/// every row is that shop's. Times are durations from the start of the run, or dates and times, or times of day beside
/// a `date`. Throws an InputError with all mistakes.
DisruptionLog parse_disruption_log(const TableFile& file, const TimeZero& zero = {}, std::optional<ShopId> shop = {});

/// Completes the log's reading, once no more rows will be left out.
void describe_stops(DisruptionLog& log);

} // namespace takt
