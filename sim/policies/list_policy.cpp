#include "sim/policies/list_policy.hpp"

#include <algorithm>

namespace takt {

std::int64_t ListPolicy::choose(Launch& launch) {
    if (launch.position() > chosen_for_) { // or else the last choice was blocked, and not launched
        std::erase(list_, chosen_);
        std::erase(rehearsed_, chosen_);
    }
    const bool replan = launch.after_event() || is_stale(launch);
    if (replan) {
        plan(launch);
    }
    // A list counts on more than a return lane can do, so there it only steers, and the launches are rehearsed.
    const Bank* bank = launch.bank();
    const bool rehearses = bank != nullptr && bank->has_return_lane() && !list_.empty();
    if (rehearses && (replan || rehearsed_.empty() || !launch.is_free(rehearsed_.front()))) {
        rehearsed_ = bank->realise(list_, leeway_);
        rehearsed_.resize(std::min(rehearsed_.size(), trusted_launches));
    }
    const std::vector<std::int64_t>& launches = rehearses ? rehearsed_ : list_;
    const auto first = std::ranges::find_if(launches, [&](std::int64_t planned) { return launch.is_free(planned); });
    chosen_for_ = launch.position();
    chosen_ = first != launches.end() ? *first : launch.first_free();
    return chosen_;
}

void ListPolicy::replace_list(Launch& launch, const Problem& problem, const Order& order) {
    launch.record(problem, order);
    list_.clear();
    for (const int index : order) {
        list_.push_back(problem.cars[index].planned);
    }
}

} // namespace takt
