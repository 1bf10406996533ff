#pragma once

#include "analysis/store/database.hpp"

#include <boost/json/object.hpp>

namespace takt {

/// Adds to each of the page's cases what only results.db holds: its excerpt, its delays, and as means over its runs
/// the overload by option and the time series. A very large experiment keeps only the series of the excerpted cases.
void add_stored_details(const Database& database, boost::json::object& data);

} // namespace takt
