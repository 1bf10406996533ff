#include "sim/supply/ledger.hpp"

namespace takt {

std::string SupplyNews::describe() const {
    const std::string text =
        std::string(block ? "|block" : "") + (release ? "|release" : "") + (late_body ? "|late body" : "");
    return text.empty() ? "schedule" : text.substr(1);
}

void Ledger::block(Hold hold, Body& body) {
    hold->bodies.emplace_back(&body, events_.now());
    body.was_blocked = true;
    ++blocks_begun_;
    if (body.blocks++ == 0) {
        news_.block = true;
        count_waiting(body, +1);
    }
}

void Ledger::release(Hold hold) {
    for (const auto& [body, from] : hold->bodies) {
        if (--body->blocks == 0) {
            news_.release = true;
            count_waiting(*body, -1);
        }
    }
    report(*hold, events_.now());
    holds_.erase(hold);
}

void Ledger::report_open_blocks() const {
    for (const Entry& hold : holds_) {
        report(hold, never);
    }
}

void Ledger::count_waiting(Body& body, int change) {
    if (body.waiting) {
        blocked_in_buffer_.add(change, events_.now());
        body.blocked_wait -= change * events_.now(); // each end less each start; it is read only when the body is free
    }
}

void Ledger::report(const Entry& hold, Time until) const {
    for (Observer* observer : observers_) {
        for (const auto& [body, from] : hold.bodies) {
            observer->block(*body, from, until, hold.cause);
        }
    }
}

} // namespace takt
