#pragma once

#include "sim/model/body.hpp"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

namespace takt {

/// Where the bodies of a mix bank stand, and how they can move. It is a value: the plant's own bank holds one, and a
/// rehearsal tries moves out on copies. Times are the working time of the shop downstream.
struct BankLanes {
    /// The head is the first.
    struct Lane : boost::container::small_vector<Body*, 20> { // NOLINT(bugprone-exception-escape): its move is noexcept
        std::size_t places = 0;

        bool full() const { return size() == places; }
        /// The bodies that stand before its first blocked one.
        int ready() const {
            return static_cast<int>(std::find_if(begin(), end(), std::mem_fn(&Body::blocked)) - begin());
        }
    };

    struct Returning {
        Body* body;
        Time back_at;
    };

    std::vector<Lane> lanes;
    std::vector<Returning> returning; ///< the next to be back first
    Time next_return = 0;             ///< the earliest at which a body may be sent round

    /// The first so many lanes hold all that it takes in, so the others can be kept for bodies that must wait.
    int flow_lanes = 0;
    /// Whether so much is left empty that bodies which go round can be put back in any order. In a fuller bank each
    /// would come back behind others, which would then have to go round for it.
    bool has_room_to_sort = false;
    int return_places = 0;
    Time travel = 0;
    Time cycle = 1;

    bool has_return_lane() const { return return_places > 0; }
    /// Without that, a blocked body stops its lane.
    bool has_room_to_return() const { return std::ssize(returning) < return_places; }

    Body& take_head(std::size_t lane) {
        Body& head = *lanes[lane].front();
        lanes[lane].erase(lanes[lane].begin());
        return head;
    }

    /// Has `enter` put each body that is back into a lane. Then, once a cycle, it sends round the head of the lane that
    /// `pick` names, if any, and returns that lane.
    template <typename Enter, typename Pick>
    std::optional<int> circulate(Time now, Enter enter, Pick pick) {
        while (!returning.empty() && returning.front().back_at <= now) {
            Body& body = *returning.front().body;
            returning.erase(returning.begin());
            enter(body);
        }
        const std::optional<int> lane = now >= next_return && has_room_to_return() ? pick() : std::nullopt;
        if (lane) {
            returning.push_back({&take_head(*lane), now + travel});
            next_return = now + cycle;
        }
        return lane;
    }
};

} // namespace takt
