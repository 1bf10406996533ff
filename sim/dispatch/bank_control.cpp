#include "sim/dispatch/bank_control.hpp"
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

int BankControl::lane_for(const BankLanes& /*bank*/, const Body& body) {
    entering_ = &body;
    const int lane = policy_.choose_lane(*this, as_seen(body));
    entering_ = nullptr;
    latest_entered_ = std::max(latest_entered_, body.number);
    return lane;
}

std::vector<std::vector<BankBody>> BankControl::lanes() const {
    std::vector<std::vector<BankBody>> all;
    for (const BankLanes::Lane& lane : bank_.state().lanes) {
        all.emplace_back();
        for (const Body* body : lane) {
            all.back().push_back(as_seen(*body));
        }
    }
    return all;
}

std::vector<BankBody> BankControl::returning() const {
    std::vector<BankBody> all;
    for (const BankLanes::Returning& each : bank_.state().returning) {
        all.push_back(as_seen(*each.body));
    }
    return all;
}

int BankControl::usual_lane(const std::vector<std::int64_t>& intended) const {
    if (entering_ == nullptr) {
        throw std::logic_error("usual_lane() was asked while no body was entering");
    }
    const BankLanes& bank = bank_.state();
    const bool has_spare_lanes = bank.flow_lanes < std::ssize(bank.lanes);
    if (!bank.has_return_lane() && !(blocks_.has_notice() && has_spare_lanes)) {
        return spreading_lane(bank, *entering_);
    }
    const bool can_go_round_later = bank.has_return_lane() && !entering_->blocked();
    const bool in_turn = entering_->number > latest_entered_ &&
                         (can_go_round_later || !blocks_.in_the_way(*entering_->order, position()));
    return in_turn ? flow_lane(bank) : parking_lane(bank, wanted_under(intended, {&entering_, 1}), *entering_);
}

std::optional<int> BankControl::usual_return(const std::vector<std::int64_t>& intended) const {
    return lane_to_clear(bank_.state(), wanted_under(intended, {}));
}

std::vector<std::int64_t> BankControl::realise(const std::vector<std::int64_t>& intended, double price) const {
    std::vector<Body*> coming = coming_bodies(bodies_);
    coming.resize(std::min(coming.size(), rehearsed_cars));
    return rehearse({.bank = bank_.state(),
                     .now = bank_.now(),
                     .wanted = wanted_under(intended, coming),
                     .coming = coming,
                     .rules = launches_.rules(),
                     .price = price});
}

const Wanted& BankControl::wanted_under(const std::vector<std::int64_t>& intended,
                                        std::span<const Body* const> others) const {
    const BankLanes& bank = bank_.state();
    int ready = -3 - 2 * cycles_in(bank.travel, bank.cycle); // a reserve, to clear a lane if the plan should fail
    for (const BankLanes::Lane& lane : bank.lanes) {
        ready += lane.ready();
    }

    const auto rank = [&](const Body* body) { wanted_.set(*body, when_wanted(*body->order, intended, ready)); };
    std::ranges::for_each(others, rank);
    std::ranges::for_each(bank.returning, rank, &BankLanes::Returning::body);
    for (const BankLanes::Lane& lane : bank.lanes) {
        std::ranges::for_each(lane, rank);
    }
    return wanted_;
}

double BankControl::when_wanted(const CarOrder& order, const std::vector<std::int64_t>& intended, int ready) const {
    const auto block = blocks_.in_the_way(order, position());
    const auto planned = static_cast<double>(order.planned);
    // Output comes before order: a body is counted on only once the line can be fed until it is free.
    if (block && (!block->ends_in || surely_free_in(*block) > ready)) {
        return Wanted::not_known + planned;
    }
    if (const auto listed = std::ranges::find(intended, order.planned); listed != intended.end()) {
        return static_cast<double>(listed - intended.begin());
    }
    // After the list, as `continue` would have it: an overdue body as soon as it is free, the earliest planned first.
    const double turn = std::max(planned - static_cast<double>(position()), block ? surely_free_in(*block) : 0.0);
    return std::max(turn, static_cast<double>(intended.size())) + planned / Wanted::not_known * 100;
}

} // namespace takt
