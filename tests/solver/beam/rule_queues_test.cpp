#include "solver/beam/rule_queues.hpp"

#include "tests/solver/small_problems.hpp"

using namespace takt;
using namespace takt::testing;

namespace {

/// What the cars add to the violations of the line, by a plain count with windows that run off the end.
std::int64_t added_violations(const Problem& problem, std::span<const OptionSet> cars) {
    std::vector<RatioRule> rules = problem.rules;
    std::ranges::replace_if(
        rules, [](RatioRule rule) { return rule.most == 0; }, RatioRule{}); // not charged
    const auto count = [&](std::span<const OptionSet> more) {
        std::vector<OptionSet> line = problem.launched;
        line.insert(line.end(), more.begin(), more.end());
        line.resize(line.size() + rule_reach(problem));
        return RuleCounter(ratio_rules(rules)).add(line).count;
    };
    return count(cars) - count({});
}

/// Each column launches the cars in an order of its own.
void charges_like_a_plain_count(Problem& problem, Random& random) {
    std::array<std::vector<OptionSet>, columns_of_four> lines;
    for (std::vector<OptionSet>& line : lines) {
        std::ranges::transform(problem.cars, std::back_inserter(line), &Car::options);
        std::ranges::shuffle(line, random);
    }
    const RuleQueues queues(problem);
    std::vector<FourFloats> state = queues.start();
    FourFloats charged{};
    for (int place = 0; place < std::ssize(problem.cars); ++place) {
        std::array<std::uint64_t, columns_of_four> cars{};
        std::ranges::transform(lines, cars.begin(), [&](const auto& line) { return queues.joined_by(line[place]); });
        charged += queues.launch(state.data(), cars, place);
    }
    for (int column = 0; column < columns_of_four; ++column) {
        const auto found = static_cast<std::int64_t>(charged[column]);
        RC_ASSERT(found == added_violations(problem, lines[column]));
    }
}

} // namespace

TEST_CASE("The rule queues charge a line of cars what a plain count finds") {
    for_problems(200, {.most_cars = 12}, charges_like_a_plain_count);
    for_problems(40, {.most_cars = 40, .most_options = max_options, .longest_window = 40}, charges_like_a_plain_count);
    for_problems(10, {.most_cars = 100, .longest_window = max_rule_window}, charges_like_a_plain_count);
}
