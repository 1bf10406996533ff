#include "sim/dispatch/intended_line.hpp"

#include "solver/model/random.hpp"
#include "tests/support/testing.hpp"

#include <numeric>
#include <utility>

using namespace takt;

namespace {

/// Each named car directly after another is a violation. It stands for the rules that are no ratio.
struct NoPairs final : RuleKind {
    int step(int& state, const Sighting& car) const override {
        return std::exchange(state, car.named ? 1 : 0) == 1 && car.named ? 1 : 0;
    }
    std::string describe() const override { return "no pairs"; }
};

} // namespace

TEST_CASE("An intended line costs what the plain counter says, whichever cars are pulled forward") {
    Random random(GENERATE(range(0, 40)));
    Rules rules;
    for (int bit = 0; bit < 4; ++bit) {
        const int window = 1 + random.below(std::array{3, 8, 70, 230}[bit]);
        rules.push_back(
            {.kind = std::make_shared<AtMostIn>(RatioRule{random.below(window / 2 + 2), window}), .cars = bit});
        rules.back().weight = 0.5 * (1 + random.below(4));
        rules.back().hard = random.below(4) == 0;
    }
    if (random.below(2) == 0) {
        rules.push_back({.kind = std::make_shared<NoPairs>(), .cars = 0});
    }
    RuleCounter before(rules);
    for (int launched = random.below(2) * random.below(300); launched > 0; --launched) {
        before.add(random.below(16));
    }
    std::vector<OptionSet> cars(random.below(2) == 0 ? IntendedLine::most_cars : 1 + random.below(20));
    std::ranges::generate(cars, [&] { return random.below(16); });

    IntendedLine line(before, cars);
    std::vector<int> order(cars.size());
    std::iota(order.begin(), order.end(), 0);
    for (auto next = order.begin(); next != order.end(); ++next) {
        const auto pulled = next + random.below(static_cast<int>(order.end() - next));
        std::rotate(next, pulled, pulled + 1);
        RuleCounter plain = before;
        Cost cost;
        for (const int car : order) {
            cost = cost + cost_of(plain.add(cars[car]));
        }
        REQUIRE(line.cost_with(*next) == cost);
        line.launch(*next);
    }
}
