#include "sim/buffers/mix_bank.hpp"

#include "sim/model/priorities.hpp"

#include <fmt/format.h>

#include <functional>
#include <stdexcept>
#include <utility>

namespace takt {
namespace {

struct BankSettings {
    using Type = Declared::Type;
    static inline const auto lanes =
        Field<int>(Type::whole, "lanes", "Lanes", "Lanes, which share the capacity").between(1, 1000).needed();
    static inline const auto places =
        Field<int>(Type::whole, "return_lane.places", "Places in the return lane", "Its places, beside the capacity")
            .as(Role::holding)
            .between(0, 100'000)
            .needed();
    static inline const auto travel = Field<double>(Type::duration, "return_lane.travel", "Time to go round",
                                                    "The working time that a body takes to go round")
                                          .needed();
    static inline const auto return_lane =
        Field<bool>(Type::group, "return_lane", "Return lane", "Takes the head of a lane back to the entrance")
            .with({places, travel});
};

int places_to_go_round(const BufferSpec& spec) {
    return spec.settings.find(BankSettings::places).value_or(0);
}

/// Bodies that have gone round need somewhere to wait, so by default half of the lanes are left for them.
int most_held(const BufferSpec& spec) {
    const int lanes = spec.settings[BankSettings::lanes];
    const int parking = places_to_go_round(spec) > 0 ? lanes / 2 : 0;
    return std::min(spec.capacity, spec.fill.value_or(spec.capacity / lanes * (lanes - parking) +
                                                      (parking == 0 ? spec.capacity % lanes : 0)));
}

int most_held_to_sort(const BufferSpec& spec) {
    return std::max(1, (2 * spec.capacity + 2) / 3);
}

std::string advice_on_full_bank(const BufferSpec& spec, BufferId id) {
    if (spec.settings[BankSettings::lanes] == 1 || most_held(spec) <= most_held_to_sort(spec)) {
        return "";
    }
    const std::string fault = most_held(spec) == spec.capacity
                                  ? "will run full, and a full bank has no lane to choose"
                                  : "will run nearly full, which leaves little room to sort";
    if (id == body_to_paint || places_to_go_round(spec) > 0) {
        return fmt::format("{}. Set its `fill` to {} or less", fault, most_held_to_sort(spec));
    }
    return fault + ". Give it a `return_lane`; without one, try a `fill` far below its capacity, in a sweep";
}

} // namespace

MixBank::MixBank(const BufferSpec& spec)
    : Buffer(most_held(spec)),
      has_room_to_sort_(places_to_go_round(spec) > 0 && (!spec.fill || most_held(spec) <= most_held_to_sort(spec))),
      capacity_(spec.capacity),
      own_fill_(places_to_go_round(spec) > 0 && !spec.fill ? std::optional(most_held(spec)) : std::nullopt),
      return_places_(places_to_go_round(spec)),
      travel_(from_seconds(spec.settings.find(BankSettings::travel).value_or(0))) {
    const int lanes = spec.settings[BankSettings::lanes];
    for (int lane = 0, places = 0; lane < lanes; ++lane) {
        flow_lanes_ += places < most_held(spec) ? 1 : 0;
        const int its_places = (spec.capacity + lane) / lanes;
        lanes_.emplace_back().places = its_places;
        places += its_places;
    }
}

/// Its own limit gives way to blocked bodies, or they would shut the free ones out and stop the line.
void MixBank::make_room_for_free_bodies() {
    auto blocked = std::ranges::count_if(returning_, &Body::blocked, &Returning::body);
    for (const Lane& lane : lanes_) {
        blocked += std::count_if(lane.begin(), lane.end(), std::mem_fn(&Body::blocked));
    }
    const int fill = own_fill_.value();
    const int least_free = 1 + fill / 6;
    set_places(std::clamp(static_cast<int>(blocked) + least_free, fill, capacity_));
}

void MixBank::circulate() {
    if (own_fill_) {
        make_room_for_free_bodies();
    }
    const WorkClock& clock = wiring_->clock;
    if (!clock.open()) {
        return;
    }
    while (!returning_.empty() && returning_.front().back_at <= clock.worked()) {
        Body& body = *returning_.front().body;
        returning_.pop_front();
        store(body);
    }
    if (!may_send_round() || std::ssize(returning_) >= return_places_ || reachable().empty()) {
        return;
    }
    if (const std::optional<int> lane = wiring_->steering.lane_to_send_round(*this)) {
        if (chosen_lane(*lane).empty()) {
            throw std::logic_error(fmt::format("the policy sent the head of lane {} round, which has none", *lane));
        }
        returning_.push_back({lanes_[*lane].front(), clock.worked() + travel_});
        put_out_of_reach(*lanes_[*lane].front());
        drop_head(*lane, BankMove::go_round);
        ++returns_;
        next_return_ = clock.worked() + wiring_->cycle;
        clock.schedule_after(travel_, priority::supply, to_circulate_);
        clock.schedule_after(wiring_->cycle, priority::supply, to_circulate_);
    }
}

/// Without room to sort, a body waits for the one ahead of it, and nothing can be promised of one that has no lane yet.
/// With it, those ahead can be sent round, one in each cycle.
std::vector<Access> MixBank::ways_out(std::span<Body* const> coming) const {
    std::vector<Access> all;
    for (const MixBank::Lane& lane : lanes_) {
        const Body* ahead = nullptr;
        int depth = 0;
        for (Body* body : lane) {
            all.push_back(has_room_to_sort() ? Access{body, depth++} : Access{body, 0, std::exchange(ahead, body)});
        }
    }
    for (const Returning& each : returning_) {
        all.push_back({each.body, std::max(1, cycles_until_back(each)) + (has_room_to_sort() ? 0 : size())});
    }
    if (has_room_to_sort()) {
        int launches = size() / flow_lanes_;
        for (Body* body : coming) {
            all.push_back({body, ++launches});
        }
    }
    return all;
}

const MixBank::Lane& MixBank::chosen_lane(int lane) const {
    if (lane < 0 || lane >= std::ssize(lanes_)) {
        throw std::logic_error(
            fmt::format("the policy chose lane {}, and the lanes are 0 to {}", lane, lanes_.size() - 1));
    }
    return lanes_[lane];
}

void MixBank::store(Body& body) {
    const int lane = wiring_->steering.lane_for(*this, body);
    if (chosen_lane(lane).full()) {
        throw std::logic_error(fmt::format("the policy chose lane {}, which has no room", lane));
    }
    if (lanes_[lane].empty()) {
        make_reachable(body);
    }
    lanes_[lane].push_back(&body);
    tell(body, BankMove::enter, lane);
}

void MixBank::close_up(const Body& gone) {
    const auto led_by_it = [&](const MixBank::Lane& lane) { return !lane.empty() && lane.front() == &gone; };
    drop_head(static_cast<int>(std::ranges::find_if(lanes_, led_by_it) - lanes_.begin()), BankMove::leave);
}

void MixBank::drop_head(int lane, BankMove::Kind move) {
    tell(*lanes_[lane].front(), move, lane);
    lanes_[lane].pop_front();
    if (!lanes_[lane].empty()) {
        make_reachable(*lanes_[lane].front());
    }
}

void MixBank::tell(const Body& body, BankMove::Kind move, int lane) const {
    for (Observer* observer : wiring_->observers) {
        observer->move({wiring_->clock.now(), wiring_->id, body.number, move, lane});
    }
}

BufferKind mix_bank_kind() {
    return {{"mix_bank", "a bank of lanes", {BankSettings::lanes, BankSettings::return_lane}},
            [](const BufferSpec& spec) -> std::unique_ptr<Buffer> { return std::make_unique<MixBank>(spec); },
            [](const BufferSpec& spec) {
                const int aside = places_to_go_round(spec) > 0
                                      ? spec.capacity
                                      : spec.capacity - spec.capacity / spec.settings[BankSettings::lanes];
                return std::min(aside, (spec.fill ? most_held(spec) : spec.capacity) - 1);
            },
            [](const BufferSpec& spec) { return beyond_capacity(spec, BankSettings::lanes); },
            advice_on_full_bank};
}

} // namespace takt
