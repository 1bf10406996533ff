#include "sim/simulate.hpp"

#include "sim/deadlock.hpp"
#include "sim/policies/policies.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace takt {
namespace {

/// Replications are substreams of one seed, and the plant and the policy substreams of a replication.
Random replication_stream(const RunSpec& spec) {
    return Random(spec.seed).keyed(spec.replication);
}

} // namespace

/// Takes a floor to the horizon, and tallies it on the way.
class RunUnderWay {
public:
    RunUnderWay(RunSpec spec, Policy& policy)
        : spec_(std::move(spec)),
          floor_({spec_.plant, spec_.plan, replication_stream(spec_).keyed(1), spec_.horizon, spec_.own}, policy,
                 spec_.observers, [this] { tell_progress(); }),
          at_warmup_(floor_.tally()), at_period_start_(at_warmup_), reached_(floor_.now()) {}

    Floor& floor() { return floor_; }
    RunTallies& tallies() { return tallies_; }

    /// Returns whether it has reached the horizon, which it has not when the policy pauses.
    bool go_on() {
        constexpr Time stops = 256; // for progress and the deadlock watch
        const Time stride = std::min(spec_.horizon / stops + 1, 10 * one_week);
        while (reached_ < spec_.horizon) {
            const std::size_t period = tallies_.periods.size();
            const Time next_period = period < spec_.period_ends.size() ? spec_.period_ends[period] : never;
            if (!floor_.run_until(std::min(
                    {reached_ + stride, reached_ < spec_.warmup ? spec_.warmup : never, next_period, spec_.horizon}))) {
                return false;
            }
            reached_ = floor_.now();
            if (reached_ == spec_.warmup) {
                floor_.forget_extremes();
                at_warmup_ = floor_.tally();
            }
            if (reached_ == next_period) {
                const Tally at_end = floor_.tally();
                tallies_.periods.push_back(at_end - std::exchange(at_period_start_, at_end));
            }
            watch_.check(floor_);
            tell_progress();
        }
        tallies_.counted = floor_.tally() - at_warmup_;
        floor_.dismiss_observers();
        watch_.check_at_end(floor_);
        return true;
    }

private:
    void tell_progress() const {
        if (spec_.progress) {
            spec_.progress(std::min(1.0, to_seconds(floor_.now() - spec_.plant.start->time) /
                                             to_seconds(spec_.horizon - spec_.plant.start->time)));
        }
    }

    RunSpec spec_;
    Floor floor_;
    DeadlockWatch watch_;
    RunTallies tallies_;
    Tally at_warmup_;
    Tally at_period_start_;
    Time reached_; ///< the last stop
};

std::unique_ptr<Policy> policy_for(const RunSpec& spec, const KindSpec& policy) {
    return make_policy(policy, replication_stream(spec).keyed(2));
}

RunTallies simulate(const RunSpec& spec, const KindSpec& policy) {
    return simulate(spec, *policy_for(spec, policy));
}

RunTallies simulate(const RunSpec& spec, Policy& policy) {
    RunUnderWay run(spec, policy);
    if (!run.go_on()) {
        throw std::logic_error(fmt::format("the policy chose the body planned at {}, which is not free", pause_here));
    }
    return std::move(run.tallies());
}

struct SteppedRun::State final : Policy {
    std::int64_t chosen = pause_here;
    RunUnderWay run;
    bool finished;

    explicit State(const RunSpec& spec) : run(spec, *this), finished(run.go_on()) {}
    std::int64_t choose(Launch& /*launch*/) override { return std::exchange(chosen, pause_here); }
};

SteppedRun::SteppedRun(const RunSpec& spec) : state_(std::make_unique<State>(spec)) {}
SteppedRun::~SteppedRun() = default;

bool SteppedRun::finished() const {
    return state_->finished;
}

Launch& SteppedRun::launch() {
    if (finished()) {
        throw std::logic_error("the run is finished");
    }
    return state_->run.floor().launch();
}

void SteppedRun::choose(std::int64_t planned) {
    if (!launch().is_free(planned)) {
        throw std::logic_error(fmt::format("the body planned at {} is not free", planned));
    }
    state_->chosen = planned;
    state_->finished = true; // should it throw, it cannot go on
    state_->finished = state_->run.go_on();
}

Launch* SteppedRun::next_beyond_horizon() {
    Floor& floor = state_->run.floor();
    return floor.run_until(floor.now() + 31 * one_day) ? nullptr : &floor.launch();
}

Tally SteppedRun::tally() const {
    return state_->run.floor().tally();
}

const RunTallies& SteppedRun::result() const {
    return state_->run.tallies();
}

} // namespace takt
