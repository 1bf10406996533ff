#pragma once

#include "sim/buffers/buffer.hpp"
#include "sim/kpis/launch_counter.hpp"
#include "sim/supply/disruption.hpp"
#include "takt/policy.hpp"

namespace takt {

using Disruptions = std::vector<std::unique_ptr<Disruption>>;

/// Stands between the plant and its policy: shows it what the plant knows, and holds it to the rules.
class Dispatcher final : public Launch {
public:
    Dispatcher(Policy& policy, const Supply& supply, const Disruptions& disruptions, const Buffer& buffer,
               const LaunchCounter& launches, const Observers& observers)
        : policy_(policy), supply_(supply), disruptions_(disruptions), buffer_(buffer), launches_(launches),
          observers_(observers) {}

    /// The body to launch now, or null when none is free. Throws std::logic_error when the policy picks another.
    Body* pick();

    std::int64_t calls() const { return calls_; }

    std::int64_t position() const override { return launches_.launched() + 1; }
    std::int64_t highest_planned() const override { return launches_.highest_planned(); }
    bool after_event() const override { return supply_.ledger.news().any(); }
    std::int64_t first_free() const override { return first_free_->planned; }
    bool is_free(std::int64_t planned) const override { return find_free(planned) != nullptr; }
    std::vector<Car> free_bodies(int most) const override;
    int added_violations(OptionSet options) const override { return launches_.added_violations(options); }
    Problem problem(int window, int following) const override;
    void record(const Problem& problem, const Order& order) override;

private:
    Body* find_free(std::int64_t planned) const;
    Body& ask_policy();

    Policy& policy_;
    Supply supply_;
    const Disruptions& disruptions_;
    const Buffer& buffer_;
    const LaunchCounter& launches_;
    const Observers& observers_;
    Body* first_free_ = nullptr;
    std::int64_t calls_ = 0;
};

} // namespace takt
