#include "sim/dispatch/pairing.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <tuple>

namespace takt {

namespace {

constexpr int upstream = std::numeric_limits<int>::max() - 1; ///< as a rank; one in repair comes after these

} // namespace

Pairing::Pairing(Traits traits, const Supply& supply, const Buffer& buffer)
    : supply_(supply), buffer_(buffer), all_alike_(!traits.colour && traits.options == 0) {
    std::map<std::pair<int, OptionSet>, std::size_t> known;
    for (const PlannedCar& car : supply.bodies.plan().cars) {
        likenesses_.push_back(
            known.try_emplace({traits.colour ? car.colour : 0, car.options & traits.options}, known.size())
                .first->second);
    }
    unpaired_.resize(known.size());
}

void Pairing::rank_bodies() {
    ranked_.clear();
    for (const Access& access : buffer_.ways_out({})) {
        const int after_the_one_ahead = access.behind != nullptr ? ranked_.back().rank.first + 1 : 0;
        ranked_.push_back({{std::max(access.earliest, after_the_one_ahead), access.body->number}, access.body});
    }
    const auto sort_from = [&](std::ptrdiff_t first) {
        if (const auto some = std::span(ranked_).subspan(first); !std::ranges::is_sorted(some, {}, &Ranked::rank)) {
            std::ranges::sort(some, {}, &Ranked::rank);
        }
    };
    sort_from(0);
    const auto in_buffer = std::ssize(ranked_);
    for (const CarOrder* order : supply_.bodies.unlaunched()) {
        if (Body* body = order->body; body != nullptr && !order->waiting) {
            ranked_.push_back({{upstream + (body->rejections > 0 ? 1 : 0), body->number}, body});
        }
    }
    sort_from(in_buffer);
}

[[gnu::noinline]] void Pairing::pair_afresh() {
    rank_bodies();
    const auto orders = std::span(supply_.bodies.unlaunched().begin(), supply_.bodies.unlaunched().end());
    for (const bool blocked : {true, false}) {
        for (std::size_t at = orders.size(); at-- > 0;) {
            if (CarOrder* order = orders[at]; order->body != nullptr && order->blocked() == blocked) {
                unpaired_[likeness(*order->car)].push_back(order);
            }
        }
    }
    for (const auto& [rank, body] : ranked_) {
        std::vector<CarOrder*>& alike = unpaired_[likeness(*body->built_as)];
        pair(*alike.back(), *body, rank.first < upstream);
        alike.pop_back();
    }
}

[[gnu::noinline]] void Pairing::look_for_free_orders() {
    pair_afresh();
    std::vector<bool> within_reach(unpaired_.size());
    for (const Body* body : buffer_.reachable()) {
        within_reach[likeness(*body->built_as)] = true;
    }
    free_orders_.clear();
    for (CarOrder* order : supply_.bodies.unlaunched()) {
        if (order->body != nullptr && !order->blocked() && within_reach[likeness(*order->car)]) {
            free_orders_.push_back(order);
        }
    }
}

[[gnu::noinline]] void Pairing::bind(CarOrder& order, bool prefer_own) {
    const auto drawbacks = [&](const Body* body) {
        return std::tuple(likeness(*body->built_as) != likeness(*order.car),
                          prefer_own && body->number != order.planned, body != order.body);
    };
    Body& best =
        **std::min_element(buffer_.reachable().begin(), buffer_.reachable().end(),
                           [&](const Body* one, const Body* other) { return drawbacks(one) < drawbacks(other); });
    pair(*best.order, *order.body, order.waiting);
    pair(order, best, true);
}

void Pairing::pair(CarOrder& order, Body& body, bool in_buffer) {
    order.body = &body;
    body.order = &order;
    supply_.ledger.set_waiting(order, in_buffer);
}

} // namespace takt
