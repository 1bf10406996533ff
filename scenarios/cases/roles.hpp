#pragma once

#include "scenarios/cases/scenario_reader.hpp"

#include <boost/json/value.hpp>

#include <span>

// What the keys' roles say of whole cases. Scenarios are given here as checked JSON.
namespace takt {

struct Difference {
    std::string key;
    Role role = Role::decision;

    bool is_outlay() const { return key == "costs.fixed" || key == "costs.capital"; }
};

/// The keys in which two scenarios differ. What only one has, or has as another `kind`, counts as one key.
std::vector<Difference> differences(const boost::json::value& one, const boost::json::value& other);

/// The places and parts that a scenario holds, in all.
double holding_of(const boost::json::value& scenario);

/// For each variant, its Case::what_if. Of those that take the same decisions, only the one nearest the scenario as
/// `given` is there to be chosen. Other circumstances at another outlay are bought, and so a decision.
std::vector<std::string> what_ifs(std::span<const Case> variants, const boost::json::value& given);

} // namespace takt
