#pragma once

#include "sim/kpis/tally.hpp"
#include "sim/model/observer.hpp"
#include "sim/own_parts.hpp"
#include "takt/policy.hpp"

#include <functional>
#include <memory>

namespace takt {

struct RunSpec {
    const Plant& plant;
    const Plan& plan;
    std::uint64_t seed = 1;
    std::uint64_t replication = 1;
    Time warmup = 0;
    Time horizon = 0;
    std::vector<Time>
        period_ends; ///< of the time series, rising, after the start and none past the horizon; may be empty
    Observers observers;
    /// Told the share of the horizon that is done, now and then. It may throw to give the run up.
    std::function<void(double)> progress;
    OwnParts own;
};

struct RunTallies {
    Tally counted; ///< from the warm-up to the horizon
    std::vector<Tally> periods;
};

/// A new policy of that kind, with the run's random numbers.
std::unique_ptr<Policy> policy_for(const RunSpec& spec, const KindSpec& policy);

/// One run, a pure function of its arguments. Throws a std::runtime_error when the plant deadlocks.
RunTallies simulate(const RunSpec& spec, const KindSpec& policy);
/// The same under a policy of the caller's.
RunTallies simulate(const RunSpec& spec, Policy& policy);

/// The same run, for a caller that makes each choice of a launch between its own steps. A bank steers as for
/// `continue`.
class SteppedRun {
public:
    /// Runs up to the first choice. The spec's plant and plan must outlive it.
    explicit SteppedRun(const RunSpec& spec);
    ~SteppedRun();

    bool finished() const;
    /// What there is to choose from, until it is finished.
    Launch& launch();
    /// Runs on to the next choice. That is for the same position when this one has made blocks known, as for a Policy.
    /// Throws std::logic_error, and changes nothing, for a body that is not free.
    void choose(std::int64_t planned);
    /// From time zero to now.
    Tally tally() const;
    /// Once it is finished.
    const RunTallies& result() const;
    /// Once it is finished: the first choice after the horizon, to be looked at. Null if none comes within a month.
    Launch* next_beyond_horizon();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace takt
