#include "solver/rolling/priced_beam.hpp"

#include "solver/random.hpp"

#include <boost/unordered/unordered_flat_set.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <numeric>

namespace takt {
namespace {
double env(const char* n, double d) {
    auto* v = getenv(n);
    return v ? atof(v) : d;
}

/// Builds orders position by position, keeping the most promising beginnings of each length.
///
/// A beginning is charged for all that it makes certain: the windows that it has already pushed over, the cars that it
/// has already overtaken, and the displacement that the rest would have in planned order.
class PricedBeam {
public:
    PricedBeam(const Problem& problem, const Prices& prices, int width)
        : problem_(problem), prices_(prices), width_(width), start_(static_cast<int>(problem.launched.size())),
          size_(static_cast<int>(problem.cars.size())) {
        find_twins();
        value_options();
        for (std::size_t age = 0; age < remembered_.size(); ++age) {
            for (std::size_t option = 0; option < problem.rules.size(); ++option) {
                remembered_[age] |= OptionSet{problem.rules[option].window > static_cast<int>(age) + 1} << option;
            }
        }
    }

    Order search(const Order& frozen) {
        beginnings_ = {root()};
        int place = 0;
        for (const int car : frozen) {
            Beginning& only = beginnings_.front();
            if (can_deliver(only, car, place)) {
                extend(only, place++, static_cast<int>(std::ranges::find(only.cars, car) - only.cars.begin()));
            }
        }
        for (; place < size_; ++place) {
            grow(place);
        }
        for (Beginning& whole : beginnings_) {
            charge_following(whole);
        }
        return std::ranges::min_element(beginnings_, {}, &Beginning::cost)->cars;
    }

private:
    struct Beginning {
        Order cars;                  ///< those placed, then the rest in planned order
        std::vector<int> nth_latest; ///< by option: where in the line its N-th latest car stands, or how many lack
        std::vector<std::uint64_t> placed; ///< a bit for each car
        std::uint64_t placed_hash = 0;
        std::int64_t highest_planned = 0;
        double cost = 0;
    };

    struct Step {
        double cost;
        std::uint64_t state; ///< steps with equal states have the same future, or nearly
        int from;
        int pick; ///< an index into that beginning's cars
    };

    /// Cars with the same options go in planned order, unless lanes tell them apart.
    void find_twins() {
        const auto& cars = problem_.cars;
        twin_.assign(cars.size(), -1);
        if (std::ranges::any_of(cars, [](const Car& car) { return car.behind >= 0; })) {
            return;
        }
        for (int car = 0; car < size_; ++car) {
            for (int other = car - 1; other >= 0 && twin_[car] < 0; --other) {
                if (cars[other].options == cars[car].options && cars[other].planned < cars[car].planned &&
                    cars[other].earliest <= cars[car].earliest) {
                    twin_[car] = other;
                }
            }
        }
    }

    /// Putting off a car with a scarce option looks free until the end, and would crowd out the honest beginnings. So
    /// placing it earns a credit: roughly what one more such car would cost the rest. Whole orders earn the same.
    void value_options() {
        credit_.assign(problem_.cars.size(), 0);
        const auto cars = static_cast<double>(problem_.cars.size() + problem_.following.size());
        for (std::size_t option = 0; option < problem_.rules.size(); ++option) {
            const RatioRule rule = problem_.rules[option];
            const auto has_it = [&](OptionSet options) { return carries(options, option); };
            const auto demand = static_cast<double>(std::ranges::count_if(problem_.cars, has_it, &Car::options) +
                                                    std::ranges::count_if(problem_.following, has_it));
            const double load = std::min(1.0, demand * rule.window / (std::max(1, rule.most) * cars));
            const double value = env("G", 0.3) * prices_.violation * std::pow(load, env("K", 4)) *
                                 std::min<double>(rule.window - rule.most, env("C", 1000));
            for (int car = 0; car < size_; ++car) {
                credit_[car] += has_it(problem_.cars[car].options) ? value : 0;
            }
        }
    }

