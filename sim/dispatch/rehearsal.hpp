#pragma once

#include "sim/dispatch/bank_rules.hpp"
#include "sim/policies/list_policy.hpp"
#include "solver/rules/rule_counter.hpp"

namespace takt {

/// A bank that is being steered towards an order, at the moment of a launch.
struct RehearsalSpec {
    const BankLanes& bank;
    Time now;
    const Wanted& wanted;          ///< for a body of the order, its place there
    std::span<Body* const> coming; ///< no more than `rehearsed_cars`
    const RuleCounter& rules;      ///< as they stand

    double price; ///< of a violation, in positions of displacement from the order
};

/// Plays the next launches through on copies of the bank, with its own rules for lanes and returns, and a beam search
/// for the head to launch. Returns the cheapest launches as planned positions. There are fewer if the bank would stall.
std::vector<std::int64_t> rehearse(const RehearsalSpec& spec);

} // namespace takt
