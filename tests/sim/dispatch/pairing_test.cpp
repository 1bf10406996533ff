#include "sim/dispatch/pairing.hpp"

#include "sim/floor.hpp"
#include "tests/sim/random_plant.hpp"
#include "tests/support/property.hpp"

#include <set>

using namespace takt;

namespace {

/// Pairs the plain way at each choice, by sorting, and then launches any free order.
class PairChecker final : public Policy {
public:
    explicit PairChecker(Traits traits) : traits_(traits) {}

    std::int64_t choose(Launch& launch) override {
        const Buffer& buffer = Floor::of(launch).link(paint_to_assembly).buffer();
        std::map<Likeness, std::set<std::tuple<int, std::int64_t, const Body*>>> bodies;
        int ahead = 0;
        for (const Access& access : buffer.ways_out({})) {
            ahead = std::max(access.earliest, access.behind != nullptr ? ahead + 1 : 0);
            RC_ASSERT(access.body->order->waiting);
            const PlannedCar& car = *access.body->built_as;
            bodies[likeness(car.colour, car.options)].emplace(ahead, access.body->number, access.body);
        }
        std::set<Likeness> within_reach;
        for (const Body* body : buffer.reachable()) {
            within_reach.insert(likeness(body->built_as->colour, body->built_as->options));
        }
        const std::vector<Car> free = launch.free_bodies(1000);
        for (const Car& car : free) {
            const Likeness its = likeness(launch.colour(car.planned), car.options);
            RC_ASSERT(within_reach.contains(its));
            if (!bodies[its].empty()) {
                RC_ASSERT(std::get<2>(bodies[its].extract(bodies[its].begin()).value())->order->planned == car.planned);
            }
        }
        for (const Likeness& each : within_reach) {
            for (const auto& left_over : bodies[each]) {
                RC_ASSERT(std::get<2>(left_over)->blocked());
            }
        }
        return free[random_.below(std::min(3, static_cast<int>(free.size())))].planned;
    }

private:
    using Likeness = std::pair<int, OptionSet>;

    Likeness likeness(int colour, OptionSet options) const {
        return {traits_.colour ? colour : 0, options & traits_.options};
    }

    Traits traits_;
    Random random_{1};
};

} // namespace

TEST_CASE("In any plant, the like bodies that can leave soonest have the free orders that were planned first") {
    for_all(100, [](std::uint64_t seed) {
        TestPlant test = RandomPlant(seed).make_with_parts();
        test.plant.swap = Traits{seed % 2 == 0, seed % 3};
        PairChecker checker(*test.plant.swap);
        test.run_under(checker);
    });
}

TEST_CASE("With all bodies alike, any buffer launches as a store does") {
    TestPlant test;
    test.add_option({1, 2});
    test.order({1, 0, 0, 1, 0});
    test.plant.disruptions = {blocking(0.2, 10)};
    test.horizon = 5 * one_hour;
    const Record store = test.run();
    test.plant.swap = Traits{};
    test.plant.buffers[paint_to_assembly] = GENERATE(BufferSpec{"fifo", 30}, pull_off(30, 2), mix_bank(30, 3));
    const Record swapped = test.run();
    CHECK(swapped.launches(290) == store.launches(290));
    CHECK(swapped.kpi("swapped") > 0);
    CHECK(store.kpi("swapped") == 0);
}

TEST_CASE("An order takes only a body of its own colour, and its block stays with it") {
    TestPlant test;
    test.order(std::vector<OptionSet>(100));
    test.plan.colours = {"red", "blue"};
    test.plan.cars[2].colour = 1; // red, red, blue, red, red, ...
    test.plant.buffers[paint_to_assembly].kind = "fifo";
    test.plant.swap = Traits{.colour = true};
    test.replay({{0, 10 * one_minute, "2"}});
    test.horizon = one_hour;
    const Record record = test.run();
    // Order 4 takes the red body at the head, and only then can the blue one be reached.
    CHECK(record.launches(4) == std::vector<std::int64_t>{1, 4, 3, 5});
    CHECK(record.cars.at(4).number == 2);
    CHECK(record.launch_time(2) >= 600);
    CHECK(record.kpi("lost_launches") == 0);
}