    Beginning root() const {
        Beginning root{.cars = Order(problem_.cars.size()), .highest_planned = prices_.highest_planned};
        std::iota(root.cars.begin(), root.cars.end(), 0);
        std::ranges::stable_sort(root.cars, {}, [&](int car) { return problem_.cars[car].planned; });
        root.placed.resize(problem_.cars.size() / 64 + 1);
        for (const RatioRule rule : problem_.rules) {
            root.nth_latest.push_back(-std::max(1, rule.most));
        }
        for (int at = 0; at < start_; ++at) {
            note_options(root, at);
        }
        return root;
    }

    /// The line is the launched cars, the problem's and the following ones.
    OptionSet options_at(const Beginning& beginning, int at) const {
        if (at < start_) {
            return at < 0 ? 0 : problem_.launched[at];
        }
        return at < start_ + size_ ? problem_.cars[beginning.cars[at - start_]].options
                                   : problem_.following[at - start_ - size_];
    }

    void note_options(Beginning& beginning, int at) const {
        for (OptionSet rest = options_at(beginning, at); rest != 0; rest &= rest - 1) {
            const int option = std::countr_zero(rest);
            int& nth = beginning.nth_latest[option];
            while (++nth >= 0 && !carries(options_at(beginning, nth), option)) {
            }
        }
    }

    /// A car at `at` is one too many in each window that also holds the N-th latest car with the option.
    int windows_pushed_over(const Beginning& beginning, int option, int at) const {
        const RatioRule rule = problem_.rules[option];
        const int nth = beginning.nth_latest[option];
        return rule.most == 0 ? rule.window : nth < 0 ? 0 : std::max(0, nth + rule.window - at);
    }

    double violation_cost(const Beginning& beginning, OptionSet options, int at) const {
        int violations = 0;
        for (; options != 0; options &= options - 1) {
            violations += windows_pushed_over(beginning, std::countr_zero(options), at);
        }
        return prices_.violation * violations;
    }

    static bool is_placed(const Beginning& beginning, int car) {
        return car < 0 || carries(beginning.placed[car / 64], car % 64);
    }

    bool can_deliver(const Beginning& beginning, int car, int place) const {
        return problem_.cars[car].earliest <= place && is_placed(beginning, problem_.cars[car].behind);
    }

    /// The car that must go now because it, or one behind it in its lane, has reached `max_delay`; or -1.
    int forced_car(const Beginning& beginning, int place) const {
        for (int pick = place; prices_.max_delay && pick < size_; ++pick) {
            int car = beginning.cars[pick];
            if (problem_.first_position + place - problem_.cars[car].planned < *prices_.max_delay) {
                break;
            }
            while (!is_placed(beginning, problem_.cars[car].behind)) {
                car = problem_.cars[car].behind;
            }
            if (can_deliver(beginning, car, place)) {
                return car;
            }
        }
        return -1;
    }

    static std::uint64_t hash(std::uint64_t what, std::uint64_t salt) { return Random(salt).keyed(what)(); }

    void offer_steps(int from, int place) {
        const Beginning& beginning = beginnings_[from];
        const int at = start_ + place;
        std::uint64_t recent = 0;
        for (int age = 1; age < std::ssize(remembered_); ++age) {
            recent = hash(options_at(beginning, at - age) & remembered_[age], recent);
        }
        const int forced = forced_car(beginning, place);
        const std::int64_t position = problem_.first_position + place;
        double passed = beginning.cost; // with the cost of passing over the cars before `pick`
        for (int pick = place; pick < size_; ++pick) {
            const int index = beginning.cars[pick];
            const Car& car = problem_.cars[index];
            const std::int64_t delay = position + (pick - place) - car.planned; // if it kept its turn
            const bool allowed = forced >= 0
                                     ? index == forced
                                     : can_deliver(beginning, index, place) && is_placed(beginning, twin_[index]);
            const double moved =
                passed + static_cast<double>(std::abs(position - car.planned) - std::abs(delay)) - credit_[index];
            if (allowed && moved < too_dear_) {
                if (const double cost = moved + violation_cost(beginning, car.options, at); cost < too_dear_) {
                    const std::uint64_t placed = beginning.placed_hash + hash(index, 1);
                    steps_.push_back({cost, hash(car.options & remembered_[0], recent ^ placed), from, pick});
                }
            }
            passed += (delay >= 0 ? 1 : -1) + (car.planned > beginning.highest_planned ? prices_.turn : 0);
        }
    }

