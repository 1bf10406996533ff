#include "sim/policies/policies.hpp"

#include <algorithm>

namespace takt {
namespace {

/// Of the first `window` free bodies, the first that adds the fewest violations.
class Greedy final : public Policy {
public:
    explicit Greedy(int window) : window_(window) {}

    std::int64_t choose(Launch& launch) override {
        const auto added = [&](const Car& car) { return launch.added_violations(car.options); };
        return std::ranges::min(launch.free_bodies(window_), {}, added).planned;
    }

private:
    int window_;
};

} // namespace

std::unique_ptr<Policy> make_greedy(const PolicySpec& spec, const Random& /*stream*/) {
    return std::make_unique<Greedy>(spec.window);
}

} // namespace takt
