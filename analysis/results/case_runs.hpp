#pragma once

#include "analysis/results/statistics.hpp"
#include "scenarios/cases/scenario_reader.hpp"

#include <deque>
#include <functional>
#include <limits>
#include <map>

namespace takt {

/// A case and what its runs have given so far.
struct CaseRuns {
    Case definition;
    std::int64_t first_replication = 1;
    std::int64_t first_run = 1;                       ///< the runs are numbered on from it
    std::optional<Time> warmup;                       ///< as run
    std::map<std::int64_t, std::vector<double>> kpis; ///< by replication; not a number where a run did not count one
    std::map<std::int64_t, std::string> failures;     ///< by replication
    bool backlog_grows = false;        ///< the overdue cars still get more, or later, at the end of the run
    std::vector<std::string> drifting; ///< the watched KPIs that have not settled by then
    bool tuned = false;                ///< it is a tuning's, and so known by its values alone
    /// By replication, a figure for each of items_of() the plant. An earlier release's runs have none.
    std::map<std::int64_t, std::vector<double>> breakdowns;

    std::int64_t run_number(std::int64_t replication) const { return first_run + replication - first_replication; }

    /// It launched cars, and no run failed.
    bool complete() const { return failures.empty() && (*this)["launched"] > 0; }
    /// It has several runs, and no chance told them apart.
    bool all_the_same() const;
    bool has_rules() const { return !definition.scenario.plant.rules.empty(); }

    /// The time from the warm-up to the horizon: all of it, and that in which a shop works.
    Time counted_time() const { return definition.scenario.horizon - warmup.value_or(0); }
    Time working_time(ShopId shop = assembly_shop) const;

    /// Over the first so many replications, by default all.
    Estimate mean(std::size_t kpi, std::int64_t replications = std::numeric_limits<int>::max()) const;
    /// Of one of items_of() the plant.
    Estimate mean_of_item(std::size_t item) const;
    /// The bare mean of the KPI with this name.
    double operator[](std::string_view kpi) const;
    /// This case less the other, paired by replication. It is unknown for a total over another working time, unless it
    /// counts the cars built in the same stretch of the calendar.
    Estimate less(const CaseRuns& other, std::size_t kpi) const;

    /// "disruptions.0.rate=5%, policy.alpha=0.3", or only those that are `wanted`.
    std::string factors_text(const std::function<bool(const Factor&)>& wanted = {}) const;

    /// "vns at disruptions.0.rate=5%"
    std::string label() const;

    /// The variant's name, marked off so that in a sentence it does not pass for a word or a figure.
    std::string spoken_name() const;

    /// Empty without `costs`.
    std::string currency() const;

    /// The seconds from one launch to the next, which turn positions into time.
    double takt() const { return definition.scenario.plant.shops[assembly_shop].takt(); }
};

using Cases = std::deque<CaseRuns>;
using CaseIds = std::vector<std::size_t>;
using CaseList = std::vector<const CaseRuns*>;

CaseIds all_ids(const Cases& cases);
CaseList listed_cases(const Cases& cases, const CaseIds& ids);

/// How many cases are compared with a baseline. A difference gets its star only when it stands out among so many.
std::size_t baseline_comparisons(const Cases& cases);

/// Whether their totals can be compared.
bool same_working_time(const CaseList& cases);

} // namespace takt
