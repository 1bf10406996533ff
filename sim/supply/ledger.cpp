#include "sim/supply/ledger.hpp"

#include <algorithm>
#include <tuple>

namespace takt {

std::string SupplyNews::describe() const {
    const std::string text =
        std::string(block ? "|block" : "") + (release ? "|release" : "") + (late_body ? "|late body" : "");
    return text.empty() ? "schedule" : text.substr(1);
}

void Ledger::block(Hold hold, CarOrder& order) {
    Entry& entry = holds_.at(hold);
    entry.orders.emplace_back(&order, events_.now());
    order.cause = order.blocked() ? -1 : entry.cause;
    order.was_blocked = true;
    ++blocks_begun_;
    if (order.blocks++ == 0) {
        news_.block = true;
        ++changes_;
        count_waiting(order, +1);
    }
}

void Ledger::release(Hold hold) {
    const Entry entry = std::move(holds_.extract(hold).mapped());
    for (const auto& [order, from] : entry.orders) {
        order->cause = -1;
        if (--order->blocks == 0) {
            news_.release = true;
            ++changes_;
            count_waiting(*order, -1);
        }
    }
    report(entry, events_.now());
}

int Ledger::cause_of(CarOrder& order) const {
    for (auto hold = holds_.begin(); order.cause < 0; ++hold) {
        const auto holds_it = [&](const auto& held) { return held.first == &order; };
        order.cause = std::ranges::any_of(hold->second.orders, holds_it) ? hold->second.cause : -1;
    }
    return order.cause;
}

void Ledger::copy_state(const Ledger& other, Bodies& bodies) {
    const auto state = [](auto& ledger) {
        return std::tie(ledger.holds_, ledger.opened_, ledger.news_, ledger.latest_arrived_, ledger.blocks_begun_,
                        ledger.changes_, ledger.blocked_in_buffer_);
    };
    state(*this) = state(other);
    for (auto& [hold, entry] : holds_) {
        std::ranges::for_each(entry.orders, [&](auto& held) { bodies.adopt(held.first); });
    }
}

void Ledger::report_open_blocks() const {
    for (const auto& [hold, entry] : holds_) {
        report(entry, never);
    }
}

void Ledger::count_waiting(CarOrder& order, int change) {
    if (order.waiting) {
        blocked_in_buffer_.add(change, events_.now());
        order.blocked_wait -=
            change * events_.now(); // each end less each start; it is read only when the order is free
    }
}

void Ledger::report(const Entry& hold, Time until) const {
    for (Observer* observer : observers_) {
        for (const auto& [order, from] : hold.orders) {
            observer->block(*order, from, until, causes_[hold.cause].in_trace);
        }
    }
}

} // namespace takt
