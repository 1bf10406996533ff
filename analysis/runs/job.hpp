#pragma once

#include "scenarios/builders/scenario.hpp"
#include "sim/model/plan.hpp"
#include "sim/simulate.hpp"

#include <functional>

namespace takt {

/// What the runs of one case share.
struct Setup {
    std::shared_ptr<const Scenario> scenario;
    std::shared_ptr<const Plan> plan;
    Time warmup = 0;
    std::vector<Time> period_ends;
};

/// One run to be made.
struct Job {
    std::shared_ptr<const Setup> setup;
    std::int64_t run = 0; ///< its number in the results
    std::int64_t replication = 0;
    bool traced = false;
    bool excerpted = false;
};

/// What a caller's own code does in one run.
struct OwnCode {
    Policy* policy = nullptr; ///< in place of the scenario's
    OwnParts parts;
    Observer* observer = nullptr;
    std::function<std::vector<double>()> kpis; ///< those of an OwnKpis, asked for when the run is over
};

/// On the wall clock. The policies that take less time than reading the clock would are not timed.
struct DecisionTimes {
    std::int64_t decisions = 0;
    double seconds = 0;
    double longest = 0;
};

struct RunResult {
    std::string failure;           ///< why there is nothing else; empty for a run that finished
    std::vector<double> kpis;      ///< in the order of kpis()
    std::vector<double> series;    ///< for each period, its series_columns()
    std::vector<double> breakdown; ///< by items_of() the plant
    std::vector<double> overload;  ///< by option
    std::vector<double> delays;    ///< cars by bin of delay_bin_ends
    std::string excerpt;           ///< see Excerpt

    std::string outlook; ///< of a forecast; see Outlook
    double seconds = 0;  ///< on the wall clock
    DecisionTimes deciding;
};

/// What is kept for each period: the KPIs marked `in_series`, then `blocks_begun` and `down_s`.
const std::vector<std::string>& series_columns();

enum class TraceTable { cars, blocks, decisions, moves, deliveries };

/// Takes whole rows of a trace table.
using TraceSink = std::function<void(TraceTable, std::string_view)>;

/// Thrown by a progress function to give a run up. It is no std::exception, so nothing takes it for a failure.
struct Abandoned {};

/// What the simulator needs for one replication of a setup, which must outlive it.
RunSpec run_spec(const Setup& setup, std::int64_t replication, const OwnCode& own = {});

/// Every KPI of a run, its cost included, in the order of kpis().
std::vector<double> kpi_values(const Tally& counted, const Setup& setup, const std::vector<double>& own = {});

/// Makes the run. A plant that fails gives a result with `failure`; only Abandoned is thrown, and the
/// std::system_error of a trace that cannot be written.
RunResult run_job(const Job& job, const TraceSink& trace, const std::function<void(double)>& progress,
                  const OwnCode& own = {});

} // namespace takt
