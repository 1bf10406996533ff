#include "analysis/runs/wire.hpp"

#include "scenarios/builders/build_scenario.hpp"
#include "scenarios/text/json_text.hpp"

#include <boost/json/value_from.hpp>
#include <boost/json/value_to.hpp>

namespace takt {
namespace {

namespace json = boost::json;

template <typename Field>
void unpack_field(const json::value& value, Field& field) {
    field = json::value_to<Field>(value);
}

/// A struct travels as the list of its fields.
template <typename... Fields>
json::array pack(const Fields&... fields) {
    json::array all;
    (all.push_back(json::value_from(fields)), ...);
    return all;
}

template <typename... Fields>
void unpack(const json::value& all, Fields&... fields) {
    std::size_t index = 0;
    (unpack_field(all.at(index++), fields), ...);
}

json::value pack_plan(const Plan& plan) {
    json::array cars;
    for (const PlannedCar& car : plan.cars) {
        cars.push_back(pack(car.id, car.options, car.colour, car.parts));
    }
    return json::object{{"cars", std::move(cars)},
                        {"colours", json::value_from(plan.colours)},
                        {"days", json::value_from(plan.day_sizes)},
                        {"parts", json::value_from(plan.part_lists)}};
}

Plan unpack_plan(const json::value& packed) {
    Plan plan;
    unpack_field(packed.at("colours"), plan.colours);
    unpack_field(packed.at("days"), plan.day_sizes);
    unpack_field(packed.at("parts"), plan.part_lists);
    for (const json::value& fields : packed.at("cars").as_array()) {
        PlannedCar& car = plan.cars.emplace_back();
        unpack(fields, car.id, car.options, car.colour, car.parts);
    }
    return plan;
}

Logs logs_of(const Setup& setup) {
    return setup.scenario->plant.logs();
}

json::value pack_logs(const Logs& logs) {
    json::array packed;
    for (const auto& log : logs) {
        json::array& rows = packed.emplace_back(json::array()).as_array();
        for (const LoggedBlock& row : log->rows) {
            rows.push_back(pack(row.from, row.until, row.id, row.options, row.shop ? static_cast<int>(*row.shop) : -1));
        }
    }
    return packed;
}

Logs unpack_logs(const json::value& packed) {
    Logs logs;
    for (const json::value& rows : packed.as_array()) {
        auto log = std::make_shared<Log>();
        for (const json::value& fields : rows.as_array()) {
            LoggedBlock& row = log->rows.emplace_back();
            int shop = 0;
            unpack(fields, row.from, row.until, row.id, row.options, shop);
            row.shop = shop < 0 ? std::nullopt : std::optional(static_cast<ShopId>(shop));
        }
        logs.push_back(std::move(log));
    }
    return logs;
}

json::value pack_state(const PlantState& state) {
    json::array bodies;
    for (const auto& [planned, place, lane] : state.bodies) {
        bodies.push_back(pack(planned, static_cast<int>(place), lane.value_or(-1)));
    }
    return pack(state.time, state.launched, state.last_launch, state.fills_shops, bodies);
}

PlantState unpack_state(const json::value& packed) {
    PlantState state;
    std::vector<std::tuple<std::int64_t, int, int>> bodies;
    unpack(packed, state.time, state.launched, state.last_launch, state.fills_shops, bodies);
    for (const auto& [planned, place, lane] : bodies) {
        state.bodies.push_back({planned, static_cast<Place>(place), lane < 0 ? std::nullopt : std::optional(lane)});
    }
    return state;
}

Setup unpack_setup(const json::value& packed, std::shared_ptr<const Plan> plan, const Logs& logs) {
    Setup setup{.plan = std::move(plan)};
    std::string keys;
    unpack(packed, keys, setup.warmup, setup.period_ends);
    Scenario scenario = rebuild_scenario(keys, logs);
    scenario.plant.start = std::make_shared<const PlantState>(unpack_state(packed.as_array().back()));
    setup.scenario = std::make_shared<const Scenario>(std::move(scenario));
    return setup;
}

} // namespace

std::string JobWriter::write(const Job& job) {
    json::object message{{"job", pack(job.run, job.replication, job.traced, job.excerpted)}};
    if (!last_ || last_->plan != job.setup->plan) {
        message["plan"] = pack_plan(*job.setup->plan);
    }
    if (const Logs logs = logs_of(*job.setup); !last_ || logs_of(*last_) != logs) {
        message["logs"] = pack_logs(logs);
    }
    if (last_ != job.setup) {
        message["setup"] = pack(job.setup->scenario->json, job.setup->warmup, job.setup->period_ends,
                                pack_state(*job.setup->scenario->plant.start));
    }
    last_ = job.setup;
    return to_json(message);
}

Job JobReader::read(std::string_view text) {
    const json::value message = parse_json(text);
    if (const json::value* plan = message.as_object().if_contains("plan")) {
        plan_ = std::make_shared<const Plan>(unpack_plan(*plan));
    }
    if (const json::value* logs = message.as_object().if_contains("logs")) {
        logs_ = unpack_logs(*logs);
    }
    if (const json::value* setup = message.as_object().if_contains("setup")) {
        setup_ = std::make_shared<const Setup>(unpack_setup(*setup, plan_, logs_));
    }
    Job job{setup_};
    unpack(message.at("job"), job.run, job.replication, job.traced, job.excerpted);
    return job;
}

std::string write_result(const RunResult& r) {
    return to_json(pack(r.failure, r.kpis, r.series, r.breakdown, r.overload, r.delays, r.excerpt, r.outlook, r.seconds,
                        r.deciding.decisions, r.deciding.seconds, r.deciding.longest));
}

RunResult read_result(std::string_view text) {
    RunResult r;
    unpack(parse_json(text), r.failure, r.kpis, r.series, r.breakdown, r.overload, r.delays, r.excerpt, r.outlook,
           r.seconds, r.deciding.decisions, r.deciding.seconds, r.deciding.longest);
    return r;
}

} // namespace takt
