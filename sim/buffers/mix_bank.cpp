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

int most_held_to_sort(int capacity) {
    return std::max(1, (2 * capacity + 2) / 3);
}

std::string advice_on_full_bank(const BufferSpec& spec, BufferId id) {
    if (spec.settings[BankSettings::lanes] == 1 || most_held(spec) <= most_held_to_sort(spec.capacity)) {
        return "";
    }
    const std::string fault = most_held(spec) == spec.capacity
                                  ? "will run full, and a full bank has no lane to choose"
                                  : "will run nearly full, which leaves little room to sort";
    if (id == body_to_paint || places_to_go_round(spec) > 0) {
        return fmt::format("{}. Set its `fill` to {} or less", fault, most_held_to_sort(spec.capacity));
    }
    return fault + ". Give it a `return_lane`; without one, try a `fill` far below its capacity, in a sweep";
}

} // namespace

MixBank::MixBank(const BufferSpec& spec)
    : Buffer(most_held(spec)), bank_{.return_places = places_to_go_round(spec),
                                     .travel = from_seconds(spec.settings.find(BankSettings::travel).value_or(0))},
      capacity_(spec.capacity),
      own_fill_(places_to_go_round(spec) > 0 && !spec.fill ? std::optional(most_held(spec)) : std::nullopt) {
    const int lanes = spec.settings[BankSettings::lanes];
    for (int lane = 0; lane < lanes; ++lane) {
        bank_.lanes.emplace_back().places = (spec.capacity + lane) / lanes;
    }
    hold_up_to(most_held(spec));
}

/// Shares the lanes out between so many bodies and the sorting.
void MixBank::hold_up_to(int bodies) {
    bank_.has_room_to_sort = bank_.has_return_lane() && (bodies == own_fill_ || bodies <= most_held_to_sort(capacity_));
    bank_.flow_lanes = 0;
    for (int places = 0; places < bodies; ++bank_.flow_lanes) {
        places += static_cast<int>(bank_.lanes[bank_.flow_lanes].places);
    }
}

void MixBank::copy_state(const Buffer& other, Bodies& bodies) {
    Buffer::copy_state(other, bodies);
    const auto& twin = dynamic_cast<const MixBank&>(other);
    bank_ = twin.bank_;
    returns_ = twin.returns_;
    peak_ = twin.peak_;
    deepest_fall_ = twin.deepest_fall_;
    for (BankLanes::Lane& lane : bank_.lanes) {
        bodies.adopt_all(lane);
    }
    for (BankLanes::Returning& each : bank_.returning) {
        bodies.adopt(each.body);
    }
}

/// Output comes before order, so the room that it keeps for sorting gives way to two needs. It holds twice the deepest
/// fall of its stock, to bridge the next gap in supply. And blocked bodies must not shut the free ones out.
void MixBank::follow_need() {
    auto blocked = std::ranges::count_if(bank_.returning, &Body::blocked, &BankLanes::Returning::body);
    for (const BankLanes::Lane& lane : bank_.lanes) {
        blocked +=
            bank_.has_room_to_return() ? std::ranges::count_if(lane, &Body::blocked) : std::ssize(lane) - lane.ready();
    }
    peak_ = std::max(std::min(peak_, places()), size());
    deepest_fall_ = std::max(deepest_fall_, peak_ - size());
    const int fill = own_fill_.value();
    const int least_free = std::max(1 + fill / 6, 2 * deepest_fall_);
    hold_up_to(std::clamp(least_free, fill, capacity_));
    set_places(std::clamp(static_cast<int>(blocked) + least_free, fill, capacity_));
}

void MixBank::circulate() {
    if (own_fill_) {
        follow_need();
    }
    const WorkClock& clock = wiring_->clock;
    if (!clock.open()) {
        return;
    }
    const auto pick = [&] {
        const auto lane = reachable().empty() ? std::nullopt : wiring_->steering.lane_to_send_round(bank_);
        if (lane && chosen_lane(*lane).empty()) {
            throw std::logic_error(fmt::format("the policy sent the head of lane {} round, which has none", *lane));
        }
        return lane;
    };
    if (const std::optional<int> lane = bank_.circulate(
            now(), [&](Body& body) { store(body); }, pick)) {
        Body& head = *bank_.returning.back().body;
        put_out_of_reach(head);
        after_head_left(head, *lane, BankMove::go_round);
        ++returns_;
        clock.schedule_after(bank_.travel, priority::supply, to_circulate_);
        clock.schedule_after(bank_.cycle, priority::supply, to_circulate_);
    }
}

