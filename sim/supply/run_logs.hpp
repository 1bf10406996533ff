#pragma once

#include "sim/model/plant.hpp"
#include "solver/model/random.hpp"

#include <functional>

namespace takt {

inline const auto resample =
    Field<std::string>(Declared::Type::choice, "resample", "Days drawn from the log",
                       "`day` gives each simulated working day the rows of a random working day of the log")
        .among(std::array{std::pair("day", 0)})
        .as(Role::method);

/// Gives the rows of a disruption of the caller's own, by its place among the plant's.
using DrawLog = std::function<Log(std::size_t disruption, const Random& stream)>;

/// The log that each of the plant's disruptions replays in one run, or null. `streams` is keyed by disruption.
std::vector<std::shared_ptr<const Log>> logs_of_run(const Plant& plant, Time horizon, const Random& streams,
                                                    const DrawLog& draw_own);

/// Each working day up to the `horizon` gets the rows that start on one of the log's working days, at the same times of
/// day. Those days run from that of the first row to that of the last, and each begins with the earliest shift. A row
/// that is still open ends with its day.
Log resampled_by_day(const Log& log, const Calendar& calendar, Time horizon, const Random& stream);

} // namespace takt
