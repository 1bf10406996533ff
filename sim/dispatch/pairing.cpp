#include "sim/dispatch/pairing.hpp"

#include <algorithm>
#include <map>

namespace takt {
namespace {

/// Where that rank stands in a sorted row, or would. Most are sought at one of its ends.
template <typename Row>
std::ptrdiff_t place_in(const Row& row, std::int64_t rank) {
    if (row.empty() || row.back().rank < rank) {
        return std::ssize(row);
    }
    if (rank <= row.front().rank) {
        return 0;
    }
    const auto* first = row.begin();
    for (std::size_t left = row.size(); left > 1; left -= left / 2) { // without a branch, which would be mispredicted
        first += first[left / 2].rank < rank ? left / 2 : 0;
    }
    return first + 1 - row.begin();
}

} // namespace

Pairing::Pairing(Traits traits, const Supply& supply, const Buffer& buffer, bool has_lanes, const Shop& paint)
    : supply_(supply), buffer_(buffer), paint_(paint), has_lanes_(has_lanes),
      all_alike_(!traits.colour && traits.options == 0) {
    std::map<std::pair<int, OptionSet>, std::size_t> known;
    for (const PlannedCar& car : supply.bodies.plan().cars) {
        likenesses_.push_back(
            known.try_emplace({traits.colour ? car.colour : 0, car.options & traits.options}, known.size())
                .first->second);
    }
    kinds_.resize(known.size());
}

void Pairing::line_up() {
    for (CarOrder* order : supply_.bodies.unlaunched()) {
        if (order->body != nullptr) {
            add(*order);
        }
    }
    for (const Access& access : buffer_.ways_out({})) {
        arrive(*access.body);
    }
    has_lanes_ ? rank_by_ways_out() : rank_the_queue();
    upsets_ = upsets();
}

[[gnu::noinline]] void Pairing::pair_afresh() {
    pair_the_unpaired();
    for (const Body* body : started_) {
        add(*body->order);
        pair_the_unpaired();
    }
    started_.clear();
    has_lanes_ ? rank_by_ways_out() : rank_the_queue();
    if (std::exchange(upsets_, upsets()) != upsets()) {
        rank_all_after_upset();
    }
    pair_the_unpaired();
}

[[gnu::noinline]] void Pairing::bind(CarOrder& order) {
    Alike& alike = kinds_[likeness(*order.car)];
    Body* best = has_lanes_ ? nullptr : reachable(order.planned);
    if (best == nullptr) {
        best = rank(*order.body) < out_of_reach ? order.body : alike.bodies.front().item;
    }
    pair(*best->order, *order.body, order.waiting);
    pair(order, *best, true);

    const std::ptrdiff_t order_at = place_in(alike.orders, rank(order));
    const std::ptrdiff_t body_at = place_in(alike.bodies, rank(*best));
    alike.orders.erase(alike.orders.begin() + order_at);
    alike.bodies.erase(alike.bodies.begin() + body_at);
    unpair(alike, std::min(order_at, body_at), std::max(order_at, body_at));
}

Body* Pairing::reachable(std::int64_t number) const {
    const std::span bodies = buffer_.reachable();
    const auto found =
        bodies.front()->number >= number ? bodies.begin() : std::ranges::lower_bound(bodies, number, {}, &Body::number);
    return found != bodies.end() && (*found)->number == number ? *found : nullptr;
}

/// With its body, as one that is not yet in the buffer.
void Pairing::add(CarOrder& order) {
    order_ranks_.resize(std::max<std::size_t>(order_ranks_.size(), order.index + 1));
    body_ranks_.resize(std::max<std::size_t>(body_ranks_.size(), order.body->index + 1));
    Alike& alike = kinds_[likeness(*order.car)];
    const std::ptrdiff_t order_at = place_in(alike.orders, rank(order) = rank_of(order));
    const std::ptrdiff_t body_at = place_in(alike.bodies, rank(*order.body) = rank_upstream(*order.body));
    alike.orders.insert(alike.orders.begin() + order_at, {rank(order), &order});
    alike.bodies.insert(alike.bodies.begin() + body_at, {rank(*order.body), order.body});
    unpair(alike, std::min(order_at, body_at), std::ssize(alike.orders));
}

template <typename Item>
void Pairing::move(Alike& alike, Row<Item>& row, const Item& item, Rank to) {
    if (rank(item) == to) {
        return;
    }
    const bool has_arrived = rank(item) >= upstream && to < upstream;
    auto* place = row.begin() + place_in(row, std::exchange(rank(item), to));
    const auto* const from = place;
    Item* const moved = place->item;
    for (; place != row.begin() && place[-1].rank > to; --place) {
        *place = place[-1];
    }
    for (; place + 1 != row.end() && place[1].rank < to; ++place) {
        *place = place[1];
    }
    *place = {to, moved};
    if (place != from || has_arrived) {
        unpair(alike, std::min(place - row.begin(), from - row.begin()),
               std::max(place - row.begin(), from - row.begin()) + 1);
    }
}

void Pairing::move(const Body& body, Rank to) {
    Alike& alike = kinds_[likeness(*body.built_as)];
    move(alike, alike.bodies, body, to);
}

void Pairing::rank_by_ways_out() {
    int ahead = 0;
    for (const Access& access : buffer_.ways_out({})) {
        ahead = std::max(access.earliest, access.behind != nullptr ? ahead + 1 : 0);
        move(*access.body, std::min<Rank>(ahead, upstream / out_of_reach - 1) * out_of_reach + access.body->number);
    }
    arrived_.clear();
}

/// Without lanes, bodies come within reach in the order of their arrival. So ways_out() need not be asked.
void Pairing::rank_the_queue() {
    for (; !queue_.empty() && reachable(queue_.front()->number) != nullptr; queue_.pop_front()) {
        move(*queue_.front(), queue_.front()->number);
    }
    for (Body* body : arrived_) {
        if (buffer_.reachable().back() == body || reachable(body->number) != nullptr) {
            move(*body, body->number);
        } else {
            move(*body, out_of_reach + ++queued_);
            queue_.push_back(body);
        }
    }
    arrived_.clear();
}

/// Some order has been blocked or released, or some body rejected.
void Pairing::rank_all_after_upset() {
    for (const CarOrder* order : supply_.bodies.unlaunched()) {
        if (order->body != nullptr && rank(*order) != rank_of(*order)) {
            Alike& alike = kinds_[likeness(*order->car)];
            move(alike, alike.orders, *order, rank_of(*order));
        }
        if (order->body != nullptr && order->body->rejections > 0 && rank(*order->body) >= upstream) {
            move(*order->body, rank_upstream(*order->body));
        }
    }
}

void Pairing::unpair(Alike& alike, std::ptrdiff_t from, std::ptrdiff_t to) {
    if (from == to) {
        return;
    }
    if (alike.unpaired_from == alike.unpaired_to) {
        unpaired_.push_back(&alike);
        alike.unpaired_from = from;
    }
    alike.unpaired_from = std::min(alike.unpaired_from, from);
    alike.unpaired_to = std::max(alike.unpaired_to, to);
}

void Pairing::pair_the_unpaired() {
    for (Alike* alike : unpaired_) {
        for (std::ptrdiff_t at = alike->unpaired_from; at < alike->unpaired_to; ++at) {
            const auto& [its_rank, body] = alike->bodies.begin()[at];
            pair(*alike->orders.begin()[at].item, *body, its_rank < upstream);
        }
        alike->unpaired_from = alike->unpaired_to = 0;
    }
    unpaired_.clear();
}

void Pairing::pair(CarOrder& order, Body& body, bool in_buffer) {
    order.body = &body;
    body.order = &order;
    supply_.ledger.set_waiting(order, in_buffer);
}

} // namespace takt
