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
    explicit OptionPrices(const Day& day) : day_(day), counter_(day_counter(day)), left_(day.rules.size()) {
        for (std::size_t rule = 0; rule < day.rules.size(); ++rule) {
            left_[rule] = count_carrying(day.cars, day.rules[rule].cars);
        }
        set_prices();
    }

    [[nodiscard]] std::int64_t of(OptionSet options) const {
        std::int64_t total = 0;
        for (; options != 0; options &= options - 1) {
            total += prices_[std::countr_zero(options)];
        }
        return total;
    }

    void add(OptionSet options) {
        counter_.add(options, [&](std::size_t rule, int /*violations*/) {
            left_[rule] -= day_.rules[rule].names(options) ? 1 : 0;
        });
        set_prices();
    }

private:
    void set_prices() {
        prices_ = {};
        for (std::size_t index = 0; index < day_.rules.size(); ++index) {
            const Rule& rule = day_.rules[index];
            const int added = counter_.added(index, OptionSet{1} << rule.cars) - counter_.added(index, 0);
            // An option that fits is the more welcome the more of the line its remaining cars need.
            const std::optional<RatioRule> ratio = rule.kind->ratio();
            const std::int64_t welcome = ratio ? left_[index] * ratio->window / std::max(1, ratio->most) : 0;
            prices_.at(rule.cars) += added != 0 ? added * violation_price(rule) : -welcome;
        }
    }

    [[nodiscard]] std::int64_t violation_price(const Rule& rule) const {
        return std::ssize(day_.cars) * (rule.hard ? rank_ratio * rank_ratio : rule.low_priority ? 1 : rank_ratio);
    }

    const Day& day_;
    RuleCounter counter_;
    std::vector<std::int64_t> left_; ///< by rule, its cars that are not yet on the line
    std::array<std::int64_t, max_options> prices_{};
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
