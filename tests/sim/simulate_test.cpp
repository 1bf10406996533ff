#include "sim/simulate.hpp"

#include "solver/rules/rule_counter.hpp"
#include "tests/sim/random_plant.hpp"
#include "tests/support/property.hpp"

#include <deque>
#include <numeric>
#include <set>

using namespace takt;

namespace {

using Stays = std::vector<std::pair<Time, Time>>;

/// When each car came to a shop (an even `stage`) or a buffer (an odd one) and left it, by arrival.
Stays stays_in(const Record& record, std::size_t stage) {
    Stays stays;
    for (const auto& [planned, body] : record.cars) {
        const auto time = [&car = body](std::size_t at) {
            return at % 2 == 0 ? car.entered[at / 2] : car.left[at / 2];
        };
        RC_ASSERT(time(stage) <= time(stage + 1)); // time never runs back
        if (time(stage) != never) {
            stays.emplace_back(time(stage), time(stage + 1));
        }
    }
    std::ranges::sort(stays);
    return stays;
}

int most_at_once(const Stays& stays) {
    std::map<Time, int> changes;
    for (const auto& [from, until] : stays) {
        ++changes[from];
        --changes[until];
    }
    int level = 0;
    int most = 0;
    for (const auto& [time, change] : changes) {
        most = std::max(most, level += change);
    }
    return most;
}

std::size_t longest_rise(const std::vector<std::int64_t>& values) {
    std::vector<std::size_t> ending_at(values.size(), 1);
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            ending_at[i] = std::max(ending_at[i], values[j] < values[i] ? ending_at[j] + 1 : 1);
        }
    }
    return values.empty() ? 0 : std::ranges::max(ending_at);
}

void check_buffer(const BufferSpec& buffer, const Stays& stays) {
    RC_ASSERT(most_at_once(stays) <= std::min(buffer.capacity, buffer.fill.value_or(buffer.capacity)));
    const auto setting = [&](const char* name) {
        return buffer.settings.given.contains(name) ? static_cast<int>(std::get<double>(buffer.settings.given.at(name)))
                                                    : 0;
    };
    std::vector<std::int64_t> backwards;
    for (auto stay = stays.begin(); stay != stays.end(); ++stay) {
        const auto passed =
            std::count_if(stays.begin(), stay, [&](const auto& older) { return older.second > stay->second; });
        RC_ASSERT(passed <= (buffer.kind == "fifo"       ? 0
                             : buffer.kind == "pull_off" ? setting("tables")
                                                         : buffer.capacity));
        backwards.push_back(-stay->second);
    }
    // Bodies that left in the reverse order of their coming each needed a lane of their own.
    RC_ASSERT(buffer.kind != "mix_bank" || setting("return_lane.places") > 0 ||
              static_cast<int>(longest_rise(backwards)) <= std::max(1, setting("lanes")));
}

void check_shop(const ShopSpec& shop, const Stays& stays) {
    RC_ASSERT(most_at_once(stays) <= shop.stations() + (shop.rework ? shop.rework->places : 0));
    for (const auto& stay : stays) {
        RC_ASSERT(shop.calendar.spell_at(stay.first).from <= stay.first);
    }
}

/// Plays the moves of a bank through on lanes of its own.
void check_moves(const BufferSpec& buffer, BufferId id, const Record& record) {
    const auto setting = [&](const char* name) { return std::get<double>(buffer.settings.given.at(name)); };
    std::map<int, std::deque<std::int64_t>> lanes;
    std::deque<BankMove> going_round;
    for (const BankMove& move : record.moves) {
        if (move.buffer != id) {
            continue;
        }
        std::deque<std::int64_t>& lane = lanes[move.lane];
        if (move.kind == BankMove::enter) {
            if (std::ranges::count(going_round, move.body, &BankMove::body) > 0) {
                RC_ASSERT(going_round.front().body == move.body);
                RC_ASSERT(to_seconds(move.time - going_round.front().time) >= setting("return_lane.travel"));
                going_round.pop_front();
            }
            lane.push_back(move.body);
            RC_ASSERT(static_cast<double>(lane.size()) <= std::ceil(buffer.capacity / setting("lanes")));
            continue;
        }
        RC_ASSERT(!lane.empty() && lane.front() == move.body);
        lane.pop_front();
        if (move.kind == BankMove::go_round) {
            going_round.push_back(move);
            RC_ASSERT(static_cast<double>(going_round.size()) <= setting("return_lane.places"));
        }
    }
}

/// Each body is used once, by an order that it fits.
void check_pairs(const TestPlant& test, const Record& record) {
    std::set<std::int64_t> bodies;
    for (const auto& [planned, car] : record.cars) {
        RC_ASSERT(bodies.insert(car.number).second);
        RC_ASSERT(test.plant.swap || car.number == planned);
        const Traits fixed = test.plant.swap.value_or(Traits{});
        RC_ASSERT(((car.built_as->options ^ car.car->options) & fixed.options) == OptionSet{0});
        RC_ASSERT(!fixed.colour || car.built_as->colour == car.car->colour);
    }
}

