#include "sim/simulate.hpp"

#include "sim/deadlock.hpp"
#include "sim/policies/policies.hpp"

namespace takt {
namespace {

/// Replications are substreams of one seed, and the plant and the policy substreams of a replication.
Random replication_stream(const RunSpec& spec) {
    return Random(spec.seed).keyed(spec.replication);
}

} // namespace

RunTallies simulate(const RunSpec& spec, const PolicySpec& policy) {
    return simulate(spec, *make_policy(policy, replication_stream(spec).keyed(2)));
}

RunTallies simulate(const RunSpec& spec, Policy& policy) {
    constexpr Time stops = 256; // for progress and the deadlock watch
    const Time stride = spec.horizon / stops + 1;

    Floor floor(spec.plant, spec.plan, policy, replication_stream(spec).keyed(1), spec.observers);
    DeadlockWatch watch;
    RunTallies tallies;
    Tally at_warmup = floor.tally();
    Tally at_period_start = at_warmup;
    auto period_end = spec.period_ends.begin();
    while (floor.now() < spec.horizon) {
        const Time next_period = period_end != spec.period_ends.end() ? *period_end : never;
        floor.run_until(std::min(
            {floor.now() + stride, floor.now() < spec.warmup ? spec.warmup : never, next_period, spec.horizon}));
        if (floor.now() == spec.warmup) {
            floor.forget_extremes();
            at_warmup = floor.tally();
        }
        if (floor.now() == next_period) {
            const Tally at_end = floor.tally();
            tallies.periods.push_back(at_end - std::exchange(at_period_start, at_end));
            ++period_end;
        }
        watch.check(floor);
        if (spec.progress) {
            spec.progress(to_seconds(floor.now()) / to_seconds(spec.horizon));
        }
    }
    tallies.counted = floor.tally() - at_warmup;
    floor.dismiss_observers();
    watch.check_at_end(floor);
    return tallies;
}

} // namespace takt