    void extend(Beginning& beginning, int place, int pick) const {
        const int car = beginning.cars[pick];
        std::rotate(beginning.cars.begin() + place, beginning.cars.begin() + pick, beginning.cars.begin() + pick + 1);
        beginning.placed[car / 64] |= std::uint64_t{1} << (car % 64);
        beginning.placed_hash += hash(car, 1);
        beginning.highest_planned = std::max(beginning.highest_planned, problem_.cars[car].planned);
        note_options(beginning, start_ + place);
    }

    /// Keeps the cheapest step to each of the `width` cheapest states.
    void keep_best_steps() {
        std::ranges::sort(steps_, {}, [](const Step& step) { return std::tuple(step.cost, step.pick, step.from); });
        seen_.clear();
        std::erase_if(steps_,
                      [&](const Step& step) { return seen_.size() == width_ || !seen_.insert(step.state).second; });
        too_dear_ = steps_.size() == width_ ? steps_.back().cost : too_dear_;
    }

    void grow(int place) {
        steps_.clear();
        too_dear_ = std::numeric_limits<double>::infinity();
        for (int from = 0; from < std::ssize(beginnings_); ++from) {
            offer_steps(from, place);
            if (steps_.size() > 2 * width_) {
                keep_best_steps();
            }
        }
        keep_best_steps();
        grown_.resize(steps_.size());
        for (std::size_t i = 0; i < steps_.size(); ++i) {
            grown_[i] = beginnings_[steps_[i].from];
            grown_[i].cost = steps_[i].cost;
            extend(grown_[i], place, steps_[i].pick);
        }
        beginnings_.swap(grown_);
    }

    void charge_following(Beginning& whole) const {
        for (int at = start_ + size_; at < start_ + size_ + std::ssize(problem_.following); ++at) {
            whole.cost += violation_cost(whole, options_at(whole, at), at);
            note_options(whole, at);
        }
    }

    const Problem& problem_;
    const Prices& prices_;
    std::size_t width_;
    int start_; ///< where in the line the problem's cars begin
    int size_;
    std::vector<int> twin_;                 ///< by car: the one with the same options that goes before it, or -1
    std::vector<double> credit_;            ///< by car
    std::array<OptionSet, 8> remembered_{}; ///< by a car's age: the options in which it still matters
    std::vector<Beginning> beginnings_;
    std::vector<Beginning> grown_;
    std::vector<Step> steps_;
    boost::unordered_flat_set<std::uint64_t> seen_;
    double too_dear_ = 0;
};

} // namespace

double priced_cost(const Problem& problem, const Prices& prices, const Order& order) {
    Problem run_off = problem;
    run_off.following.resize(problem.following.size() + max_rule_window);
    const Score counted = score(run_off, order);
    std::int64_t highest = prices.highest_planned;
    int overtaken = 0;
    for (const int car : order) {
        overtaken += problem.cars[car].planned < highest ? 1 : 0;
        highest = std::max(highest, problem.cars[car].planned);
    }
    return prices.violation * static_cast<double>(counted.violations) + static_cast<double>(counted.displacement) +
           prices.turn * overtaken;
}

Order priced_order(const Problem& problem, const Prices& prices, const Order& frozen, int width) {
    return PricedBeam(problem, prices, width).search(frozen);
}

} // namespace takt
