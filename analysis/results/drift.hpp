#pragma once

#include "analysis/results/case_runs.hpp"

namespace takt {

/// Sets a case's `drifting` and `backlog_grows`, from the means of its watched KPIs in each counted period.
void judge_drift(CaseRuns& runs, const std::map<std::string, std::vector<double>>& series);

} // namespace takt
