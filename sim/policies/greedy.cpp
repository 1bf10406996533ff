#include "sim/policies/policies.hpp"

#include <limits>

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
        constexpr std::pair none(0, 0.0);
        std::pair least(std::numeric_limits<int>::max(), 0.0);
        std::int64_t best = 0;
        for (const Car& car : launch.free_bodies(window_)) {
            if (const auto its = added(car); its < least) {
                least = its;
                best = car.planned;
            }
            if (least == none) {
                break;
            }
        }
        return best;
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
