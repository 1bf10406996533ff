#pragma once

#include "analysis/score/missing_cars.hpp"
#include "analysis/score/sequence_score.hpp"
#include "analysis/score/stops.hpp"
#include "analysis/score/suppliers.hpp"
#include "scenarios/cases/kpi_limits.hpp"

namespace takt {

/// A week or a shift of a log.
struct Period {
    Shift span;                     ///< of a week, the `day` is its Monday
    bool partial = false;           ///< the log starts or ends within it
    std::int64_t unordered = 0;     ///< scans of cars that the orders lack
    std::vector<double> kpis;       ///< as in SequenceScore
    std::vector<double> violations; ///< by rule
    /// The targets that it meets, and those that it misses. One on a count is for a whole week, so anything less can
    /// only miss it by being over already.
    std::vector<KpiLimit> met;
    std::vector<KpiLimit> missed;

    double operator[](std::string_view kpi) const;
};

/// What a plant reports of a log, beyond its sequence. Times are those of `plant`.
struct Review {
    RealPlant plant;
    std::vector<KpiLimit> targets;
    Time log_zero = 0;          ///< from which LaunchedCar::time_s counts
    std::vector<Period> weeks;  ///< of ISO 8601; none unless the log is dated
    std::size_t last_week = 0;  ///< the one to report on: the last, unless that is partial and the one before is not
    std::vector<Period> shifts; ///< none unless it also has times of day, and the plant has shifts
    std::optional<Stops> stops; ///< none unless it has dates and times of day
    bool knows_losses = false;  ///< the scenario gives the cycle, and the working time is not a guess
    std::int64_t scans_outside = 0; ///< the working time, by more than a cycle
    MissingCars missing;
    std::vector<SupplierScore> suppliers;

    /// Not a number unless it `knows_losses`.
    double lost_in(const Stop& stop) const;
    /// Of a LaunchedCar::time_s.
    Time time_of(double time_s) const;
    /// Seconds since 1970 on the plant's clock, of a LaunchedCar::time_s.
    double clock_s(double time_s) const { return plant.clock_s(log_zero) + time_s; }
    /// An index into `weeks`.
    std::size_t week_at(Time time) const;
};

/// Gives the score its `review`, and the KPIs that need the clock. kpis() must hold log_kpi_names().
void review_score(SequenceScore& score, const Scenario& scenario, const ActualSequence& actual, RealPlant plant,
                  std::vector<KpiLimit> targets);

} // namespace takt
