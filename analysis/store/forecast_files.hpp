#pragma once

#include "analysis/results/prospects.hpp"

#include <boost/json/object.hpp>

namespace takt {

/// A case's `forecast` in summary.json.
boost::json::object prospects_json(const Prospects& prospects, const Scenario& scenario);

/// The `forecast` at the top of summary.json.
boost::json::object forecast_json(const ForecastOutcome& forecast, const Cases& cases);

/// launch-list.csv and launch-list.xlsx. Returns why the workbook could not be written, which must not cost the
/// forecast.
std::string write_launch_list(const std::filesystem::path& folder, const LaunchList& list, const Scenario& scenario);

} // namespace takt
