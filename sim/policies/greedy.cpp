#include "sim/policies/policies.hpp"

#include <algorithm>

namespace takt {
namespace {

/// Of the first `window` free bodies, the first that adds the fewest violations: of hard rules, then by weight.
class Greedy final : public Policy {
public:
    explicit Greedy(int window) : window_(window) {}

    std::int64_t choose(Launch& launch) override {
        const auto added = [&](const Car& car) {
            return std::pair(launch.added_hard_violations(car.options), launch.added_weighted_violations(car.options));
        };
        return std::ranges::min(launch.free_bodies(window_), {}, added).planned;
    }

private:
    int window_;
};

} // namespace

PolicyKind greedy_kind() {
    return {{"greedy", "picking the best next car", {PolicyKind::window}},
            [](const Settings& settings, const Random&) -> std::unique_ptr<Policy> {
                return std::make_unique<Greedy>(settings[PolicyKind::window]);
            }};
}

} // namespace takt