/// Without room to sort, a body waits for the one ahead of it, and nothing can be promised of one that has no lane yet.
/// With it, those ahead can be sent round, one in each cycle.
std::vector<Access> MixBank::ways_out(std::span<Body* const> coming) const {
    std::vector<Access> all;
    for (const BankLanes::Lane& lane : bank_.lanes) {
        const Body* ahead = nullptr;
        int depth = 0;
        for (Body* body : lane) {
            all.push_back(bank_.has_room_to_sort ? Access{body, depth++} : Access{body, 0, std::exchange(ahead, body)});
        }
    }
    for (const BankLanes::Returning& each : bank_.returning) {
        all.push_back({each.body, std::max(1, cycles_in(each.back_at - now(), bank_.cycle)) +
                                      (bank_.has_room_to_sort ? 0 : size())});
    }
    if (bank_.has_room_to_sort) {
        int launches = size() / bank_.flow_lanes;
        for (Body* body : coming) {
            all.push_back({body, ++launches});
        }
    }
    return all;
}

const BankLanes::Lane& MixBank::chosen_lane(int lane) const {
    if (lane < 0 || lane >= std::ssize(bank_.lanes)) {
        throw std::logic_error(
            fmt::format("the policy chose lane {}, and the lanes are 0 to {}", lane, bank_.lanes.size() - 1));
    }
    return bank_.lanes[lane];
}

void MixBank::put_in(Body& body, int lane) {
    given_lane_ = lane;
    put(body);
}

void MixBank::store(Body& body) {
    const int lane = given_lane_ ? *std::exchange(given_lane_, std::nullopt) : wiring_->steering.lane_for(bank_, body);
    if (chosen_lane(lane).full()) {
        throw std::logic_error(fmt::format("the policy chose lane {}, which has no room", lane));
    }
    if (bank_.lanes[lane].empty()) {
        make_reachable(body);
    }
    bank_.lanes[lane].push_back(&body);
    tell(body, BankMove::enter, lane);
}

void MixBank::close_up(const Body& gone) {
    const auto led_by_it = [&](const BankLanes::Lane& lane) { return !lane.empty() && lane.front() == &gone; };
    const auto lane = static_cast<int>(std::ranges::find_if(bank_.lanes, led_by_it) - bank_.lanes.begin());
    after_head_left(bank_.take_head(lane), lane, BankMove::leave);
}

void MixBank::after_head_left(const Body& head, int lane, BankMove::Kind move) {
    tell(head, move, lane);
    if (!bank_.lanes[lane].empty()) {
        make_reachable(*bank_.lanes[lane].front());
    }
}

void MixBank::tell(const Body& body, BankMove::Kind move, int lane) const {
    for (Observer* observer : wiring_->observers) {
        observer->move({wiring_->clock.now(), wiring_->id, body.number, move, lane});
    }
}

int expected_fall(const Plant& plant, BufferId buffer) {
    const auto up_to_next = std::span(plant.shops).first(buffer + 2);
    const double takt = up_to_next.back().takt();
    const bool is_slowest = std::ranges::max(up_to_next, {}, &ShopSpec::takt).takt() == takt;
    double repair = 0;
    for (const ShopSpec& shop : up_to_next.first(up_to_next.size() - (is_slowest ? 1 : 0))) {
        for (const SectionSpec& section : shop.sections) {
            for (const FailureSpec& failure : section.failures) {
                repair = std::max(repair, failure.mttr.mean());
            }
        }
    }
    constexpr double long_repair = 2; // times the mean
    return static_cast<int>(
        std::min<double>(plant.buffers[buffer].capacity, long_repair * repair / std::max(takt, 1e-6)));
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
