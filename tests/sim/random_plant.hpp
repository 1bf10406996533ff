#pragma once

#include "tests/sim/test_plant.hpp"

namespace takt {

/// Makes small plants with every feature in play. Times are round, so that many events fall on one instant.
class RandomPlant {
public:
    explicit RandomPlant(std::uint64_t seed) : random_(seed) {}

    TestPlant make() {
        TestPlant test;
        for (ShopSpec& shop : test.plant.shops) {
            shop = make_shop();
        }
        ShopSpec& paint = test.plant.shops[paint_shop];
        paint.purge = Distribution(pick({0, 30}));
        paint.batch_limit = pick({0, 2});
        if (sometimes()) {
            paint.rework = {pick({0.1, 0.5}), duration({0, 60, 600}), pick({1, 3}), sometimes()};
        }
        test.plant.buffers = {make_buffer(), make_buffer()};
        test.add_option({1, 2});
        test.add_option({2, 5});
        test.plan = {.colours = {"red", "blue"}};
        for (int car = 0; car < 23; ++car) {
            test.plan.cars.push_back({std::to_string(car), static_cast<OptionSet>(random_.below(4)), random_.below(2)});
        }
        add_disruptions(test);
        test.policy = {.kind = pick({"continue", "greedy", "vns", "rolling"}),
                       .window = pick({1, 6}),
                       .alpha = 0.7,
                       .search = {.solver = Solver::vns, .iterations = 1},
                       .price = 30,
                       .turn_price = 3,
                       .freeze = pick({0, 3}),
                       .width = 3};
        test.policy.max_delay = sometimes() ? std::optional(4) : std::nullopt;
        test.warmup = pick({0, 3}) * one_hour;
        test.horizon = 10 * one_hour;
        test.replication = random_();
        return test;
    }

private:
    template <typename Value>
    Value pick(std::initializer_list<Value> values) {
        return values.begin()[random_.below(static_cast<int>(values.size()))];
    }

    bool sometimes() { return random_.below(2) == 0; }

    Distribution duration(std::initializer_list<double> means) {
        return {pick({Distribution::Kind::fixed, Distribution::Kind::fixed, Distribution::Kind::exponential}),
                {pick(means)}};
    }

    ShopSpec make_shop() {
        ShopSpec shop;
        shop.sections.resize(pick({1, 1, 2}));
        for (SectionSpec& section : shop.sections) {
            section = {pick({1, 2, 6}), duration({30, 60, 60})};
            if (sometimes()) {
                section.mtbf = duration({600, 3600});
                section.mttr = duration({0, 120});
            }
        }
        if (sometimes()) {
            shop.calendar = Calendar({0, 6}, {hours(pick({0, 1, 22}), pick({10, 24}))}, {hours(pick({2, 3}), 1)});
        }
        return shop;
    }

    BufferSpec make_buffer() {
        const int capacity = pick({0, 1, 4, 12});
        return {pick({"fifo", "store", "mix_bank", "pull_off"}), capacity, std::min(3, capacity),
                std::min(2, capacity)};
    }

    void add_disruptions(TestPlant& test) {
        for (int count = random_.below(3); count > 0; --count) {
            test.plant.disruptions.push_back(
                {.rate = pick({0.1, 0.5, 1.0}), .interval = pick({1, 5, 30}), .gap = pick({0, 4})});
        }
        for (int count = random_.below(3); count > 0; --count) {
            test.plant.disruptions.push_back({.kind = "shortage",
                                              .lasts = duration({600}),
                                              .option = pick({0U, 1U}),
                                              .every = duration({1800}),
                                              .stock = pick({0, 2}),
                                              .substitute = pick({0.0, 0.5})});
        }
        if (sometimes()) {
            test.replay(
                {{one_hour, 2 * one_hour, "7"}, {.from = 90 * one_minute, .until = 2 * one_hour, .options = 2}});
        }
    }

    Random random_;
};

} // namespace takt
