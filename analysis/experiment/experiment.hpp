#pragma once

#include "analysis/campaign/campaign.hpp"
#include "analysis/results/outcome.hpp"
#include "analysis/runs/launch_list.hpp"
#include "analysis/store/results_folder.hpp"

namespace takt {

struct ExperimentOptions {
    std::filesystem::path out;
    ResultsFolder::Earlier earlier = ResultsFolder::Earlier::refuse;
    bool trace = false;
    int threads = 1;                        ///< for planning; the runs go to the executor
    std::string command;                    ///< for the record
    std::function<void()> accepted = [] {}; ///< called when the scenario is checked, before any run
    Progress progress = [](double, const std::string&) {};
    std::function<bool()> stopped; ///< asked while another program holds results.db
    Origin own_code;               ///< a checksum of each of the caller's KPIs
                                   /// Of a forecast. A caller with code of its own in the scenario must seat that.
    std::function<LaunchList(const Scenario&)> list_launches = [](const Scenario& scenario) {
        return launch_list(scenario);
    };
};

/// The reader's cases, once it is also known that their orders can be planned.
std::vector<Case> runnable_cases(ScenarioReader& reader);

// Each checks everything before it touches the folder, and then writes all of it. Runs that failed are in the outcome.

/// `takt run`
Outcome run_experiment(ScenarioReader& reader, Executor& executor, const ExperimentOptions& options);

/// `takt forecast`
Outcome forecast_experiment(ScenarioReader& reader, Executor& executor, const ExperimentOptions& options);

/// `takt tune`
Outcome tune_experiment(ScenarioReader& reader, Executor& executor, const ExperimentOptions& options);

/// `takt score`. It simulates nothing, so `trace` and `threads` play no part, and nothing is resumed.
Outcome score_experiment(ScenarioReader& reader, ExperimentOptions options);

} // namespace takt
