#include "sim/dispatch/bank_rules.hpp"

#include <algorithm>
#include <tuple>

namespace takt {
namespace {

using Lane = BankLanes::Lane;

bool is_stopped(const Lane& lane) {
    return std::ranges::any_of(lane, &Body::blocked);
}

/// The bodies of a lane that would be in the way of one that is wanted `then`, and joined it.
std::ptrdiff_t in_the_way(const Lane& lane, const Wanted& wanted, double then) {
    return then < Wanted::not_known
               ? std::ranges::count_if(lane, [&](const Body* other) { return wanted(other) > then; })
               : 0;
}

/// Whether the head of the lane can go round and keep its turn, and so can each body that must then make way for it.
bool is_back_in_time(const BankLanes& bank, const Wanted& wanted, const Lane& lane) {
    const double head = wanted(lane.front());
    auto fewest_in_the_way = std::ssize(lane);
    std::ptrdiff_t wanted_sooner = 0;
    for (const Lane& other : bank.lanes) {
        std::ptrdiff_t wanted_later = 0;
        for (const Body* body : other) {
            wanted_sooner += wanted(body) < head ? 1 : 0;
            wanted_later += wanted(body) > head ? 1 : 0;
        }
        if (!other.full() || &other == &lane) {
            fewest_in_the_way = std::min(fewest_in_the_way, head < Wanted::not_known ? wanted_later : 0);
        }
    }
    return (fewest_in_the_way == 0 || bank.has_room_to_sort) &&
           wanted_sooner >= cycles_in(bank.travel, bank.cycle) + fewest_in_the_way;
}

/// `drawbacks` is asked about each lane, and is told whether that is a flow lane.
template <typename Drawbacks>
int best_lane(const BankLanes& bank, const Drawbacks& drawbacks) {
    const auto all_drawbacks = [&](const Lane& lane) {
        return std::pair(lane.full(), drawbacks(lane, &lane - bank.lanes.data() < bank.flow_lanes));
    };
    return static_cast<int>(std::ranges::min_element(bank.lanes, {}, all_drawbacks) - bank.lanes.begin());
}

} // namespace

int spreading_lane(const BankLanes& bank, const Body& body) {
    return best_lane(bank, [&](const Lane& lane, bool /*flows*/) {
        const bool out_of_order = !lane.empty() && lane.back()->number > body.number;
        return std::tuple(is_stopped(lane) != body.blocked(), out_of_order, lane.size());
    });
}

int flow_lane(const BankLanes& bank) {
    return best_lane(bank, [&](const Lane& lane, bool flows) {
        return std::tuple(!bank.has_room_to_return() && is_stopped(lane), !flows,
                          lane.empty() ? 0 : lane.back()->number);
    });
}

int parking_lane(const BankLanes& bank, const Wanted& wanted, const Body& body) {
    const double then = wanted(&body);
    return best_lane(bank, [&](const Lane& lane, bool flows) {
        // Of the lanes that suit it, the one whose last body is wanted latest, which leaves the others for more urgent
        // bodies.
        return std::tuple(then >= Wanted::not_known && flows, in_the_way(lane, wanted, then), flows,
                          lane.empty() ? 1 : -wanted(lane.back()));
    });
}

std::optional<int> lane_to_clear(const BankLanes& bank, const Wanted& wanted) {
    std::optional<int> best;
    double most_urgent = Wanted::not_known;
    for (const Lane& lane : bank.lanes) {
        if (lane.size() < 2) {
            continue;
        }
        const double head = wanted(lane.front());
        double hidden = head;
        for (const Body* body : lane) {
            hidden = std::min(hidden, wanted(body));
        }
        if (hidden >= head || hidden >= most_urgent) {
            continue;
        }
        if (lane.front()->blocked() || is_back_in_time(bank, wanted, lane)) {
            best = static_cast<int>(&lane - bank.lanes.data());
            most_urgent = hidden;
        }
    }
    return best;
}

} // namespace takt
