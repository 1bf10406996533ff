#include "sim/floor.hpp"
#include "sim/policies/policies.hpp"
#include "tests/sim/random_plant.hpp"
#include "tests/support/property.hpp"

using namespace takt;

namespace {

/// Every time, position and figure of a run.
std::vector<double> everything_in(const Record& record, const Tally& tally) {
    std::vector<double> all = kpi_values(tally);
    all.insert(all.end(), tally.causes.begin(), tally.causes.end());
    all.insert(all.end(), tally.shop_losses.begin(), tally.shop_losses.end());
    const auto add = [&](auto... figures) { (all.push_back(static_cast<double>(figures)), ...); };
    for (const auto& [planned, car] : record.cars) {
        add(planned, car.number, car.position, car.slot, car.entered[0], car.entered[1], car.entered[2], car.left[0],
            car.left[1], car.left[2]);
    }
    std::ranges::for_each(record.blocks,
                          [&](const Record::Block& block) { add(block.planned, block.from, block.until); });
    std::ranges::for_each(record.moves, [&](const BankMove& move) { add(move.time, move.body, move.kind, move.lane); });
    std::ranges::for_each(record.deliveries,
                          [&](const Delivery& truck) { add(truck.due, truck.arrived, truck.quantity); });
    return all;
}

/// Cars 1 to 100 have been launched, the last at 07:59. It is 08:00, and the next 30 are in the store.
TestPlant plant_at_eight(const std::function<void(PlantState&)>& change = [](PlantState&) {}) {
    TestPlant test;
    test.cycles(50, 50, 60);
    test.line(body_shop).stations = 20;
    test.line(paint_shop).stations = 40;
    test.line(assembly_shop).stations = 50;
    test.order(std::vector<OptionSet>(1200));
    PlantState state{.time = 8 * one_hour, .last_launch = 8 * one_hour - one_minute, .fills_shops = true};
    for (std::int64_t planned = 1; planned <= 130; ++planned) {
        planned <= 100 ? state.launched.push_back(planned) : state.bodies.push_back({planned});
    }
    change(state);
    test.plant.start = std::make_shared<PlantState>(state);
    test.warmup = state.time;
    test.horizon = 14 * one_hour;
    return test;
}

} // namespace

TEST_CASE("A copy of any plant at any moment goes on byte for byte") {
    for_all(150, [](std::uint64_t seed) {
        TestPlant test = seed % 2 == 0 ? RandomPlant(seed).make() : RandomPlant(seed).make_with_parts();
        test.plant.rules.back().hard = seed % 3 == 0;
        const Floor::Setting setting(test.plant, test.plan, Random(seed), test.horizon);
        const auto finish = [&](Floor& floor, const Record& record) {
            floor.run_until(test.horizon);
            floor.dismiss_observers();
            return everything_in(record, floor.tally());
        };

        // The policy of a second, like run has come to remember the same, and goes on with the copy of the first.
        const Time cut = static_cast<Time>(Random(seed).unit() * static_cast<double>(test.horizon));
        std::array<Record, 2> records;
        const std::array policies = {make_policy(test.policy, Random(1)), make_policy(test.policy, Random(1))};
        Floor whole(setting, *policies[0], {&records[0]}, [] {});
        whole.run_until(cut);
        Floor(setting, *policies[1], {&records[1]}, [] {}).run_until(cut);
        Floor copy(whole, *policies[1], {&records[1]}, [] {});
        const std::vector<double> of_copy = finish(copy, records[1]);
        RC_ASSERT(of_copy == finish(whole, records[0]));
    });
}

TEST_CASE("A run that looks only round the shops that woke is the same as one that looks everywhere") {
    for_all(300, [](std::uint64_t seed) {
        TestPlant test = seed % 2 == 0 ? RandomPlant(seed).make() : RandomPlant(seed).make_with_parts();
        test.plant.rules.back().hard = seed % 3 == 0;
        test.policy = policy_of(seed % 5 == 0 ? "greedy" : "continue");
        for (BufferSpec& buffer : test.plant.buffers) {
            buffer = buffer.kind == "mix_bank" ? BufferSpec{"fifo", buffer.capacity + 1} : buffer;
        }
        const auto run = [&](bool looks_everywhere) {
            Record record;
            const auto policy = make_policy(test.policy, Random(1));
            Floor floor({test.plant, test.plan, Random(seed), test.horizon}, *policy, {&record}, [] {});
            if (looks_everywhere) {
                floor.look_everywhere();
            }
            floor.run_until(test.horizon);
            floor.dismiss_observers();
            return everything_in(record, floor.tally());
        };
        RC_ASSERT(run(false) == run(true));
    });
}

TEST_CASE("A plant that starts full goes on at its takt from a cycle after the last launch") {
    const Record record = plant_at_eight([](PlantState& state) { state.last_launch += 20 * one_second; }).run();
    CHECK(record.launch_time(101) == 8 * 3600 + 20);
    CHECK(record.cars.at(101).position == 101);
    CHECK(record.kpi("launched") == 360);
    CHECK(record.kpi("completed") == 360);
    CHECK(record.kpi("displacement") == 0);
    CHECK(record.tally.shop_losses == decltype(Tally::shop_losses){});
}

TEST_CASE("Windows and the day's quotas count what was launched before the start") {
    TestPlant test = plant_at_eight();
    test.add_option({1, 3});
    test.plan.cars[99].options = test.plan.cars[100].options = 1;
    CHECK(test.run().kpi("violations") == 2);
    test.plant.rules.front().hard = true;
    CHECK(test.run().cars.at(101).position == 103);
}

TEST_CASE("Bodies start in their places and lanes, and an order that is named nowhere is left out") {
    TestPlant test = plant_at_eight([](PlantState& state) {
        state.fills_shops = false;
        state.bodies = {{103, Place::paint_to_assembly, 1},
                        {101, Place::paint_to_assembly, 1},
                        {104, Place::paint_to_assembly, 0},
                        {106, Place::paint},
                        {105, Place::repair},
                        {107, Place::body_to_paint},
                        {108, Place::body}};
    });
    test.plant.buffers[paint_to_assembly] = mix_bank(8, 2);
    test.plant.shops[paint_shop].rework = {0, Distribution(600), 2};
    const Record record = test.run();
    std::vector<std::int64_t> launches = record.launches(58);
    launches.erase(launches.begin(), launches.begin() + 50);
    CHECK(launches == std::vector<std::int64_t>{103, 101, 104, 106, 105, 107, 108, 109});
}

TEST_CASE("A logged shortage that began before the start holds until its end") {
    TestPlant test = plant_at_eight();
    test.add_option({1, 2});
    test.plan.cars[100].options = 1;
    test.replay({{.from = one_hour, .until = 2 * one_hour, .options = 1},
                 {.from = 7 * one_hour, .until = 9 * one_hour, .options = 1}});
    CHECK(test.run().launch_time(101) == 9 * 3600);
}
