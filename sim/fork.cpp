#include "sim/fork.hpp"

namespace takt {

Fork::Fork(Launch& launch, std::uint64_t seed, std::function<void()> on_call)
    : floor_(Floor::of(launch), seed, *this, {}, std::move(on_call)) {
    floor_.forget_extremes();
    at_fork_ = floor_.tally();
    go_on();
}

bool Fork::launch(std::int64_t planned) {
    const std::int64_t position = floor_.launch().position();
    until_ = position + 1;
    chosen_ = planned;
    go_on();
    chosen_ = 0;
    return floor_.launch().position() > position;
}

void Fork::run(std::int64_t launches, Policy& policy) {
    until_ = std::max(until_, floor_.launch().position()) + launches;
    floor_.alert_policy();
    policy_ = &policy;
    go_on();
    policy_ = nullptr;
}

void Fork::go_on() {
    waiting_ = false;
    waiting_ = !floor_.run_until(floor_.horizon());
}

std::int64_t Fork::choose(Launch& launch) {
    if (launch.position() >= until_) {
        return pause_here;
    }
    return policy_ != nullptr ? policy_->choose(launch) : launch.is_free(chosen_) ? chosen_ : pause_here;
}

int Fork::choose_lane(const Bank& bank, const BankBody& body) {
    return policy_ != nullptr ? policy_->choose_lane(bank, body) : Policy::choose_lane(bank, body);
}

std::optional<int> Fork::choose_return(const Bank& bank) {
    return policy_ != nullptr ? policy_->choose_return(bank) : Policy::choose_return(bank);
}

} // namespace takt
