#include "sim/policies/window.hpp"

#include <algorithm>
#include <unordered_map>

namespace takt {

void fill_window(Problem& problem, std::vector<Access> outlook, int window, int following) {
    std::erase_if(outlook, [](const Access& access) { return access.body->blocked(); });
    std::ranges::sort(outlook, {}, [](const Access& access) { return access.body->planned; });

    std::unordered_map<const Body*, int> place_of = {{nullptr, -1}};
    for (int place = 0; std::ssize(problem.following) < following || window > 0; ++place) {
        const auto next = std::ranges::find_if(outlook, [&](const Access& access) {
            return access.earliest <= place && place_of.contains(access.behind);
        });
        if (next == outlook.end()) {
            return;
        }
        const Body& body = *next->body;
        if (window > 0) {
            problem.cars.push_back({body.planned, body.car->options, next->earliest, place_of[next->behind]});
            window -= body.planned >= problem.first_position ? 1 : 0;
            window = std::min(window, most_window_cars - place - 1);
        } else {
            problem.following.push_back(body.car->options);
        }
        place_of[&body] = place;
        outlook.erase(next);
    }
}

} // namespace takt
