#pragma once

#include "analysis/results/case_runs.hpp"
#include "analysis/runs/executor.hpp"
#include "analysis/store/results_db.hpp"
#include "analysis/store/trace_folder.hpp"

#include <deque>

namespace takt {

/// Told the share done of the present stage, and what that stage is. It may throw to stop the work.
using Progress = std::function<void(double done, const std::string& stage)>;

/// The cases of one results folder. It makes only the runs that the store lacks, and stores each as it finishes.
/// What it does next depends on results alone, never on their timing, so every way of running gives the same runs.
class Campaign {
public:
    /// `traces` may be null. Planning uses `threads`.
    Campaign(ResultsDb& store, Executor& executor, const TraceFolder* traces, int threads, Progress progress);

    /// Returns the case's index. A case that is `shown` in the report keeps an excerpt of its first run.
    std::size_t add(Case definition, bool shown, std::int64_t first_replication = 1);

    /// Gives each case added since the last call its replications. So that they can be paired, all cases with one
    /// horizon get the same warm-up from `auto`, and cases with one baseline the same replications from a precision.
    void run();

    /// Makes the runs of a case that is not the campaign's, and stores none. It has the orders of the case `like`.
    void run_aside(CaseRuns& runs, std::size_t like);

    /// Gives one of its finished cases an excerpt if it has none, by making its first run again.
    void show(const CaseRuns& runs);

    const std::deque<CaseRuns>& cases() const { return cases_; }

    /// Ends the campaign's work, and saves a copy of every result.
    std::deque<CaseRuns> take_cases() { return std::move(cases_); }

    /// Of this command, not counting what was resumed.
    std::int64_t runs_made() const { return runs_made_; }
    double run_seconds() const { return run_seconds_; }
    double planning_seconds() const { return planning_seconds_; }

private:
    struct Work {
        bool shown = false;
        int wanted = 0; ///< replications
        std::shared_ptr<const Setup> setup;
    };

    void forget_untraced_runs();
    std::vector<std::size_t> unfinished() const;
    std::vector<std::int64_t> missing_replications(std::size_t id) const;
    std::shared_ptr<const Scenario> scenario_of(std::size_t id) const;
    void make_plans(const CaseList& cases);
    void find_warmups(const std::vector<std::size_t>& ids);
    void set_up(std::size_t id);
    std::vector<std::pair<std::size_t, std::int64_t>> mixed_runs(const std::vector<std::size_t>& ids) const;
    void make_runs(const std::vector<std::size_t>& ids);
    void execute(const std::vector<Job>& jobs, const char* noun,
                 const std::function<void(std::size_t, RunResult)>& take);
    bool want_more();

    ResultsDb& store_;
    Executor& executor_;
    const TraceFolder* traces_;
    int threads_;
    Progress progress_;
    std::deque<CaseRuns> cases_;
    std::vector<Work> work_; ///< by case
    std::size_t first_new_ = 0;
    std::map<std::shared_ptr<const OrdersSpec>, std::shared_ptr<const Plan>> plans_;
    std::map<Time, Time> found_warmups_; ///< by horizon
    std::int64_t runs_made_ = 0;
    double run_seconds_ = 0;
    double planning_seconds_ = 0;
};

} // namespace takt
