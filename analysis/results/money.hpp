#pragma once

#include "analysis/results/case_runs.hpp"

// What a case costs, by cause, for a car and for a year, and how much that hangs on each price.
namespace takt {

/// The fixed amount, the capital, a priced key or a priced KPI, and what it comes to in the counted time.
struct CostCause {
    std::string name; ///< `fixed`, `capital`, a dotted key or a KPI
    double price = 0;
    double units = 0; ///< their mean over the runs
    Estimate amount;
};

/// They add up to the KPI `cost`. The case must have `costs`.
std::vector<CostCause> cost_causes(const CaseRuns& runs);

/// Whether all these cases have `costs` in one currency, so that money can decide among them.
bool priced_alike(const CaseList& cases);

/// Whether any of the space-separated `kpi_names` has a price other than 0.
bool has_price(const CaseRuns& runs, std::string_view kpi_names);

/// Whether `runs` builds fewer cars than `rival` in no less working time, and pays nothing for most of them. A price on
/// `lost_launches` covers only the cars that blocks cost, and not those lost to breakdowns or a slow cycle.
bool saves_by_building_less(const CaseRuns& runs, const CaseRuns& rival);

/// Assembly's working time in a week without a holiday or a special shift.
Time ordinary_week(const CaseRuns& runs);

/// How many times the counted time goes into a year.
double stretches_in_a_year(const CaseRuns& runs);

Estimate cost_per_year(const CaseRuns& runs);

/// The cost of all the runs over all the cars that they completed.
Estimate cost_per_car(const CaseRuns& runs);

/// What `runs` saves against `other`, paired by replication: for each car, or else in a year.
Estimate saving(const CaseRuns& runs, const CaseRuns& other, bool per_car);

/// The extra capital of one case, over what it saves in a year before capital.
struct Payback {
    const CaseRuns* investor = nullptr;
    double capital = 0;
    double years = 0; ///< not a number for never
    double low = 0;   ///< the ends of a 95 % interval; likewise, and with a single replication
    double high = 0;
};

/// Of whichever has more capital; none where they have the same.
std::optional<Payback> payback(const CaseRuns& one, const CaseRuns& other, bool per_car);

/// The range in which one price may move, all others held, while the cheapest case stays the cheapest.
struct PriceRange {
    struct End {
        double price = 0;
        const CaseRuns* rival = nullptr; ///< the case that is cheaper beyond it
    };

    std::string name; ///< as in CostCause; `fixed` and `capital` are the cheapest case's own
    double price = 0;
    std::optional<End> least; ///< none where the price would have to change its sign
    std::optional<End> most;
};

/// By the means, for the fixed amount and for each price that all the `cases` share.
std::vector<PriceRange> price_ranges(const CaseRuns& cheapest, const CaseList& cases, bool per_car);

} // namespace takt
