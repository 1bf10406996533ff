#pragma once

#include "takt/policy.hpp"

#include <vector>

namespace takt {

/// A bank's rehearsal scores so many cars of a list. Ten fewer are launched, so that the last still have a choice.
inline constexpr std::size_t rehearsed_cars = 50;
/// Only its first launches are searched for in full. The others look too little ahead to be acted on.
inline constexpr std::size_t trusted_launches = 10;

/// A policy that plans a list of launches now and then, works it off, and steers a bank towards it.
class ListPolicy : public Policy {
public:
    /// The first free body of the list; with none there, the one that `continue` would launch.
    std::int64_t choose(Launch& launch) final;
    int choose_lane(const Bank& bank, const BankBody& /*body*/) final { return bank.usual_lane(list_); }
    std::optional<int> choose_return(const Bank& bank) final { return bank.usual_return(list_); }

protected:
    /// `leeway` is the positions by which a bank may leave the list to save a violation.
    explicit ListPolicy(double leeway) : leeway_(leeway) {}

    void set_leeway(double leeway) { leeway_ = leeway; }

    /// Planned positions, the next to be launched first.
    const std::vector<std::int64_t>& list() const { return list_; }
    /// Records the call, and takes `order` as the list.
    void replace_list(Launch& launch, const Problem& problem, const Order& order);

private:
    /// Whether it is time for a new list, though nothing has happened.
    virtual bool is_stale(const Launch& /*launch*/) const { return false; }
    virtual void plan(Launch& launch) = 0;

    double leeway_;
    std::vector<std::int64_t> list_;
    std::vector<std::int64_t> rehearsed_; ///< what a bank with a return lane can make of it
    std::int64_t chosen_ = 0;
    std::int64_t chosen_for_ = 0; ///< the position
};

} // namespace takt
