#pragma once

#include "analysis/results/finding.hpp"

// What can be said of a scenario without running it.
namespace takt {

/// The share of the ordered cars that carry each option.
std::vector<double> option_shares(const OrderBook& book);

/// A share over what the rule allows. Above 1, no sequence keeps the rule.
double option_load(double share, RatioRule rule);

/// What would make the scenario's results other than its author expects. `shares` are its option_shares().
Findings advise(const Scenario& scenario, const std::vector<double>& shares);
void advise_on_parts(const Scenario& scenario, const std::vector<double>& part_shares, Findings& advice);

} // namespace takt
