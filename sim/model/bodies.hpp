#pragma once

#include "sim/kernel/sliding_queue.hpp"
#include "sim/model/body.hpp"

#include <deque>
#include <memory>
#include <vector>

namespace takt {

using BodyQueue = SlidingQueue<Body*>;

/// Owns the orders and the bodies of a run. Each keeps its address until it is retired, and its memory is then used
/// again.
class Bodies {
public:
    explicit Bodies(const Plan& plan) : plan_(plan) {}

    const Plan& plan() const { return plan_; }

    /// A body for the next order of the plan.
    Body& start_next();
    /// The order at a planned position, made now if the body shop has not reached it; null once it is launched.
    CarOrder* find(std::int64_t planned);

    /// In planned order.
    const SlidingQueue<CarOrder*>& unlaunched() const { return unlaunched_; }
    /// The lowest planned position that is still to be launched.
    std::int64_t first_unlaunched() const { return unlaunched_.empty() ? made_ + 1 : unlaunched_.front()->planned; }
    /// Those that have entered the body shop and not yet left assembly, in the planned order of their orders.
    std::vector<const Body*> in_plant() const;

    void launch(CarOrder& order) { unlaunched_.remove(&order); }
    void retire(Body& body) {
        orders_.spare.push_back(body.order);
        bodies_.spare.push_back(&body);
    }

    /// For a plant that starts with bodies in it: one for the order planned there, which comes after all so far. The
    /// body shop goes on after it, and any that are passed over are left out.
    Body& start_at(std::int64_t planned);
    void pass_over_up_to(std::int64_t planned);

    /// Becomes a copy of another run's. Then adopt() turns a pointer to one of those into one to its copy here.
    void copy_state(const Bodies& other);
    void adopt(Body*& body) { body = body != nullptr ? &bodies_.all[body->index] : nullptr; }
    void adopt(CarOrder*& order) { order = order != nullptr ? &orders_.all[order->index] : nullptr; }
    template <typename Pointers>
    void adopt_all(Pointers& pointers) {
        for (auto& pointer : pointers) {
            adopt(pointer);
        }
    }

private:
    template <typename Item>
    struct Pool {
        std::deque<Item> all;
        std::vector<Item*> spare;

        /// As new. It is filled in place: copying in a value that was just built stalls the processor.
        Item& take() {
            if (spare.empty()) [[unlikely]] {
                spare.push_back(&all.emplace_back());
                spare.back()->index = static_cast<std::uint32_t>(all.size() - 1);
            }
            Item& item = *spare.back();
            spare.pop_back();
            const std::uint32_t index = item.index;
            new (&item) Item; // with () it would be filled with zeros first
            item.index = index;
            return item;
        }
    };

    CarOrder& make_order();

    const Plan& plan_;
    Pool<CarOrder> orders_;
    Pool<Body> bodies_;
    SlidingQueue<CarOrder*> unlaunched_;
    std::int64_t made_ = 0; ///< orders
    std::int64_t started_ = 0;
    std::size_t next_car_ = 0; ///< in the plan's cars
};

} // namespace takt
