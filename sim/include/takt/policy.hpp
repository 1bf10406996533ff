#pragma once

#include "takt/problem.hpp"

namespace takt {

/// What the plant knows as assembly is about to launch a car. It holds no future draw.
/// A body is named by its planned position, and is "free" when it is reachable and not blocked. At least one is.
class Launch {
public:
    /// The position to be filled, from 1.
    virtual std::int64_t position() const = 0;

    /// The highest planned position launched so far. A body planned before it has lost its place in the sequence.
    virtual std::int64_t highest_planned() const = 0;

    /// Whether there was a block, a release or a late body's arrival since the policy last chose.
    virtual bool after_event() const = 0;

    virtual std::int64_t first_free() const = 0;
    virtual bool is_free(std::int64_t planned) const = 0;

    /// Up to `most` free bodies, in planned order.
    virtual std::vector<Car> free_bodies(int most) const = 0;

    /// The violations that launching a car with these options would add.
    virtual int added_violations(OptionSet options) const = 0;

    /// The unblocked overdue bodies and the next `window`, waiting or on their way, with what the buffer can deliver.
    /// They stand in the order of carrying on, and up to `following` more are the problem's fixed end.
    virtual Problem problem(int window, int following) const = 0;

    /// Counts a call of a resequencer, and enters it in the trace.
    virtual void record(const Problem& problem, const Order& order) = 0;

protected:
    ~Launch() = default;
};

/// Picks the next car for assembly. One object serves one run.
class Policy {
public:
    virtual ~Policy() = default;

    /// The planned position of a free body; any other ends the run with a std::logic_error. Choosing a body can make
    /// blocks known, and the policy is then asked again for the same position.
    virtual std::int64_t choose(Launch& launch) = 0;
};

} // namespace takt
