#include "sim/policies/policies.hpp"
#include "solver/model/cost.hpp"
#include "solver/model/reduction.hpp"

#include <algorithm>
#include <limits>

namespace takt {
namespace {

/// Of the first `window` free bodies, the first that adds the fewest violations: of hard rules, then by weight.
class Greedy final : public Policy {
public:
    explicit Greedy(int window) : window_(window) {}

    std::int64_t choose(Launch& launch) override {
        return launch.bank() != nullptr ? best_head(launch) : best_body(launch);
    }

private:
    std::int64_t best_body(const Launch& launch) const {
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

    /// Taking the easy heads of a bank would soon leave none but difficult ones. So there a head is charged with what
    /// the next `window` cars add if they follow it as `continue` would launch them.
    std::int64_t best_head(const Launch& launch) const {
        const std::vector<Car> heads = launch.free_bodies(window_);
        std::int64_t best = heads.front().planned;
        if (heads.size() == 1 || launch.added_violations(heads.front().options) == 0) {
            return best;
        }
        const Problem problem = launch.problem(window_, 0);
        std::pair<std::int64_t, std::int64_t> least(std::numeric_limits<std::int64_t>::max(), 0);
        for (const Car& head : heads) {
            const auto place = std::ranges::find(problem.cars, head.planned, &Car::planned) - problem.cars.begin();
            if (place == std::ssize(problem.cars)) {
                continue;
            }
            Order order = listed_order(problem);
            std::rotate(order.begin(), order.begin() + place, order.begin() + place + 1);
            if (const Cost cost = cost_of(problem, order); std::pair(cost.hard, cost.violations) < least) {
                least = {cost.hard, cost.violations};
                best = head.planned;
            }
        }
        return best;
    }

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
