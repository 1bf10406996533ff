#include "takt/problem.hpp"

#include "solver/model/reduction.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace takt {

Score score(const Problem& problem, const Order& order) {
    return cost_of(problem, order).score();
}

double objective(const Score& score, const Bounds& bounds, double alpha) {
    const auto scaled = [](std::int64_t value, Range range) {
        return static_cast<double>(value - range.best) /
               static_cast<double>(std::max<std::int64_t>(1, range.worst - range.best));
    };
    return alpha * scaled(score.violations, bounds.violations) +
           (1 - alpha) * scaled(score.displacement, bounds.displacement);
}

bool deliverable(const Problem& problem, const Order& order) {
    std::vector<bool> gone(problem.cars.size());
    for (std::size_t place = 0; place < order.size(); ++place) {
        const auto index = static_cast<std::size_t>(order[place]);
        if (index >= gone.size() || gone[index] || !can_leave(problem.cars[index], place, gone)) {
            return false;
        }
        gone[index] = true;
    }
    return order.size() == problem.cars.size();
}

Order continue_order(const Problem& problem) {
    Order order(problem.cars.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return problem.cars[index].planned; });
    std::vector<bool> gone(order.size());
    for (auto next = order.begin(); next != order.end(); ++next) {
        const auto place = static_cast<std::size_t>(next - order.begin());
        const auto first =
            std::find_if(next, order.end(), [&](int index) { return can_leave(problem.cars[index], place, gone); });
        if (first == order.end()) {
            throw std::invalid_argument("the cars' `earliest` and `behind` allow no order");
        }
        std::rotate(next, first, first + 1);
        gone[*next] = true;
    }
    return order;
}

} // namespace takt
