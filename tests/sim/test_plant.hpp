#pragma once

#include "sim/buffers/buffer.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/policies/policies.hpp"
#include "sim/simulate.hpp"
#include "sim/supply/disruption.hpp"
#include "solver/rules/at_most_in.hpp"

#include <algorithm>
#include <map>

namespace takt {

/// Everything that a run showed its observers.
struct Record final : Observer {
    struct Block {
        std::int64_t planned;
        Time from;
        Time until;
    };

    /// An order and its body, whose pointers to each other are stale.
    struct Car : Body, CarOrder {};

    std::map<std::int64_t, Car> cars; ///< by planned position
    int reported = 0;                 ///< how often a car was, which is more than their number if one was doubled
    std::vector<Block> blocks;
    std::vector<Decision> decisions;
    std::vector<BankMove> moves;
    std::vector<Delivery> deliveries;
    std::vector<std::pair<Time, Time>> breakdowns;
    Tally tally;

    void car(const Body& body) override {
        cars[body.order->planned] = {body, *body.order};
        ++reported;
    }
    void block(const CarOrder& order, Time from, Time until, std::string_view) override {
        blocks.push_back({order.planned, from, until});
    }
    void move(const BankMove& made) override { moves.push_back(made); }
    void delivery(const Delivery& made) override { deliveries.push_back(made); }
    void decision(const Decision& made) override { decisions.push_back(made); }
    void breakdown(ShopId, Time from, Time until) override { breakdowns.emplace_back(from, until); }

    double kpi(std::string_view name) const { return kpis()[kpi_index(name)].value(tally); }
    double launch_time(std::int64_t planned) const { return to_seconds(cars.at(planned).entered[assembly_shop]); }

    /// The launched cars, by position.
    std::vector<const Car*> line() const {
        std::vector<const Car*> launched;
        for (const auto& [planned, body] : cars) {
            if (body.position > 0) {
                launched.push_back(&body);
            }
        }
        std::ranges::sort(launched, {}, &Car::position);
        return launched;
    }

    /// The planned positions of the first `count` launches.
    std::vector<std::int64_t> launches(std::size_t count) const {
        std::vector<std::int64_t> planned;
        for (const Car* body : line()) {
            planned.push_back(body->planned);
        }
        planned.resize(std::min(count, planned.size()));
        return planned;
    }
};

using Given = std::map<std::string, SettingValue>;

/// A misspelt setting would be skipped in silence, and the test would try something else than it says.
template <typename Kinds>
KindSpec checked_spec(const Kinds& kinds, const std::string& name, Given given) {
    for (const auto& entry : given) {
        const std::string top = entry.first.substr(0, entry.first.find('.'));
        if (std::ranges::count(find_kind(kinds, name).settings, top, &Declared::name) == 0) {
            throw std::invalid_argument("this kind has no setting " + top);
        }
    }
    return {name, {std::move(given)}};
}

inline KindSpec policy_of(const std::string& name, Given given = {}) {
    return checked_spec(policy_kinds(), name, std::move(given));
}

inline KindSpec blocking(double rate, double interval, Given more = {}) {
    more.insert({{"rate", rate}, {"interval", interval}});
    return checked_spec(disruption_kinds(), "blocking", std::move(more));
}

inline KindSpec shortage(const Distribution& every, const Distribution& lasts, Given more = {}) {
    more.insert({{"every", every}, {"lasts", lasts}, {"option", 0.0}});
    return checked_spec(disruption_kinds(), "shortage", std::move(more));
}

inline BufferSpec pull_off(int capacity, double tables) {
    return {"pull_off", capacity, {{{"tables", tables}}}};
}

inline BufferSpec mix_bank(int capacity, double lanes, double return_places = 0, double travel = 120) {
    return {"mix_bank",
            capacity,
            {{{"lanes", lanes}, {"return_lane.places", return_places}, {"return_lane.travel", travel}}}};
}

/// A small plant to be changed by a test. Body and paint are so fast that the store is full by the second launch, and
/// assembly launches a car each minute from 2 s on.
struct TestPlant {
    Plant plant;
    Plan plan{.cars = {{"car"}}};
    KindSpec policy = {"continue"};
    Time warmup = 0;
    Time horizon = one_day;
    std::uint64_t replication = 1;

    TestPlant() {
        cycles(1, 1, 60);
        plant.buffers = {BufferSpec{"fifo", 5}, BufferSpec{"store", 30}};
    }

    SectionSpec& line(ShopId shop) { return plant.shops[shop].sections.front(); }

    void cycles(double body, double paint, double assembly) {
        line(body_shop).cycle = Distribution(body);
        line(paint_shop).cycle = Distribution(paint);
        line(assembly_shop).cycle = Distribution(assembly);
    }

    void add_option(RatioRule rule) {
        plant.rules.push_back(
            {.kind = std::make_shared<AtMostIn>(rule), .cars = static_cast<int>(plant.options.size())});
        plant.options.push_back({"option", rule, station_work(rule, plant.shops[assembly_shop].takt())});
    }

    /// Cars named 1, 2, ... with these options.
    void order(const std::vector<OptionSet>& options) {
        plan.cars.clear();
        for (const OptionSet set : options) {
            plan.cars.push_back({std::to_string(plan.cars.size() + 1), set});
        }
    }

    void replay(std::vector<LoggedBlock> rows) {
        plant.disruptions.push_back({"replay", {{{"file", std::make_shared<const Log>(Log{"", std::move(rows)})}}}});
    }

    template <typename AnyPolicy>
    Record run_under(AnyPolicy& chooser) const {
        Record record;
        record.tally = simulate({plant, plan, 1, replication, warmup, horizon, {}, {&record}}, chooser).counted;
        return record;
    }

    Record run() const { return run_under(policy); }
};

inline Distribution exponential(double mean) {
    return {Distribution::Kind::exponential, {mean}};
}

inline DailySpan hours(int from, int length) {
    return {from * one_hour, length * one_hour};
}

} // namespace takt
