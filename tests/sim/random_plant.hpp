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
        test.policy = make_policy();
        if (sometimes()) {
            test.plant.paint_policy = {"batch", {{{"max_delay", pick({0.0, 3.0, 20.0})}}}};
        }
        if (random_.below(3) == 0) {
            test.plant.swap = {sometimes(), pick<OptionSet>({0, 1, 3})};
        }
        test.warmup = pick({0, 3}) * one_hour;
        test.horizon = 10 * one_hour;
        test.replication = random_();
        return test;
    }

    TestPlant make_with_parts() {
        TestPlant test = make();
        for (const char* name : {"seat", "roof"}) {
            PartSpec part{.name = name,
                          .stock = pick({0, 5, 40}),
                          .every = pick({0, 10, 60}) * one_minute,
                          .lead = pick({0, 45}) * one_minute,
                          .late_rate = pick({0.0, 0.4}),
                          .late_by = duration({1200}),
                          .foresight = {foresight()}};
            if (sometimes()) {
                part.trucks = {{0, 3}, {one_hour, 0}, {one_hour, 30}, {3 * one_hour, 50}};
            }
            test.plant.parts.push_back(part);
        }
        test.plan.part_lists = {{}, {0}, {1}, {0, 1}};
        std::ranges::for_each(test.plan.cars, [&](PlannedCar& car) { car.parts = random_.below(4); });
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
                for (int kinds = pick({1, 2}); kinds > 0; --kinds) {
                    section.failures.push_back({duration({600, 3600}), duration({0, 120})});
                }
            }
        }
        if (sometimes()) {
            shop.calendar = Calendar({0, 6}, {hours(pick({0, 1, 22}), pick({10, 24}))}, {hours(pick({2, 3}), 1)});
        }
        return shop;
    }

    KindSpec make_policy() {
        const double window = pick({1, 6});
        Given rolling = {
            {"window", window}, {"price", 30.0}, {"turn_price", 3.0}, {"freeze", pick({0.0, 3.0})}, {"width", 3.0}};
        if (sometimes()) {
            rolling["max_delay"] = 4.0;
        }
        return pick({policy_of("continue"), policy_of("greedy", {{"window", window}}),
                     policy_of("vns", {{"window", window}, {"alpha", 0.7}, {"iterations", 1.0}}),
                     policy_of("rolling", rolling)});
    }

    BufferSpec make_buffer() {
        const int capacity = pick({0, 1, 4, 12});
        const int lanes = std::clamp(pick({1, 3, 3}), 1, std::max(1, capacity));
        BufferSpec buffer = pick({BufferSpec{"fifo", capacity}, BufferSpec{"store", capacity},
                                  pull_off(capacity, std::min(2, capacity)), mix_bank(capacity, lanes),
                                  mix_bank(capacity, lanes, pick({1, 3}), pick({0, 60, 200}))});
        buffer.fill = sometimes() ? std::optional(pick({1, 3, 8, 20})) : std::nullopt;
        return buffer;
    }

    Given foresight() {
        return {{"eta", pick({0.0, 1.0})}, {"eta.error", pick({0.0, 0.5})}, {"notice", pick({0.0, 900.0})}};
    }

    void add_disruptions(TestPlant& test) {
        for (int count = random_.below(3); count > 0; --count) {
            Given more = foresight();
            more["gap"] = pick({0.0, 4.0});
            const double rate = pick({0.1, 0.5, 1.0});
            test.plant.disruptions.push_back(blocking(rate, pick({1, 5, 30}), more));
        }
        for (int count = random_.below(3); count > 0; --count) {
            Given more = foresight();
            more.insert({{"option", pick({0.0, 1.0})}, {"stock", pick({0.0, 2.0})}, {"substitute", pick({0.0, 0.5})}});
            const Distribution every = duration({1800});
            test.plant.disruptions.push_back(shortage(every, duration({600}), more));
        }
        if (sometimes()) {
            test.replay(
                {{one_hour, 2 * one_hour, "7"},
                 {.from = 90 * one_minute, .until = 2 * one_hour, .options = 2},
                 {.from = 4 * one_hour, .until = 5 * one_hour, .shop = pick({body_shop, paint_shop, assembly_shop})}});
            test.plant.disruptions.back().settings.given.merge(foresight());
        }
    }

    Random random_;
};

} // namespace takt
