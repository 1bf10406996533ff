#include "tests/sim/random_plant.hpp"
#include "tests/support/property.hpp"

#include <numeric>

using namespace takt;

namespace {

/// Every fourth car needs the one part.
TestPlant plant_with(PartSpec part) {
    TestPlant test;
    test.order({0, 0, 0, 1});
    test.plan.part_lists = {{}, {0}};
    test.plan.cars[3].parts = 1;
    test.plant.parts = {std::move(part)};
    return test;
}

struct Spy final : Policy {
    std::function<void(Launch&)> look;

    std::int64_t choose(Launch& launch) override {
        look(launch);
        return launch.first_free();
    }
};

} // namespace

TEST_CASE("Two hours in a row use no more than the stock when trucks take an hour") {
    TestPlant test;
    test.plan.part_lists = {{0}};
    test.plant.parts = {{.name = "seat", .stock = 100, .every = one_hour, .lead = one_hour}};
    test.warmup = 10 * one_hour;
    test.horizon = 30 * one_hour;
    CHECK(test.run().kpi("launched") == 20 * 50);
    test.plant.parts[0].stock = 125;
    CHECK(test.run().kpi("launched") == 20 * 60);
    CHECK(test.run().kpi("stock_outs") == 0);
}

TEST_CASE("The line stops when the store is full of cars that lack a part, until its truck") {
    // Ten roofs last for 40 cars. The store of 30 is full of the others 90 launches later, at minute 130.
    TestPlant test = plant_with({.name = "roof", .stock = 10, .trucks = {{4 * one_hour, 500}}});
    test.horizon = 10 * one_hour;
    const Record record = test.run();
    CHECK(record.tally.extremes.first_outs.at(0) / one_minute == 39);
    CHECK(record.tally.extremes.first_stop / one_minute == 130);
    CHECK(record.kpi("lost_launches") == Approx(110).margin(0.1));
    CHECK(record.tally.causes == std::vector{record.kpi("lost_launches")});
    CHECK(record.kpi("stock_outs") == 1);
}

TEST_CASE("A policy knows which cars the stock will not reach, and when their truck is due") {
    TestPlant test = plant_with({.name = "roof", .stock = 2, .trucks = {{one_hour, 500}}});
    test.horizon = 3 * one_minute;
    Spy spy;
    spy.look = [](Launch& launch) {
        if (launch.position() == 2) {
            CHECK(launch.stock().at(0).on_hand == 2);
            CHECK(launch.stock().at(0).next_truck_in == 59);
            CHECK(launch.parts_of(4) == std::vector<std::string_view>{"roof"});
            CHECK(launch.known_blocks().at(0).planned == 12);
            CHECK(launch.known_blocks().at(0).ends_in == 59);
        }
    };
    CHECK(test.run_under(spy).kpi("launched") == 3);
}

TEST_CASE("A late truck's time is known only with an eta, and before it is due only with notice") {
    const auto told_at = [](std::int64_t position, const Given& foresight) {
        TestPlant test = plant_with({.name = "roof",
                                     .stock = 999,
                                     .every = 10 * one_hour,
                                     .lead = one_hour,
                                     .late_rate = 1,
                                     .late_by = Distribution(1800),
                                     .foresight = {foresight}});

        std::optional<int> told;
        Spy spy;
        spy.look = [&](Launch& launch) {
            told = launch.position() == position ? launch.stock()[0].next_truck_in : told;
        };
        test.run_under(spy);
        return told.value();
    };
    // The truck is due at minute 660 and comes at 690. The next is due at 1,260.
    CHECK(told_at(641, {{"eta", 1.0}}) == 20);
    CHECK(told_at(641, {{"eta", 1.0}, {"notice", 3600.0}}) == 50);
    CHECK(told_at(671, {{"eta", 1.0}}) == 20);
    CHECK(told_at(671, {}) == 590);
}

TEST_CASE("In any plant no stock goes below zero, parts are conserved, and the causes add up") {
    for_all(100, [](std::uint64_t seed) {
        TestPlant test = RandomPlant(seed).make_with_parts();
        test.warmup = 0;
        test.plant.rules.back().hard = seed % 2 == 0;
        const Record record = test.run();
        for (std::size_t part = 0; part < test.plant.parts.size(); ++part) {
            std::map<Time, std::int64_t> changes;
            for (const Delivery& truck : record.deliveries) {
                changes[truck.arrived] += truck.part == part && truck.arrived < never ? truck.quantity : 0;
                RC_ASSERT(truck.due <= truck.arrived);
            }
            for (const Record::Car* car : record.line()) {
                changes[car->entered[assembly_shop]] -= std::ranges::count(test.plan.part_lists[car->car->parts], part);
            }
            std::int64_t stock = test.plant.parts[part].stock.value();
            for (const auto& [time, change] : changes) {
                RC_ASSERT((stock += change) >= 0);
            }
            RC_ASSERT(stock == record.tally.extremes.on_hand[part]);
        }
        const std::vector<double>& causes = record.tally.causes;
        RC_ASSERT(std::abs(std::reduce(causes.begin(), causes.end()) - record.kpi("lost_launches")) < 1e-6);
    });
}
