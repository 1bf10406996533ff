#pragma once

#include "scenarios/logs/disruption_log.hpp"

// Warnings of rows that are read by the rules, but may not have been meant so.
namespace takt {

/// For a replay with a `shop`, whose rows all hold that shop down whatever they say.
void warn_of_other_subjects(const CsvTable& table, ShopId shop, Remarks& remarks);

/// For stops with lengths that all start at 00:00. Throws an InputError when short ones would lie on top of each other.
void doubt_stops_at_midnight(DisruptionLog& log, const std::string& file);

inline constexpr const char* no_time_of_day_advice = "For stops with no time of day, `lengths: working` lays each "
                                                     "date's stops end to end from the start of its work, and "
                                                     "`lengths: calendar` starts each at 00:00";

/// For times of day beside dates: rows that are in order but for passing midnight on one date.
void warn_of_production_days(DisruptionLog& log, const std::string& file);

} // namespace takt
