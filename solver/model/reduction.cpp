#include "solver/model/reduction.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <stdexcept>
#include <unordered_map>

namespace takt {
namespace {

template <typename Cars>
std::int64_t cars_with(const Cars& cars, std::size_t option) {
    return std::ranges::count_if(cars, [&](OptionSet options) { return carries(options, option); });
}

std::span<const OptionSet> latest(std::span<const OptionSet> cars, std::size_t count) {
    return cars.last(std::min(count, cars.size()));
}

std::span<const OptionSet> soonest(std::span<const OptionSet> cars, std::size_t count) {
    return cars.first(std::min(count, cars.size()));
}

bool order_matters(const Problem& problem, std::size_t option) {
    const RatioRule rule = problem.rules[option];
    const auto own = std::ranges::count_if(problem.cars, [&](const Car& car) { return carries(car.options, option); });
    const auto nearby = cars_with(latest(problem.launched, rule.window - 1), option) +
                        cars_with(soonest(problem.following, rule.window - 1), option);
    return ratio_weight(problem, option) > 0 && own > 0 && own < std::ssize(problem.cars) && rule.most < rule.window &&
           own + nearby > rule.most;
}

/// Ratios of one weight share vectors. Among them the shortest window comes first, so that they need like steps.
std::vector<std::size_t> options_that_matter(const Problem& problem) {
    std::vector<std::size_t> kept;
    for (std::size_t option = 0; option < problem.rules.size(); ++option) {
        if (order_matters(problem, option)) {
            kept.push_back(option);
        }
    }
    std::ranges::stable_sort(kept, {}, [&](std::size_t option) {
        return std::pair(ratio_weight(problem, option), problem.rules[option].window);
    });
    return kept;
}

/// The rules of `whole` beyond plain ratios, for cars whose bits are the `kept` ones. It adds those that they need.
std::shared_ptr<const FurtherRules> further_rules(const Problem& whole, std::vector<std::size_t>& kept) {
    if (!whole.further) {
        return nullptr;
    }
    std::vector<std::int64_t> weights(kept.size());
    std::ranges::transform(kept, weights.begin(), [&](std::size_t ratio) { return ratio_weight(whole, ratio); });
    const auto renumber = [&](int& bit) {
        if (bit >= 0 && std::ranges::count(kept, bit) == 0) {
            kept.push_back(bit);
        }
        bit = bit < 0 ? bit : static_cast<int>(std::ranges::find(kept, bit) - kept.begin());
    };
    RuleCounter others = whole.further->others.select([&](std::size_t /*index*/, Rule& rule) {
        renumber(rule.cars);
        renumber(rule.others);
        return rule.hard || rule.weight > 0;
    });
    return std::make_shared<FurtherRules>(FurtherRules{std::move(weights), std::move(others)});
}

void check_limits(const Problem& problem) {
    const auto sound = [](RatioRule rule) {
        return rule.most >= 0 && rule.window >= 1 && rule.window <= max_rule_window;
    };
    if (problem.cars.size() > max_cars || problem.rules.size() > max_options ||
        !std::ranges::all_of(problem.rules, sound)) {
        throw std::invalid_argument("the problem has too many cars or options, or a ratio rule that is out of range");
    }
    const bool weight_is_a_share = problem.alpha >= 0 && problem.alpha <= 1;
    if (!weight_is_a_share ||
        std::ranges::any_of(problem.cars, [&](const Car& car) { return car.behind >= std::ssize(problem.cars); })) {
        throw std::invalid_argument("the problem's `alpha` is not from 0 to 1, or a car is `behind` one that it lacks");
    }
}

} // namespace

Reduction::Reduction(const Problem& whole) : problem_{.first_position = 0}, origin_(listed_order(whole)) {
    check_limits(whole);
    std::vector<std::size_t> kept = options_that_matter(whole);
    const auto repack = [&](OptionSet options) {
        OptionSet packed = 0;
        for (std::size_t bit = 0; bit < kept.size(); ++bit) {
            packed |= (options >> kept[bit] & 1U) << bit;
        }
        return packed;
    };
    for (const std::size_t option : kept) {
        problem_.rules.push_back(whole.rules[option]);
    }
    problem_.further = further_rules(whole, kept);
    const int reach = rule_reach(problem_);
    std::ranges::transform(latest(whole.launched, reach), std::back_inserter(problem_.launched), repack);
    std::ranges::transform(soonest(whole.following, other_rules(problem_) != nullptr ? whole.following.size() : reach),
                           std::back_inserter(problem_.following), repack);

    std::ranges::stable_sort(origin_, {}, [&](int index) { return whole.cars[index].planned; });
    new_index_.resize(origin_.size());
    for (int index = 0; index < std::ssize(origin_); ++index) {
        new_index_[origin_[index]] = index;
    }
    for (const int index : origin_) {
        const Car& car = whole.cars[index];
        problem_.cars.push_back(
            {.planned = std::clamp<std::int64_t>(car.planned - whole.first_position, 0, std::ssize(origin_) - 1),
             .options = repack(car.options),
             .earliest = std::max(0, car.earliest),
             .behind = car.behind < 0 ? -1 : new_index_.at(car.behind)});
    }
}

Order Reduction::expand(Order order) const {
    for (int& index : order) {
        index = origin_[index];
    }
    return order;
}

Order Reduction::reduce(Order order) const {
    for (int& index : order) {
        index = new_index_[index];
    }
    return order;
}

Order listed_order(const Problem& problem) {
    Order order(problem.cars.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

int rule_reach(const Problem& problem) {
    return problem.rules.empty() ? 0 : std::ranges::max(problem.rules, {}, &RatioRule::window).window - 1;
}

Cost cost_floor(const Problem& reduced) {
    Problem bare = reduced;
    if (reduced.further) {
        bare.further = std::make_shared<FurtherRules>(FurtherRules{reduced.further->weights, RuleCounter()});
    }
    for (Car& car : bare.cars) {
        car.options = 0;
    }
    return cost_of(bare, listed_order(bare));
}

std::vector<int> leaders(const Problem& reduced) {
    std::vector<int> leader;
    std::vector<bool> in_lane(reduced.cars.size());
    for (const Car& car : reduced.cars) {
        if (car.behind >= 0) {
            in_lane[car.behind] = in_lane[leader.size()] = true;
        }
        leader.push_back(car.behind);
    }
    // Two identical cars out of planned order can change places at no cost, if the earlier may leave as soon.
    std::unordered_map<OptionSet, int> last_alike;
    for (int index = 0; index < std::ssize(reduced.cars); ++index) {
        if (!in_lane[index]) {
            const Car& car = reduced.cars[index];
            int& alike = last_alike.try_emplace(car.options, -1).first->second;
            leader[index] = alike >= 0 && reduced.cars[alike].earliest <= car.earliest ? alike : -1;
            alike = index;
        }
    }
    return leader;
}

} // namespace takt
