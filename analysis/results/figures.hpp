#pragma once

#include "analysis/results/statistics.hpp"
#include "sim/kpis/kpis.hpp"

// KPIs as people read them: three or so digits, shares in percent, and long times in minutes or hours.
namespace takt {

/// With so many decimals, or more where it would else read as 0: "12", "0.25", "0.0004".
std::string fixed_figure(double value, int decimals);

/// A unit for some values of one KPI.
struct ShownUnit {
    std::string name;
    double scale = 1; ///< from the KPI's own unit
    int decimals = 0;

    /// One that suits values up to `largest`. Money is in `currency`, if that is known.
    ShownUnit(const Kpi& kpi, double largest, const std::string& currency = "");

    std::string figure(double value) const;

    /// "33.0 ± 0.8", or the mean alone when there is no interval.
    std::string figure(const Estimate& estimate) const;

    /// The same with a sign.
    std::string difference(const Estimate& estimate) const;
};

/// "90.1%", "5.58". Beside a `limit`, it has decimals enough that it does not read as equal unless it is.
std::string figure_of(const Kpi& kpi, double value, std::optional<double> limit = std::nullopt);

/// To three digits: "1.24 million EUR", "38,500 EUR", "0.0213 EUR".
std::string money(double amount, const std::string& currency);

} // namespace takt
