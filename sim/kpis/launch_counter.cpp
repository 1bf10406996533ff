#include "sim/kpis/launch_counter.hpp"

#include <bit>
#include <cstdlib>
#include <utility>

namespace takt {
namespace {

/// By delay, from the end of the first bin to the start of the last. A search would be mispredicted.
constexpr auto delay_bins = [] {
    std::array<std::uint8_t, delay_bin_ends.back() - delay_bin_ends.front() + 2> bins{};
    int delay = delay_bin_ends.front();
    for (std::uint8_t& bin : bins) {
        bin = static_cast<std::uint8_t>(std::ranges::lower_bound(delay_bin_ends, delay++) - delay_bin_ends.begin());
    }
    return bins;
}();

constexpr std::size_t delay_bin(std::int64_t delay) {
    return delay_bins[std::clamp<std::int64_t>(delay - delay_bin_ends.front(), 0, delay_bins.size() - 1)];
}

RuleCounter counter_for(const Rules& rules, const Plan& plan) {
    if (std::ranges::none_of(rules, [](const Rule& rule) { return rule.kind->counts_by_day(); })) {
        return RuleCounter(rules);
    }
    std::vector<OptionSet> cars(plan.cars.size());
    std::ranges::transform(plan.cars, cars.begin(), &PlannedCar::options);
    RuleCounter::Days days;
    std::size_t first = 0;
    for (const std::size_t size : plan.day_sizes.empty() ? std::vector{cars.size()} : plan.day_sizes) {
        days.push_back(std::span(cars).subspan(std::exchange(first, first + size), size));
    }
    return RuleCounter(rules, days);
}

} // namespace

LaunchCounter::LaunchCounter(const Plant& plant, const Plan& plan)
    : rules_(counter_for(plant.rules, plan)), violations_(plant.rules.size()), overloads_(plant.options.size()) {
    for (const OptionSpec& option : plant.options) {
        stations_.push_back(
            {option.work.with, option.work.without, option.work.length, plant.shops[assembly_shop].takt()});
    }
    for (const Rule& rule : plant.rules) {
        reach_ = std::max<std::int64_t>(reach_, rule.kind->reach());
    }
    history_.resize(std::bit_ceil(static_cast<std::size_t>(reach_ + 1)));
}

void LaunchCounter::add(const CarOrder& order, std::int64_t first_to_come) {

    ++launched_;
    if (!stations_.empty() || !violations_.empty()) {
        load_stations(order);
    }
    last_slot_ = order.slot;
    const std::int64_t delay = order.position - order.planned;
    displacement_ += std::abs(delay);
    max_delay_ = std::max(max_delay_, delay);
    ++delays_[delay_bin(delay)];
    turns_.add(order.planned);
    reorder_.add(order.planned, first_to_come);
    substituted_ += order.substituted ? 1 : 0;
    if (order.was_blocked) {
        ++blocked_;
        blocked_wait_ += to_seconds(order.blocked_wait);
    }
}

void LaunchCounter::add_history(const Plan& plan, std::span<const std::int64_t> launched, std::int64_t slot) {
    last_slot_ = slot - std::ssize(launched);
    for (const std::int64_t planned : launched) {
        add({.car = &plan.at(planned), .planned = planned, .position = launched_ + 1, .slot = last_slot_ + 1}, 1);
    }
}

void LaunchCounter::load_stations(const CarOrder& order) {
    const OptionSet options = history(launched_) = order.car->options;
    rules_.add(options, [&](std::size_t rule, int violations) { violations_[rule] += violations; });
    empty_cycles_ = 0;
    const std::int64_t empty_carriers = order.slot - last_slot_ - 1;
    for (std::size_t option = 0; option < stations_.size(); ++option) {
        Station& station = stations_[option];
        if (empty_carriers > 0) [[unlikely]] {
            station.offset = std::max(0.0, station.offset - station.cycle * static_cast<double>(empty_carriers));
        }
        overloads_[option] += station.serve(carries(options, option));
    }
}

void LaunchCounter::note_empty_cycles(std::int64_t cycles) {
    for (; empty_cycles_ < std::min(cycles, reach_); ++empty_cycles_) {
        rules_.add_empty_carrier();
    }
}

Problem LaunchCounter::next_problem() const {
    Problem problem{.first_position = launched_ + 1};
    set_rules(problem, rules_, stations_.size());
    for (std::int64_t position = std::max<std::int64_t>(1, launched_ - reach_ + 1); position <= launched_; ++position) {
        problem.launched.push_back(history_[position & (std::ssize(history_) - 1)]);
    }
    return problem;
}

void LaunchCounter::forget_extremes() {
    max_delay_ = 0;
    reorder_ = {};
}

void LaunchCounter::write_to(Tally& tally) const {
    tally.sum[Tally::launched] = static_cast<double>(launched_);
    tally.sum[Tally::displacement] = static_cast<double>(displacement_);
    tally.sum[Tally::in_sequence] = static_cast<double>(turns_.in_turn());
    tally.sum[Tally::on_position] = static_cast<double>(delays_[delay_bin(0)]);
    tally.sum[Tally::blocked] = static_cast<double>(blocked_);
    tally.sum[Tally::blocked_wait_seconds] = blocked_wait_;
    tally.sum[Tally::substituted] = static_cast<double>(substituted_);
    tally.violations.assign(violations_.begin(), violations_.end());
    tally.sum[Tally::weighted_violations] = 0;
    for (std::size_t rule = 0; rule < violations_.size(); ++rule) {
        tally.sum[Tally::weighted_violations] += rules_.rules()[rule].weight * tally.violations[rule];
    }
    tally.overload = overloads_;
    std::ranges::copy(delays_, tally.delays.begin());
    tally.extremes.max_delay = static_cast<double>(max_delay_);
    tally.extremes.reordered = static_cast<double>(reorder_.reordered());
}

} // namespace takt
