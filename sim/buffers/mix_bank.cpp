#include "sim/buffers/buffer.hpp"

#include <tuple>

namespace takt {
namespace {

/// Parallel lanes that share the capacity evenly. Only the head of each is reachable.
class MixBank final : public Buffer {
public:
    MixBank(int capacity, int lanes) : Buffer(capacity) {
        for (int lane = 0; lane < lanes; ++lane) {
            lanes_.emplace_back((capacity + lane) / lanes);
        }
    }

    /// A body that is still coming has no lane yet, so nothing can be promised of it.
    std::vector<Access> outlook(std::span<const Body* const> /*coming*/) const override {
        std::vector<Access> all;
        for (const BodyQueue& lane : lanes_) {
            const Body* ahead = nullptr;
            for (const Body* body : lane) {
                all.push_back({.body = body, .behind = std::exchange(ahead, body)});
            }
        }
        return all;
    }

private:
    /// A free body avoids a lane with a blocked body in it, and a blocked one seeks such a lane, so that few lanes are
    /// stopped. Then comes a lane that stays in planned order, and then the shortest, which keeps most heads to choose.
    void store(Body& body) override {
        const auto drawbacks = [&](const BodyQueue& lane) {
            const bool stopped = std::any_of(lane.begin(), lane.end(), std::mem_fn(&Body::blocked));
            const bool out_of_order = !lane.empty() && lane.back()->planned > body.planned;
            return std::tuple(lane.full(), stopped != body.blocked(), out_of_order, lane.size());
        };
        BodyQueue& lane = *std::ranges::min_element(lanes_, {}, drawbacks);
        if (lane.empty()) {
            make_reachable(body);
        }
        lane.push_back(&body);
    }

    void close_up(const Body& gone) override {
        const auto led_by_it = [&](const BodyQueue& lane) { return !lane.empty() && lane.front() == &gone; };
        BodyQueue& lane = *std::ranges::find_if(lanes_, led_by_it);
        lane.pop_front();
        if (!lane.empty()) {
            make_reachable(*lane.front());
        }
    }

    std::vector<BodyQueue> lanes_;
};

} // namespace

std::unique_ptr<Buffer> make_mix_bank(const BufferSpec& spec) {
    return std::make_unique<MixBank>(spec.capacity, spec.lanes);
}

} // namespace takt
