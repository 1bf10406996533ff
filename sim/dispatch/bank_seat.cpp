#include "sim/dispatch/bank_seat.hpp"
#include "sim/dispatch/rehearsal.hpp"
#include "sim/dispatch/window.hpp"

#include <algorithm>
#include <stdexcept>

namespace takt {
namespace {

BankBody as_seen(const Body& body) {
    return {body.order->planned, body.order->car->options, body.built_as->colour, body.blocked()};
}

} // namespace

int BankSeat::lane_for(const MixBank& /*bank*/, const Body& body) {
    entering_ = &body;
    const int lane = policy_.choose_lane(*this, as_seen(body));
    entering_ = nullptr;
    latest_entered_ = std::max(latest_entered_, body.number);
    return lane;
}

std::vector<std::vector<BankBody>> BankSeat::lanes() const {
    std::vector<std::vector<BankBody>> all;
    for (const MixBank::Lane& lane : bank_.lanes()) {
        all.emplace_back();
        for (const Body* body : lane) {
            all.back().push_back(as_seen(*body));
        }
    }
    return all;
}

std::vector<BankBody> BankSeat::returning() const {
    std::vector<BankBody> all;
    for (const MixBank::Returning& each : bank_.returning()) {
        all.push_back(as_seen(*each.body));
    }
    return all;
}

int BankSeat::usual_lane(const std::vector<std::int64_t>& intended) const {
    if (entering_ == nullptr) {
        throw std::logic_error("usual_lane() was asked while no body was entering");
    }
    const bool has_spare_lanes = bank_.flow_lanes() < std::ssize(bank_.lanes());
    if (!bank_.has_return_lane() && !(blocks_.has_notice() && has_spare_lanes)) {
        return spreading_lane(bank_, *entering_);
    }
    const bool can_go_round_later = bank_.has_return_lane() && !entering_->blocked();
    const bool in_turn = entering_->number > latest_entered_ &&
                         (can_go_round_later || !blocks_.in_the_way(*entering_->order, position()));
    const Wanted wanted = wanted_under(intended);
    const SortingBank sorting(bank_, wanted);
    return in_turn ? sorting.flow_lane() : sorting.parking_lane(wanted(*entering_));
}

std::optional<int> BankSeat::usual_return(const std::vector<std::int64_t>& intended) const {
    return SortingBank(bank_, wanted_under(intended)).lane_to_clear();
}

std::vector<std::int64_t> BankSeat::realise(const std::vector<std::int64_t>& intended, double price) const {
    return rehearse({.bank = bank_,
                     .wanted = wanted_under(intended),
                     .coming = coming_bodies(bodies_),
                     .rules = launches_.rules(),
                     .price = price});
}

Wanted BankSeat::wanted_under(const std::vector<std::int64_t>& intended) const {
    return [this, &intended](const Body& body) {
        const CarOrder& order = *body.order;
        const auto block = blocks_.in_the_way(order, position());
        const auto planned = static_cast<double>(order.planned);
        if (block && !block->ends_in) {
            return some_day + planned;
        }
        if (const auto listed = std::ranges::find(intended, order.planned); listed != intended.end()) {
            return static_cast<double>(listed - intended.begin());
        }
        // After the list, as `continue` would have it: an overdue body as soon as it is free, the earliest planned
        // first.
        const double turn = std::max(planned - static_cast<double>(position()), block ? surely_free_in(*block) : 0.0);
        return std::max(turn, static_cast<double>(intended.size())) + planned / some_day * 100;
    };
}

} // namespace takt
