#pragma once

#include "sim/floor.hpp"

namespace takt {

/// One possible future of a run, from a choice on. It ends at the run's horizon, and needs only its plant and its plan.
class Fork final : private Policy {
public:
    /// `on_call` is as for a Floor.
    Fork(Launch& launch, std::uint64_t seed, std::function<void()> on_call);

    /// The choice at which it waits; null at the horizon, or once it has thrown.
    Launch* choice() { return waiting_ ? &floor_.launch() : nullptr; }

    /// Chooses a free body, and goes on to the next choice. Returns false if the body turned out to be blocked; its
    /// position then stays to be filled.
    bool launch(std::int64_t planned);

    /// Lets `policy` fill so many positions after those for which launch() was called.
    void run(std::int64_t launches, Policy& policy);

    /// Since the fork.
    Tally tally() const { return floor_.tally() - at_fork_; }

private:
    std::int64_t choose(Launch& launch) override;
    int choose_lane(const Bank& bank, const BankBody& body) override;
    std::optional<int> choose_return(const Bank& bank) override;
    void go_on();

    Floor floor_;
    Tally at_fork_;
    bool waiting_ = false;
    std::int64_t until_ = 0;   ///< the position at which it is to wait
    std::int64_t chosen_ = 0;  ///< the body of launch()
    Policy* policy_ = nullptr; ///< during run()
};

} // namespace takt
