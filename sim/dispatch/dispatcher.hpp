#pragma once

#include "sim/dispatch/bank_control.hpp"
#include "sim/dispatch/pairing.hpp"
#include "sim/supply/stockroom.hpp"

#include <exception>
#include <functional>
#include <limits>

namespace takt {

/// What a policy chooses to have the run pause at this decision. It is asked again when the run goes on.
inline constexpr std::int64_t pause_here = std::numeric_limits<std::int64_t>::min();

/// Stands between the plant and its policy: shows it what the plant knows, and holds it to the rules.
class Dispatcher : public Launch {
public:
    /// `bank` is the buffer again if that has lanes. `on_call` is called every little while, and may throw.
    Dispatcher(Policy& policy, const Supply& supply, const Disruptions& disruptions, const Buffer& buffer,
               const MixBank* bank, const Shop& paint, const LaunchCounter& launches, std::function<void()> on_call);

    /// The body to launch now, with its order; null when none is free, or when the policy has paused.
    /// Throws std::logic_error when the policy picks one that is not free.
    Body* pick();
    bool paused() const { return paused_; }
    /// For a copy of one whose policy is in the middle of a choice.
    void pause() { paused_ = true; }
    /// Cars with one of these bits are not free, until it is told otherwise.
    void bar(OptionSet bits) { barred_ = bits; }
    /// Whether that keeps a body from its launch.
    bool bars_any() const;
    std::int64_t calls() const { return calls_; }
    void copy_state(const Dispatcher& other);

    /// Of a buffer that has lanes.
    Steering& steering() { return bank_control_.value(); }
    /// Null without `swap`.
    Pairing* pairing() { return pairing_ ? &*pairing_ : nullptr; }

    std::int64_t position() const final { return launches_.launched() + 1; }
    std::int64_t highest_planned() const final { return launches_.highest_planned(); }
    bool after_event() const final { return supply_.ledger.news().any(); }
    std::int64_t first_free() const final { return first_free_->planned; }
    bool is_free(std::int64_t planned) const final { return find_free(planned) != nullptr; }
    std::vector<Car> free_bodies(int most) const final;
    int added_violations(OptionSet options) const final {
        return static_cast<int>(launches_.rules().added(options).count);
    }
    double added_weighted_violations(OptionSet options) const final {
        return static_cast<double>(launches_.rules().added(options).weighted) * launches_.rules().unit();
    }
    int added_hard_violations(OptionSet options) const final {
        return has_hard_rules_ ? static_cast<int>(launches_.rules().added(options).hard) : 0;
    }
    std::vector<Station> stations() const final { return launches_.stations(); }
    std::vector<PartStock> stock() const final;
    std::vector<std::string_view> parts_of(std::int64_t planned) const final;
    Problem problem(int window, int following) const final;
    void record(const Problem& problem, const Order& order) final;
    int colour(std::int64_t planned) const final;
    bool given_up() final;
    std::vector<KnownBlock> known_blocks() const final { return blocks_.all(position()); }
    const Bank* bank() const final { return bank_control_ ? &*bank_control_ : nullptr; }

private:
    /// Calls `visit` with each free order, in planned order, until it returns true. Returns that order, or null.
    template <typename Visit>
    CarOrder* first_free_that(Visit visit) const;
    CarOrder* look_for_free();
    CarOrder* find_free(std::int64_t planned) const;
    CarOrder* ask_policy();

    Policy& policy_;
    Supply supply_;
    const Disruptions& disruptions_;
    const Buffer& buffer_;
    const LaunchCounter& launches_;
    std::function<void()> on_call_;
    KnownBlocks blocks_;
    std::optional<BankControl> bank_control_;
    std::optional<Pairing> pairing_;

    CarOrder* first_free_ = nullptr;
    bool has_hard_rules_;
    OptionSet barred_ = 0;
    std::int64_t calls_ = 0;
    bool paused_ = false;
    std::exception_ptr giving_up_; ///< what `on_call` threw while the policy searched
};

} // namespace takt
