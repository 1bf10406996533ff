#include "sim/fork.hpp"

#include "tests/sim/random_plant.hpp"
#include "tests/support/property.hpp"

#include <set>

using namespace takt;

namespace {

struct PauseAt final : Policy {
    std::int64_t position;

    explicit PauseAt(std::int64_t its_position) : position(its_position) {}
    std::int64_t choose(Launch& launch) override {
        return launch.position() == position ? pause_here : launch.first_free();
    }
};

/// A run under `continue` that waits before it fills a position.
struct Paused {
    PauseAt policy;
    Floor floor;
    bool waits;

    Paused(const TestPlant& test, std::int64_t position, std::uint64_t seed = 1)
        : policy(position), floor({test.plant, test.plan, Random(seed), test.horizon}, policy, {}, [] {}),
          waits(!floor.run_until(test.horizon)) {}

    std::vector<double> finish() {
        policy.position = 0;
        floor.run_until(floor.horizon());
        return kpi_values(floor.tally());
    }

    Tally future(std::uint64_t seed, std::int64_t launches = 1'000'000) {
        Fork fork(floor.launch(), seed, [] {});
        PauseAt never_pausing(0);
        fork.run(launches, never_pausing);
        return fork.tally();
    }
};

std::vector<double> all_known_to(Launch& launch) {
    std::vector<double> all;
    const auto add = [&](auto... figures) { (all.push_back(static_cast<double>(figures)), ...); };
    std::ranges::for_each(launch.free_bodies(1000), [&](const Car& car) { add(car.planned); });
    for (const KnownBlock& block : launch.known_blocks()) {
        add(block.planned, block.starts_in, block.ends_in.value_or(-1), block.doubt);
    }
    for (const PartStock& part : launch.stock()) {
        add(part.on_hand, part.on_the_way, part.next_truck_in.value_or(-1));
    }
    return all;
}

Distribution uniform(double least, double most) {
    return {Distribution::Kind::uniform, {least, most}};
}

/// One source of chance each. None shows before the tenth launch, at 542 s, though most have been drawn by then.
std::map<std::string, TestPlant> plants_with_one_secret() {
    std::map<std::string, TestPlant> all;
    const auto plant = [&](const char* name) -> TestPlant& {
        TestPlant& test = all[name];
        test.add_option({1, 2});
        test.order({0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1});
        test.horizon = 6 * one_hour;
        return test;
    };
    PlantState stocked;
    for (std::int64_t planned = 1; planned <= 12; ++planned) {
        stocked.bodies.push_back({planned});
    }
    plant("cycles").line(paint_shop).cycle = uniform(600, 900);
    all["cycles"].plant.start = std::make_shared<PlantState>(stocked);

    plant("life").line(assembly_shop).failures = {{uniform(600, 9000), Distribution(300)}};
    plant("repair").line(body_shop).failures = {{Distribution(20), uniform(3000, 6000)}};
    plant("purge").plant.shops[paint_shop].purge = uniform(3000, 6000);
    all["purge"].plant.shops[paint_shop].batch_limit = 20;
    plant("blocks to come").plant.disruptions = {blocking(0.5, 1, {{"gap", 19.0}})};
    plant("end of a block").plant.disruptions = {blocking(1, 1, {{"gap", 999.0}, {"lasts", uniform(900, 9000)}})};
    plant("next shortage").plant.disruptions = {shortage(uniform(600, 9000), Distribution(900))};
    plant("end of a shortage").plant.disruptions = {shortage(Distribution(100), uniform(900, 9000))};
    plant("truck").plant.parts = {{.name = "seat",
                                   .stock = 20,
                                   .every = 5 * one_minute,
                                   .lead = 5 * one_minute,
                                   .late_rate = 0.5,
                                   .late_by = uniform(900, 9000)}};
    all["truck"].plan.part_lists = {{0}};

    return all;
}

} // namespace

TEST_CASE("A fork of any plant shows what the policy knows, changes nothing, and can be forked in turn") {
    for_all(150, [](std::uint64_t seed) {
        const TestPlant test = seed % 2 == 0 ? RandomPlant(seed).make() : RandomPlant(seed).make_with_parts();
        const std::int64_t position = 1 + Random(seed).below(60);
        Paused run(test, position, seed);
        if (run.waits) {
            Fork fork(run.floor.launch(), 1, [] {});
            RC_ASSERT(all_known_to(*fork.choice()) == all_known_to(run.floor.launch()));
            RC_ASSERT(all_known_to(*Fork(*fork.choice(), 2, [] {}).choice()) == all_known_to(run.floor.launch()));
            RC_ASSERT(kpi_values(run.future(1)) == kpi_values(run.future(1)));
            RC_ASSERT(run.finish() == Paused(test, position, seed).finish());
        }
    });
}

