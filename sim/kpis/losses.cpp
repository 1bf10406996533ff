#include "sim/kpis/losses.hpp"

#include <numeric>

namespace takt {

void Losses::hold_up(int cause, const WorkClock& clock) {
    if (cause_ >= 0) {
        by_cause_[cause_] += clock.worked() - cause_since_;
    } else {
        held_up_since_ = clock.worked();
        held_up_from_ = clock.now();
    }
    cause_ = cause;
    cause_since_ = clock.worked();
}

[[gnu::noinline]] Time Losses::end_hold_up(const WorkClock& clock) {
    by_cause_[std::exchange(cause_, -1)] += clock.worked() - cause_since_;
    const Time length = clock.worked() - held_up_since_;
    if (first_stop_ == never && length >= from_seconds(cycles_in_a_stop * takt_)) {
        first_stop_ = held_up_from_;
        first_stop_length_ = length;
    }
    return length;
}

/// A gap that the body shop leaves reaches assembly only if paint had to wait for it too.
[[gnu::noinline]] Time Losses::less_breakdowns(const Body& body, Time waited) {
    for (const ShopId shop : {paint_shop, body_shop}) {
        const Time own = shop == paint_shop || paint_waited_for(body) ? std::min(waited, body.delayed[shop]) : 0;
        breakdowns_[shop] += own;
        waited -= own;
    }
    return waited;
}

void Losses::write_to(Tally& tally, const Shop& assembly) const {
    Losses until_now = *this;
    if (cause_ >= 0) {
        until_now.end_hold_up(assembly.clock());
    }
    const auto cycles = [&](Time time) { return to_seconds(time) / takt_; };
    const std::vector<Time>& by_cause = until_now.by_cause_;
    tally.causes.resize(by_cause.size());
    std::ranges::transform(by_cause, tally.causes.begin(), cycles);
    tally.sum[Tally::lost_launches] = cycles(std::reduce(by_cause.begin(), by_cause.end()));
    tally.shop_losses = {cycles(breakdowns_[body_shop]), cycles(slowness_[body_shop]), cycles(breakdowns_[paint_shop]),
                         cycles(slowness_[paint_shop]), cycles(assembly.down())};
    tally.extremes.first_stop = until_now.first_stop_;
    tally.extremes.first_stop_length = until_now.first_stop_length_;
}

} // namespace takt
