#pragma once

#include "scenarios/keys/setting.hpp"

#include <string>
#include <vector>

namespace takt {

/// A scenario's prices.
struct Costs {
    struct OfKpi {
        std::size_t kpi = 0;
        double price = 0;
    };
    struct OfKey {
        std::string key;
        double units = 0; ///< the key's value in this case
        double price = 0;
    };

    std::string currency;
    double fixed = 0;
    std::vector<OfKpi> kpis;
    std::vector<OfKey> keys;
    double capital = 0;
    double years = 1; ///< over which the capital is spread

    double capital_a_year() const { return capital / years; }

    /// Of a run with these KPIs, in the order of kpis(), whose counted time goes so many times into a year.
    double total(const std::vector<double>& values, double times_a_year) const;
};

/// `root` is a checked scenario that has `costs`.
Costs build_costs(const Setting& root);

} // namespace takt
