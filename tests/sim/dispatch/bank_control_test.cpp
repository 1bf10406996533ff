#include "tests/sim/test_plant.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// A plant with a mix bank before assembly, from a cramped one to a roomy one, whose cars are blocked or whose paint
/// shop breaks down. It has no return lane, and its suppliers tell it nothing, until it is asked for them.
class RandomBank {
public:
    explicit RandomBank(std::uint64_t seed) : random_(seed) {
        test_.cycles(50, pick({50, 55}), 60);
        test_.add_option({1, 2});
        test_.add_option({1, 4});
        test_.order({1, 0, 3, 0, 1, 0, 0, 2, 1, 0, 0});
        const int lanes = pick({1, 2, 2, 3, 4, 6});
        BufferSpec& bank = test_.plant.buffers[paint_to_assembly];
        bank = mix_bank(lanes * pick({2, 5, 10}), lanes, 0, pick({60, 180, 400}));
        if (random_.below(3) == 0) {
            bank.fill = bank.capacity * pick({2, 3}) / 4;
        }
        return_places_ = pick({1, 3, 8});
        const int trouble = random_.below(6);
        if (trouble < 3) {
            const double rate = pick({0.03, 0.1, 0.2});
            test_.plant.disruptions = {blocking(rate, pick({5, 10, 30}))};
        } else if (trouble < 5) {
            test_.plant.disruptions = {shortage(exponential(7200), exponential(pick({600, 1800})), {{"option", 1.0}})};
        }
        if (trouble == 5 || random_.below(4) == 0) {
            test_.line(paint_shop).failures = {{exponential(4 * 3600), exponential(pick({300, 1200}))}};
        }
        test_.policy = pick({policy_of("continue"), policy_of("greedy", {{"window", 8.0}}),
                             policy_of("vns", {{"window", 8.0}, {"iterations", 1.0}}),
                             policy_of("rolling", {{"window", 12.0}, {"width", 4.0}})});
        test_.replication = random_();
    }

    TestPlant plant(bool return_lane, const Given& foresight = {}) const {
        TestPlant test = test_;
        test.plant.buffers[paint_to_assembly].settings.given["return_lane.places"] = return_lane ? return_places_ : 0.0;
        for (KindSpec& disruption : test.plant.disruptions) {
            disruption.settings.given.insert(foresight.begin(), foresight.end());
        }
        return test;
    }

private:
    template <typename Value>
    Value pick(std::initializer_list<Value> values) {
        return values.begin()[random_.below(static_cast<int>(values.size()))];
    }

    Random random_;
    TestPlant test_;
    double return_places_;
};

double launched_in(TestPlant test, Time horizon) {
    test.horizon = horizon;
    return test.run().kpi("launched");
}

/// One other launch changes all that follows in a bank, so a shift's output can be some per cent off by chance. What is
/// lost by design is still lost in a run twenty times as long.
void check_costs_no_cars(const TestPlant& with, const TestPlant& without) {
    if (launched_in(with, 12 * one_hour) < 0.99 * launched_in(without, 12 * one_hour)) {
        CHECK(launched_in(with, 10 * one_day) >= 0.99 * launched_in(without, 10 * one_day));
    }
}

} // namespace

TEST_CASE("In a random bank, neither a return lane nor a supplier's word costs cars") {
    const int seed = GENERATE(range(0, 32));
    CAPTURE(seed);
    const RandomBank bank(seed);
    check_costs_no_cars(bank.plant(true), bank.plant(false));
    const std::array words = {Given{{"eta", 1.0}}, Given{{"notice", 1800.0}}, Given{{"eta", 1.0}, {"notice", 1800.0}}};
    check_costs_no_cars(bank.plant(true, words[0]), bank.plant(true));
    check_costs_no_cars(bank.plant(true, words[1 + seed % 2]), bank.plant(true));
    check_costs_no_cars(bank.plant(false, words[seed % 3]), bank.plant(false));
}

TEST_CASE("A small bank that is told when blocks end builds as many cars") {
    TestPlant test;
    test.cycles(50, 50, 60);
    test.add_option({1, 2});
    test.order({1, 0, 0, 1, 0});
    test.plant.buffers[paint_to_assembly] = mix_bank(12, 2, 2, 150);
    test.policy = GENERATE(policy_of("continue"), policy_of("rolling", {{"window", 10.0}, {"width", 4.0}}));
    test.plant.disruptions = {blocking(0.2, 12)};
    const double blind = launched_in(test, one_day);
    test.plant.disruptions = {blocking(0.2, 12, {{"eta", 1.0}})};
    CHECK(launched_in(test, one_day) >= 0.995 * blind);
}
