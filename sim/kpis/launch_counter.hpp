#pragma once

#include "sim/kpis/reorder_counter.hpp"
#include "sim/kpis/tally.hpp"
#include "sim/kpis/turn_counter.hpp"
#include "sim/model/body.hpp"
#include "sim/model/plan.hpp"
#include "sim/model/plant.hpp"
#include "solver/model/cost.hpp"
#include "takt/policy.hpp"

namespace takt {

/// Counts the quality of the launched sequence as it grows, in O(rules) for each car and bounded memory.
class LaunchCounter {
public:
    /// A day is the positions that `plan` has for it.
    LaunchCounter(const Plant& plant, const Plan& plan);

    /// The order has its position and its slot. No car planned before `first_to_come` is still to be launched.
    void add(const CarOrder& order, std::int64_t first_to_come);
    /// Counts the cars that were launched before the run, in successive slots of which the last is `slot`.
    void add_history(const Plan& plan, std::span<const std::int64_t> launched, std::int64_t slot);

    std::int64_t launched() const { return launched_; }
    std::int64_t highest_planned() const { return turns_.highest_planned(); }
    std::int64_t last_slot() const { return last_slot_; }
    /// As they stand before the next launch.
    const RuleCounter& rules() const { return rules_; }
    const std::vector<Station>& stations() const { return stations_; }
    /// A problem with no cars yet, for the next launch.
    Problem next_problem() const;

    /// Assembly has let so many cycles go by since the last launch. Only forced rules need be told.
    void note_empty_cycles(std::int64_t cycles);

    void forget_extremes();
    void write_to(Tally& tally) const;

private:
    OptionSet& history(std::int64_t position) { return history_[position & (std::ssize(history_) - 1)]; }
    void load_stations(const CarOrder& order);

    RuleCounter rules_;
    std::vector<std::int64_t> violations_; ///< by rule
    std::vector<Station> stations_;
    std::vector<double> overloads_;  ///< by station
    std::vector<OptionSet> history_; ///< a ring by position; its size is a power of two
    std::int64_t reach_ = 0;         ///< of the rule that looks farthest back
    std::int64_t launched_ = 0;
    std::int64_t last_slot_ = 0;
    std::int64_t empty_cycles_ = 0; ///< since the last launch, as far as the rules have been told
    TurnCounter turns_;
    std::int64_t displacement_ = 0;
    std::int64_t blocked_ = 0;
    double blocked_wait_ = 0;
    std::int64_t substituted_ = 0;
    std::array<std::int64_t, delay_bin_ends.size() + 1> delays_{};
    std::int64_t max_delay_ = 0;
    ReorderCounter reorder_;
};

} // namespace takt
