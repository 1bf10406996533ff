#include "sim/policies/launch_list.hpp"

#include <algorithm>

namespace takt {

void LaunchList::catch_up(const Launch& launch) {
    if (launch.position() > chosen_for_) {
        std::erase(bodies_, chosen_);
    }
}

void LaunchList::replace(Launch& launch, const Problem& problem, const Order& order) {
    launch.record(problem, order);
    bodies_.clear();
    for (const int index : order) {
        bodies_.push_back(problem.cars[index].planned);
    }
}

std::int64_t LaunchList::choose(const Launch& launch) {
    const auto first = std::ranges::find_if(bodies_, [&](std::int64_t planned) { return launch.is_free(planned); });
    chosen_for_ = launch.position();
    chosen_ = first != bodies_.end() ? *first : launch.first_free();
    return chosen_;
}

} // namespace takt
