#pragma once

#include "analysis/experiment/outcome.hpp"

namespace takt {

/// `command` is what the user typed, ready for a shell.
void write_summary(const std::filesystem::path& file, const Outcome& outcome, const std::string& command);

void write_runs_csv(const std::filesystem::path& file, const std::deque<CaseRuns>& cases);

} // namespace takt