TEST_CASE("Runs that look alike have the same forks, whatever is in store for them") {
    for (const auto& [name, test] : plants_with_one_secret()) {
        CAPTURE(name);
        std::map<std::vector<double>, std::set<std::vector<double>>> forks_by_past;
        std::set<std::vector<double>> real;
        std::set<std::vector<double>> by_seed;
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            Paused run(test, 10, seed);
            REQUIRE(run.waits);
            forks_by_past[kpi_values(run.floor.tally())].insert(kpi_values(run.future(1)));
            by_seed.insert(kpi_values(Paused(test, 10).future(seed)));
            real.insert(run.finish());
        }
        CHECK(real.size() > 3);
        CHECK(by_seed.size() > 4);
        CHECK(forks_by_past.size() <= 2); // car 1 may be blocked or not
        CHECK(std::ranges::all_of(forks_by_past, [](const auto& past) { return past.second.size() == 1; }));
    }
}

TEST_CASE("A body in repair comes back at a time that a fork draws anew") {
    TestPlant test;
    test.plant.shops[paint_shop].rework = {0, uniform(900, 9000), 1};
    test.plant.start = std::make_shared<PlantState>(PlantState{.bodies = {{1, Place::repair}}});
    CHECK(kpi_values(Paused(test, 10, 1).future(1)) == kpi_values(Paused(test, 10, 2).future(1)));
    CHECK(kpi_values(Paused(test, 10, 1).future(1)) != kpi_values(Paused(test, 10, 1).future(2)));
    CHECK(Paused(test, 10, 1).finish() != Paused(test, 10, 2).finish());
}

TEST_CASE("A fork knows of a log what has been told, and no more") {
    const auto future = [](std::vector<LoggedBlock> rows, const Given& told) {
        TestPlant test;
        test.add_option({1, 2});
        test.order({1, 0, 0, 0, 0, 0, 0, 0});
        test.horizon = 6 * one_hour;
        test.replay(std::move(rows));
        test.plant.disruptions[0].settings.given.insert(told.begin(), told.end());
        return kpi_values(Paused(test, 10).future(1));
    };
    const LoggedBlock later{.from = one_hour, .until = 2 * one_hour, .options = 1};
    const LoggedBlock stop{.from = 10 * one_minute, .until = 2 * one_hour, .shop = assembly_shop};
    CHECK(future({later, stop}, {}) == future({}, {}));
    CHECK(future({later}, {{"notice", 3600.0}}) != future({}, {}));
    for (const std::optional<ShopId> shop : {std::optional<ShopId>(), std::optional(paint_shop)}) {
        const auto until = [&](Time end) {
            return LoggedBlock{.from = one_minute, .until = end, .options = shop ? 0U : 1U, .shop = shop};
        };
        CHECK(future({until(one_hour)}, {}) == future({until(2 * one_hour)}, {}));
        CHECK((future({until(one_hour)}, {{"eta", 1.0}}) == future({until(2 * one_hour)}, {{"eta", 1.0}})) ==
              shop.has_value());
    }
}

TEST_CASE("A fork of a plant without chance is its future") {
    TestPlant test;
    test.cycles(50, 55, 60);
    test.line(paint_shop).failures = {{Distribution(1000), Distribution(700)}};
    test.plant.shops[assembly_shop].calendar = Calendar({0, 1}, {hours(0, 10)}, {hours(2, 1)});
    for (std::int64_t position = 1; position < 60; position += 3) {
        Paused run(test, position);
        const Tally future = run.future(1);
        run.floor.forget_extremes();
        const Tally so_far = run.floor.tally();
        run.finish();
        CHECK(kpi_values(future) == kpi_values(run.floor.tally() - so_far));
    }
}

TEST_CASE("A fork draws a line's life given its age") {
    // It has run for 540 s of a life between 0 and 1,080 s, so it breaks down in the next 270 s every other time.
    TestPlant test;
    test.line(assembly_shop).failures = {{uniform(0, 1080), Distribution(3600)}};
    test.horizon = (542 + 270) * one_second;
    std::uint64_t seed = 1;
    while (!Paused(test, 10, seed).waits) {
        ++seed;
    }
    Paused run(test, 10, seed);
    int broken = 0;
    for (std::uint64_t future = 0; future < 1000; ++future) {
        broken += run.future(future)[Tally::down_seconds] > 0 ? 1 : 0;
    }
    CHECK(std::abs(broken - 500) < 50);
}
