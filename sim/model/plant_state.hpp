#pragma once

#include "sim/kernel/time.hpp"

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace takt {

/// Where a body can stand before its launch.
enum class Place { body, body_to_paint, paint, repair, paint_to_assembly };
inline constexpr std::array<std::string_view, 5> place_names = {"body", "body_to_paint", "paint", "repair",
                                                                "paint_to_assembly"};

/// What a plant's own tables can say of one moment. Every run starts from one, by default the empty plant at time zero.
/// Cars go by their planned positions. Any before the last of them that is named nowhere is left out.
struct PlantState {
    struct Standing {
        std::int64_t planned = 0;
        Place place = Place::paint_to_assembly;
        std::optional<int> lane; ///< from 0
    };

    Time time = 0;
    std::vector<std::int64_t> launched; ///< in the order of their launches
    Time last_launch = 0;
    std::vector<Standing> bodies; ///< in each place the front one first, and no more than it holds
    bool fills_shops = false;     ///< the next orders fill all before the last buffer, as in a running plant
};

} // namespace takt
