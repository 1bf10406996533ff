#pragma once

#include "solver/model/random.hpp"
#include "solver/model/reduction.hpp"
#include "tests/solver/rules/random_rules.hpp"
#include "tests/support/property.hpp"

#include <algorithm>
#include <map>
#include <utility>

// Random resequencing problems, and their answers by brute force.
namespace takt::testing {

struct Shape {
    int most_cars = 7;
    int most_options = 4;
    int longest_window = 6;
    bool buffers = true;    ///< half of the problems get `earliest` or `behind`
    bool any_rules = false; ///< in the place of plain ratios
};

inline int between(Random& random, int least, int most) {
    return least + random.below(most - least + 1);
}

/// Constraints that some random order keeps, so that the problem has an answer.
inline void add_buffer(Problem& problem, Random& random) {
    Order kept = listed_order(problem);
    for (int place = 1; place < std::ssize(kept); ++place) {
        std::swap(kept[place], kept[random.below(place + 1)]);
    }
    const int kind = between(random, 1, 3);
    for (int place = 1; place < std::ssize(kept); ++place) {
        Car& car = problem.cars[kept[place]];
        car.earliest = (kind & 1) != 0 && random.below(2) == 0 ? random.below(place + 1) : 0;
        car.behind = (kind & 2) != 0 && random.below(3) == 0 ? kept[random.below(place)] : -1;
    }
}

/// The line's first cars are the day before. Returns the rules as they stand before the problem's first car.
inline RuleCounter give_any_rules(Problem& problem, Random& random, int longest) {
    std::vector<OptionSet> day = problem.launched;
    std::ranges::copy(line_of(problem, listed_order(problem)), std::back_inserter(day));
    const auto cut = static_cast<std::size_t>(random.below(1 + static_cast<int>(problem.launched.size())));
    RuleCounter counter(random_rules(random, static_cast<int>(problem.rules.size()), longest),
                        {std::span(day).first(cut), std::span(day).subspan(cut)});
    counter.add(problem.launched);
    set_rules(problem, counter, problem.rules.size());
    return counter;
}

inline Problem random_problem(Random& random, const Shape& shape) {
    Problem problem{.first_position = 20, .alpha = between(random, 0, 10) / 10.0};
    for (int option = between(random, 1, shape.most_options); option > 0; --option) {
        const int window = between(random, 1, shape.longest_window);
        problem.rules.push_back({between(random, random.below(8) == 0 ? 0 : 1, (window + 1) / 2), window});
    }
    const auto any_options = [&] { return random() >> (max_options - problem.rules.size()); };
    std::generate_n(std::back_inserter(problem.launched), random.below(shape.longest_window + 2), any_options);
    std::generate_n(std::back_inserter(problem.following), random.below(2) * random.below(shape.longest_window + 2),
                    any_options);
    const int cars = between(random, shape.most_cars / 2, shape.most_cars);
    for (int car = 0; car < cars; ++car) {
        const bool off_plan = random.below(3) == 0;
        problem.cars.push_back({off_plan ? between(random, 10, 22 + cars) : 20 + car, any_options()});
    }
    if (shape.buffers && random.below(2) == 0) {
        add_buffer(problem, random);
    }
    if (shape.any_rules) {
        give_any_rules(problem, random, shape.longest_window);
    }
    return problem;
}

/// Checks a property of `cases` problems; it may draw more from the stream that it is given.
template <typename Property>
void for_problems(int cases, const Shape& shape, Property property) {
    for_all(cases, [&] {
        Random random(*rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>())));
        Problem problem = random_problem(random, shape);
        property(problem, random);
    });
}

/// The undominated scores of the deliverable orders that break hard rules least, the fewest violations first.
inline std::vector<Score> brute_force_front(const Problem& problem) {
    std::map<std::int64_t, std::int64_t> least;
    std::int64_t least_hard = std::numeric_limits<std::int64_t>::max();
    Order order = listed_order(problem);
    do {
        if (deliverable(problem, order)) {
            const Cost found = cost_of(problem, order);
            if (found.hard > least_hard) {
                continue;
            }
            if (found.hard < std::exchange(least_hard, found.hard)) {
                least.clear();
            }
            auto& displacement = least.try_emplace(found.violations, found.displacement).first->second;
            displacement = std::min(displacement, found.displacement);
        }
    } while (std::ranges::next_permutation(order).found);
    std::vector<Score> front;
    for (const auto& [violations, displacement] : least) {
        if (front.empty() || displacement < front.back().displacement) {
            front.push_back({violations, displacement});
        }
    }
    return front;
}

inline double least_objective(const std::vector<Score>& front, const Bounds& bounds, double alpha) {
    const auto value = [&](const Score& point) { return objective(point, bounds, alpha); };
    return value(std::ranges::min(front, {}, value));
}

} // namespace takt::testing
