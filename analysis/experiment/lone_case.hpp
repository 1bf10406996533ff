#pragma once

#include "analysis/runs/job.hpp"
#include "scenarios/cases/scenario_reader.hpp"

namespace takt {

/// Reads the one case that is left without `compare`, `sweep` and `tune`, plans its orders and settles its warm-up.
/// `progress` is told the share done of each stage, and may throw Abandoned.
/// `run_pilot` is for a caller with code of its own in the scenario.
Setup set_up_lone_case(ScenarioReader& reader, const std::function<void(double)>& progress = {},
                       const std::function<RunResult(const Job&)>& run_pilot = {});

/// run_spec() for a replication that a user has named. Throws std::invalid_argument for one below 1.
RunSpec users_run_spec(const Setup& setup, std::int64_t replication, const OwnCode& own = {});

} // namespace takt
