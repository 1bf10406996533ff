#pragma once

#include "scenarios/keys/setting.hpp"

#include <span>

namespace takt {

/// A limit such as `in_sequence: ">= 95%"`, under `targets` or a tuning's `subject_to`.
struct KpiLimit {
    std::size_t kpi = 0; ///< its place in kpis()
    double value = 0;
    bool upper = true;
    bool strict = false;

    /// An unknown figure neither holds nor misses.
    bool holds(double figure) const;
    bool misses(double figure) const;

    /// ">= 95%"
    std::string text() const;
};

/// A value of the KPI that `setting` is named after, in any spelling that suits its unit.
double read_kpi_value(const Setting& setting, std::string_view text);

/// The same as it would be typed, with all its digits.
std::string typed_kpi_value(std::size_t kpi, double value);

KpiLimit read_limit(const Setting& setting);

/// The `targets` of ScenarioReader::experiment(). They are no key of a case, as no run depends on them.
/// Throws an InputError.
std::vector<KpiLimit> read_targets(const Node& experiment);

/// The names of the KPIs that miss their targets. `values` are in the order of kpis().
std::vector<std::string> missed_targets(std::span<const KpiLimit> targets, std::span<const double> values);

} // namespace takt
