#pragma once

#include "sim/kernel/work_clock.hpp"
#include "sim/model/bodies.hpp"
#include "sim/model/kinds.hpp"
#include "sim/supply/ledger.hpp"

#include <memory>
#include <optional>

namespace takt {

/// What a disruption acts on.
struct Supply {
    const Plant& plant;
    EventQueue& events;
    const WorkClock& assembly_clock;
    Bodies& bodies;
    Ledger& ledger;
    const Observers& observers;
    int cause = 0;            ///< of its blocks, as an index into causes_of()
    const Log* log = nullptr; ///< the rows that it replays in this run, if it does
};

/// What the plant has been told of one block, in assembly's working time from now.
struct Forecast {
    Time starts_in = 0; ///< 0 when it is in force, or no launch can come before it
    std::optional<Time> ends_in;
    Time doubt = 0; ///< the standard deviation of `ends_in`
};

/// A source of blocks. It is told of what happens to orders, and wakes itself through the event queue.
class Disruption : public Actor {
public:
    /// The order's own body has entered the body shop.
    virtual void started(CarOrder& /*order*/) {}
    /// The order has been `called`: its body has entered the buffer before assembly, or it may take another's.
    virtual void called(CarOrder& /*order*/) {}
    /// Assembly is about to fill `position`. May be told more than once.
    virtual void before_launch(std::int64_t /*position*/) {}
    /// The policy has chosen `order`. Returns whether that made new blocks known, so that it must choose again.
    virtual bool chosen(const CarOrder& /*order*/) { return false; }
    virtual void launched(CarOrder& /*order*/) {}
    /// Assembly has found no body to launch.
    virtual void starved() {}

    /// Its next known block of an order, when assembly is about to fill `position`. Asking changes nothing.
    virtual std::optional<Forecast> forecast(const CarOrder& order, std::int64_t position) const = 0;
    /// Takes on the state of its twin in another run of the same plant.
    virtual void copy_state(const Disruption& other) = 0;
    /// Makes such a copy forget all that forecast() would not tell at `position`. Its events are withdrawn.
    virtual void redraw(const Random& stream, std::int64_t position) = 0;
    /// Of one that replays a log: the rows that the plant knows of, and those of `fresh` for the time after. Without
    /// `fresh`, rows are drawn from the days that are over.
    virtual std::shared_ptr<const Log> log_of_fork(const Log* /*fresh*/, const Random& /*stream*/,
                                                   Time /*horizon*/) const {
        return nullptr;
    }

    /// Of a log that it replays: the rows so far that held something up in working time.
    virtual std::int64_t log_rows_applied() const { return 0; }
};

/// Those of Plant::disruptions, and then the Stockroom if a part has a stock.
using Disruptions = std::vector<std::unique_ptr<Disruption>>;

struct DisruptionKind : Kind {
    std::unique_ptr<Disruption> (*make)(const Settings&, const Supply&, const Random& stream);
    /// The bodies that it blocks at once, on average, given each option's share of the cars and assembly's cycle.
    double (*blocked_at_once)(const Settings&, const std::vector<double>& shares, double cycle) = nullptr;
    bool has_own_log = false; ///< it replays what OwnParts::draw_log gives
};

template <typename Made>
std::unique_ptr<Disruption> make_disruption(const Settings& settings, const Supply& supply, const Random& stream) {
    return std::make_unique<Made>(settings, supply, stream);
}

/// Each has the settings of Foresight beside its own.
const std::vector<DisruptionKind>& disruption_kinds();

/// As add_policy_kind().
bool add_disruption_kind(DisruptionKind (*declare)());

DisruptionKind replay_kind();

} // namespace takt
