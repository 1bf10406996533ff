#include "solver/planner/first_plan.hpp"

#include "solver/planner/day_bound.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <set>
#include <utility>

namespace takt::planning {
namespace {

/// How many cars are compared for each position.
constexpr int cars_sampled = 32;

using CarsByColour = std::map<int, std::vector<int>>;

/// The colour of each position. The colour with the most cars left goes next, since it is the hardest to keep apart.
std::vector<int> lay_out_batches(const Day& day, const CarsByColour& pools) {
    std::set<std::pair<int, int>, std::greater<>> waiting; // cars left and colour, but not of the batch in hand
    for (const auto& [colour, cars] : pools) {
        waiting.emplace(static_cast<int>(cars.size()), colour);
    }
    // A batch must leave enough cars to part the batches of the commonest other colour.
    std::vector<int> colours;
    const auto spare_cars = [&](int commonest) {
        const auto left = static_cast<int>(day.cars.size() - colours.size());
        return left - commonest - std::max(0, batches_needed(day, commonest) - 1);
    };
    auto next = std::find_if(waiting.begin(), waiting.end(), [&](const auto& entry) {
        return !day.tail.empty() && entry.second == day.tail.back().colour && spare_cars(waiting.begin()->first) > 0;
    });
    next = next == waiting.end() ? waiting.begin() : next;
    while (!waiting.empty()) {
        const auto [cars, colour] = waiting.extract(next).value();
        const int batch = std::min({cars, day.batch_limit == 0 ? cars : day.batch_limit,
                                    spare_cars(waiting.empty() ? 0 : waiting.begin()->first)});
        colours.insert(colours.end(), batch, colour);
        next = waiting.begin();
        if (batch < cars) {
            waiting.emplace(cars - batch, colour);
        }
    }
    return colours;
}

/// What each option would cost or gain on the next car of a growing line.
class OptionPrices {
public:
    explicit OptionPrices(const Day& day)
        : day_(day), in_window_(day.rules.size()), left_(day.rules.size()), prices_(max_options) {
        for (std::size_t option = 0; option < day.rules.size(); ++option) {
            left_[option] = count_carrying(day.tail, option) + count_carrying(day.cars, option);
        }
        for (const DayCar& car : day.tail) {
            add(car.options);
        }
    }

    [[nodiscard]] std::int64_t of(OptionSet options) const {
        std::int64_t total = 0;
        for (; options != 0; options &= options - 1) {
            total += prices_[std::countr_zero(options)];
        }
        return total;
    }

    void add(OptionSet options) {
        line_.push_back(options);
        for (std::size_t option = 0; option < day_.rules.size(); ++option) {
            const auto [most, window] = day_.rules[option];
            const auto leaving = std::ssize(line_) - window;
            const int added = carries(options, option) ? 1 : 0;
            left_[option] -= added;
            in_window_[option] += added - (leaving >= 0 && carries(line_[leaving], option) ? 1 : 0);
            // An option that fits is the more welcome the more of the line its remaining cars need.
            prices_[option] = in_window_[option] < most ? -left_[option] * window / most : violation_price(option);
        }
    }

private:
    [[nodiscard]] std::int64_t violation_price(std::size_t option) const {
        return std::ssize(day_.cars) * (objective_of(day_, option) == DayObjective::high_violations ? rank_ratio : 1);
    }

    const Day& day_;
    std::vector<OptionSet> line_;
    std::vector<int> in_window_;     ///< among the last window - 1 cars
    std::vector<std::int64_t> left_; ///< option cars not yet on the line
    std::vector<std::int64_t> prices_;
};

/// Removes and returns the cheapest of a sample of the pool's cars.
template <typename Price>
int take_cheapest(std::vector<int>& pool, Random& random, Price price) {
    const auto size = static_cast<int>(pool.size());
    int cheapest = 0;
    auto lowest = price(pool[cheapest]);
    for (int sample = 1; sample < std::min(size, cars_sampled); ++sample) {
        const int place = size <= cars_sampled ? sample : random.below(size);
        if (const auto offer = price(pool[place]); offer < lowest) {
            lowest = offer;
            cheapest = place;
        }
    }
    const int car = std::exchange(pool[cheapest], pool.back());
    pool.pop_back();
    return car;
}

} // namespace

Order colours_first_plan(const Day& day, Random& random) {
    CarsByColour pools;
    for (const int car : given_order(day)) {
        pools[day.cars[car].colour].push_back(car);
    }
    OptionPrices prices(day);
    Order order;
    for (const int colour : lay_out_batches(day, pools)) {
        order.push_back(
            take_cheapest(pools[colour], random, [&](int car) { return prices.of(day.cars[car].options); }));
        prices.add(day.cars[order.back()].options);
    }
    return order;
}

Order options_first_plan(const Day& day, Random& random) {
    std::vector<int> pool = given_order(day);
    OptionPrices prices(day);
    Order order;
    int batch = 0;
    const auto extends_batch = [&](int car) {
        return batch > 0 && day.cars[car].colour == day.cars[order.back()].colour;
    };
    while (!pool.empty()) {
        const int next = take_cheapest(pool, random, [&](int car) {
            return std::pair(batch == day.batch_limit && extends_batch(car), prices.of(day.cars[car].options));
        });
        batch = extends_batch(next) ? batch + 1 : 1;
        order.push_back(next);
        prices.add(day.cars[next].options);
    }
    return order;
}

} // namespace takt::planning
