#pragma once

#include "analysis/results/outcome.hpp"

namespace takt {

/// For a few variants, a row for each headline KPI; for a sweep or many variants, a row for each case.
std::string run_table(const Outcome& outcome);

/// A row for each case: when the line stops, and what it launches.
std::string forecast_table(const Outcome& outcome);

/// The trials, and the winner on fresh replications.
std::string tune_table(const Outcome& outcome);

/// The KPIs that a real sequence has.
std::string score_table(const Outcome& outcome);

} // namespace takt