void check_physics(const TestPlant& test, const Record& record) {
    RC_ASSERT(record.reported == std::ssize(record.cars));
    RC_ASSERT(record.cars.rbegin()->first == record.reported);
    for (std::size_t stage = 0; stage < 5; ++stage) {
        if (stage % 2 == 0) {
            check_shop(test.plant.shops[stage / 2], stays_in(record, stage));
        } else {
            check_buffer(test.plant.buffers[stage / 2], stays_in(record, stage));
            check_moves(test.plant.buffers[stage / 2], static_cast<BufferId>(stage / 2), record);
        }
    }
    for (const auto& block : record.blocks) {
        const Time launch =
            record.cars.contains(block.planned) ? record.cars.at(block.planned).entered[assembly_shop] : never;
        RC_ASSERT(launch >= block.until);
    }
}

void check_counts(const TestPlant& test, const Record& record) {
    std::vector<OptionSet> options;
    std::vector<std::int64_t> counted;
    double displacement = 0;
    for (const Record::Car* body : record.line()) {
        options.push_back(body->car->options);
        RC_ASSERT(body->position == std::ssize(options));
        if (body->entered[assembly_shop] >= test.warmup) {
            counted.push_back(body->planned);
            displacement += static_cast<double>(std::abs(body->position - body->planned));
        }
    }
    RC_ASSERT(!counted.empty());
    RC_ASSERT(record.kpi("launched") == static_cast<double>(counted.size()));
    RC_ASSERT(record.kpi("displacement") == displacement);
    RC_ASSERT(record.kpi("reordered") == static_cast<double>(counted.size() - longest_rise(counted)));
    RuleCounter counter(test.plant.rules);
    counter.add(std::span(options).first(options.size() - counted.size()));
    RC_ASSERT(record.kpi("violations") ==
              static_cast<double>(counter.add(std::span(options).last(counted.size())).count));
    for (std::size_t shop = 0; shop < shop_names.size(); ++shop) {
        for (const StateSeconds& section : record.tally.shops[shop].sections) {
            const Calendar& calendar = test.plant.shops[shop].calendar;
            const double worked = to_seconds(calendar.worked_by(test.horizon) - calendar.worked_by(test.warmup));
            RC_ASSERT(std::accumulate(section.begin(), section.end(), 0.0) == Approx(worked));
        }
    }
}

/// Cars in the plant times time is the cars' time in the plant. Those that the two ends cut off make it exact.
void check_littles_law(const TestPlant& test, const Record& record) {
    double car_seconds = record.kpi("completed") * record.kpi("lead_time_s");
    for (const auto& [planned, body] : record.cars) {
        const Time left = body.left[assembly_shop];
        car_seconds += left == never ? to_seconds(test.horizon - body.entered[body_shop]) : 0;
        car_seconds -= left >= test.warmup ? to_seconds(std::max<Time>(0, test.warmup - body.entered[body_shop])) : 0;
    }
    RC_ASSERT(record.kpi("wip") * to_seconds(test.horizon - test.warmup) == Approx(car_seconds));
}

} // namespace

TEST_CASE("A random plant keeps launching, obeys its physical rules, and counts what its cars did") {
    for_all(200, [] {
        const TestPlant test =
            RandomPlant(*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()))).make();
        const Record record = test.run();
        check_physics(test, record);
        check_pairs(test, record);
        check_counts(test, record);
        check_littles_law(test, record);
    });
}

TEST_CASE("A run is the same whether or not it is watched and cut into periods, which add up to it") {
    TestPlant test = RandomPlant(GENERATE(1, 2, 3, 4)).make();
    test.warmup = 0;
    const RunSpec spec{.plant = test.plant,
                       .plan = test.plan,
                       .replication = test.replication,
                       .horizon = test.horizon,
                       .period_ends = {one_hour + 1, test.horizon}};
    const RunTallies tallies = simulate(spec, test.policy);
    CHECK(kpi_values(tallies.counted) == kpi_values(test.run().tally));
    CHECK(tallies.periods.at(0)[Tally::launched] + tallies.periods.at(1)[Tally::launched] ==
          tallies.counted[Tally::launched]);
}

TEST_CASE("A run that pauses at every choice is the same as one that does not") {
    TestPlant test = RandomPlant(GENERATE(range(1, 25))).make();
    test.policy = {"continue"};
    SteppedRun stepped({test.plant, test.plan, 1, test.replication, test.warmup, test.horizon});
    while (!stepped.finished()) {
        stepped.choose(stepped.launch().first_free());
    }
    CHECK(kpi_values(stepped.result().counted) == kpi_values(test.run().tally));
}

TEST_CASE("A paused run refuses a body that is not free, and goes on") {
    const TestPlant test;
    SteppedRun stepped({.plant = test.plant, .plan = test.plan, .horizon = one_hour});
    CHECK_THROWS_WITH(stepped.choose(500), containing("not free"));
    stepped.choose(1);
    CHECK(stepped.launch().position() == 2);
}

TEST_CASE("A run can be given up within an endless search, and between calls of a resequencer") {
    TestPlant test;
    test.add_option({1, 3});
    test.order({1, 1, 0});
    test.plant.disruptions = {blocking(0.2, 10)};
    const KindSpec policy = GENERATE(KindSpec{"vns", {{{"iterations", 1e9}}}}, KindSpec{"continue"});
    RunSpec spec{test.plant, test.plan, 1, 1, 0, 5000 * one_week};
    double reached = 0;
    spec.progress = [&](double share) {
        reached = share;
        throw std::runtime_error("enough");
    };
    CHECK_THROWS_WITH(simulate(spec, policy), "enough");
    CHECK(reached * 5000 < 0.2); // weeks
}
