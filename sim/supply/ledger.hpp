#pragma once

#include "sim/kernel/event_queue.hpp"
#include "sim/kernel/level.hpp"
#include "sim/model/bodies.hpp"
#include "sim/model/observer.hpp"
#include "sim/supply/causes.hpp"

#include <map>

namespace takt {

/// What has happened since the policy last chose.
struct SupplyNews {
    bool block = false;
    bool release = false;
    bool late_body = false;

    bool any() const { return block || release || late_body; }
    std::string describe() const;
};

/// The blocks in force. Orders are blocked in holds, each of which ends as one; an order may be in several.
class Ledger {
public:
    /// Names a hold from its opening to its release.
    using Hold = std::int64_t;

    /// `causes` are what blocks are called in a trace.
    Ledger(const EventQueue& events, const Observers& observers, const std::vector<Cause>& causes)
        : events_(events), observers_(observers), causes_(causes) {}

    Hold open(int cause) { return holds_.emplace_hint(holds_.end(), ++opened_, Entry{cause})->first; }
    void block(Hold hold, CarOrder& order);
    void release(Hold hold);
    bool blocks_any(Hold hold) const { return !holds_.at(hold).orders.empty(); }
    /// Of the oldest hold that a blocked order is in.
    int cause_of(CarOrder& order) const;

    /// A body has entered the buffer before assembly.
    void arrive(const Body& body) {
        news_.late_body |= body.number < latest_arrived_;
        latest_arrived_ = std::max(latest_arrived_, body.number);
        set_waiting(*body.order, true);
    }

    /// Whether the order's body is now one in that buffer.
    void set_waiting(CarOrder& order, bool waiting) {
        if (order.blocked() && order.waiting != waiting) {
            order.waiting = true;
            count_waiting(order, waiting ? +1 : -1);
        }
        order.waiting = waiting;
    }

    /// A block that is still to come has been made known.
    void announce() { news_.block = true; }

    /// Tells the observers of the blocks that the horizon cut off.
    void report_open_blocks() const;

    const SupplyNews& news() const { return news_; }
    void clear_news() { news_ = {}; }

    Level& blocked_in_buffer() { return blocked_in_buffer_; }
    const Level& blocked_in_buffer() const { return blocked_in_buffer_; }
    std::int64_t blocks_begun() const { return blocks_begun_; }
    /// How often an order has become blocked or free.
    std::int64_t changes() const { return changes_; }

    void copy_state(const Ledger& other, Bodies& bodies);

private:
    struct Entry {
        int cause = 0;
        std::vector<std::pair<CarOrder*, Time>> orders; ///< each with the time from which it is blocked
    };

    void count_waiting(CarOrder& order, int change);
    void report(const Entry& hold, Time until) const;

    const EventQueue& events_;
    const Observers& observers_;
    const std::vector<Cause>& causes_;
    std::map<Hold, Entry> holds_;
    Hold opened_ = 0;
    SupplyNews news_;
    std::int64_t latest_arrived_ = 0;
    std::int64_t blocks_begun_ = 0;
    std::int64_t changes_ = 0;
    Level blocked_in_buffer_;
};

} // namespace takt
