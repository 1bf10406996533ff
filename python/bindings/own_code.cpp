#include "python/bindings/own_code.hpp"

#include "scenarios/builders/build_kinds.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/paint/paint_policy.hpp"
#include "sim/policies/policies.hpp"
#include "sim/supply/disruption.hpp"

#include <fmt/format.h>

#include <cmath>

namespace takt::python {
namespace {

using Raised = std::shared_ptr<std::exception_ptr>;

/// Calls Python code, and notes what it raises.
template <typename Call>
auto noting(const Raised& raised, Call call) {
    try {
        return call();
    } catch (const std::exception&) {
        std::rethrow_exception(*raised = passable_error());
    }
}

py::object package_name(const char* name) {
    return py::module_::import("takt._policies").attr(name);
}

class PythonPaintPolicy final : public PaintPolicy {
public:
    PythonPaintPolicy(const Methods& methods, std::shared_ptr<RunContext> context, Raised raised)
        : choose_(std::get<0>(methods)), choose_lane_(std::get<1>(methods)), context_(std::move(context)),
          raised_(std::move(raised)) {}

    Body& choose(const Buffer& buffer, const BankLanes* bank, int /*colour*/) override {
        const std::span reachable = buffer.reachable();
        Body* chosen = noting(raised_, [&] {
            const std::int64_t planned = planned_of(choose_(show(reachable, bank)));
            const auto found = std::ranges::find(reachable, planned, &Body::number);
            if (found == reachable.end()) {
                throw InputError(
                    fmt::format("the paint policy chose the body planned at {}, which cannot leave its buffer",
                                planned),
                    "Return one of paint.bodies");
            }
            return *found;
        });
        colour_ = py::str(context_->setup().plan->colours[chosen->built_as->colour]);
        return *chosen;
    }

    int lane_for(const BankLanes& bank, const Body& body) override {
        if (choose_lane_.is_none()) {
            return usual_->lane_for(bank, body);
        }
        std::vector<Body*> heads;
        for (const BankLanes::Lane& lane : bank.lanes) {
            heads.insert(heads.end(), lane.begin(), lane.begin() + (lane.empty() ? 0 : 1));
        }
        std::ranges::sort(heads, {}, &Body::number);
        return noting(raised_,
                      [&] { return lane_of(choose_lane_(show(heads, &bank), context_->names()->body(body.number))); });
    }

private:
    template <typename Bodies>
    py::list listed(const Bodies& bodies) const {
        py::list shown;
        for (const Body* body : bodies) {
            shown.append(context_->names()->body(body->number));
        }
        return shown;
    }

    template <typename Bodies>
    py::object show(const Bodies& reachable, const BankLanes* bank) const {
        py::list lanes;
        py::list room;
        for (std::size_t lane = 0; bank != nullptr && lane < bank->lanes.size(); ++lane) {
            lanes.append(listed(bank->lanes[lane]));
            room.append(bank->lanes[lane].places - bank->lanes[lane].size());
        }
        return paint_type_(listed(reachable), colour_, lanes, room, context_->random());
    }

    py::object choose_;
    py::object choose_lane_;
    std::shared_ptr<RunContext> context_;
    Raised raised_;
    py::object paint_type_ = package_name("Paint");
    py::object colour_ = py::none();
    std::unique_ptr<PaintPolicy> usual_ = oldest_first_kind().make({});
};

Log log_from(const py::object& rows, const Plant& plant) {
    using Row = std::tuple<double, std::optional<double>, std::string, std::optional<std::string>, std::optional<int>>;
    Log log;
    for (const auto& [from, until, id, option, shop] : rows.cast<std::vector<Row>>()) {
        log.rows.push_back({from_seconds(from), until ? from_seconds(*until) : never, id,
                            option ? OptionSet{1} << find_option(plant.options, *option) : 0,
                            shop ? std::optional(static_cast<ShopId>(*shop)) : std::nullopt});
    }
    return log;
}

Kind python_kind(const char* label) {
    using Type = Declared::Type;
    return {
        "python",
        label,
        {Field<std::string>(Type::text, "function", "Python code", "Its name, with its arguments that are no numbers"),
         Field<bool>(Type::numbers, "parameters", "Parameter", "Its arguments that are numbers"),
         Field<int>(Type::whole, "number", "Its number", "Its place among the functions of the call"),
         Field<int>(Type::whole, "checksum", "Checksum of its code and data",
                    "So that results are not resumed after those have changed")}};
}

} // namespace

CodeInRun::CodeInRun(const Code& code, const Setup& setup, std::int64_t replication, Watch* watch)
    : context_(std::make_shared<RunContext>(setup, replication)), kpis_(std::get<3>(code)) {
    if (const auto& methods = std::get<0>(code); methods && watch != nullptr) {
        own_.policy = &policy_.emplace(*methods, context_, *watch);
    }
    if (const auto& methods = std::get<1>(code)) {
        own_.parts.make_paint_policy = [methods = *methods, context = context_, raised = raised_] {
            return std::make_unique<PythonPaintPolicy>(methods, context, raised);
        };
    }
    if (const auto& draws = std::get<2>(code); !draws.empty()) { // a fork may keep it for longer than the run lasts
        own_.parts.draw_log = [draws, scenario = setup.scenario, raised = raised_](std::size_t disruption,
                                                                                   Random stream) {
            return noting(raised, [&] { return log_from(draws.at(disruption)(stream()), scenario->plant); });
        };
    }
    if (!kpis_.empty()) {
        own_.observer = this;
        own_.kpis = [this] { return noting(raised_, [&] { return count_kpis(); }); };
    }
}

RunResult CodeInRun::run(const Job& job, const TraceSink& trace, const std::function<void(double)>& progress) {
    RunResult result = run_job(job, trace, progress, own_);
    if (*raised_ && !result.failure.empty()) {
        std::rethrow_exception(*raised_);
    }
    return result;
}

void CodeInRun::car(const Body& body) {
    const CarOrder& order = *body.order;
    if (order.position > 0 && body.entered[assembly_shop] >= context_->setup().warmup) {
        const auto seconds = [](Time time) { return time < never ? std::optional(to_seconds(time)) : std::nullopt; };
        cars_[order.position] = context_->names()->car(
            order.planned,
            py::make_tuple(order.position, seconds(body.entered[body_shop]), seconds(body.entered[assembly_shop]),
                           seconds(body.left[assembly_shop]), to_seconds(order.blocked_wait)));
    }
}

std::vector<double> CodeInRun::count_kpis() {
    std::vector<double> values;
    for (const auto& [name, function] : kpis_) {
        py::list cars; // each has a list of its own, which it may sort
        std::ranges::for_each(cars_, [&](const auto& car) { cars.append(car.second); });
        const py::object value = function(cars);
        if (!py::hasattr(value, "__float__") || !std::isfinite(values.emplace_back(py::float_(value)))) {
            throw InputError(fmt::format("the KPI `{}` came to {}", name.cast<std::string>(),
                                         quote(py::repr(value).cast<std::string>())),
                             "Return a finite number");
        }
    }
    return values;
}

std::vector<std::string> names_in(const py::dict& kpis) {
    return py::list(kpis).cast<std::vector<std::string>>();
}

bool has_python_code(const Scenario& scenario) {
    return scenario.policy.kind == "python" || scenario.plant.paint_policy.kind == "python" ||
           std::ranges::count(scenario.plant.disruptions, "python", &KindSpec::kind) > 0;
}

void add_python_kinds() {
    add_policy_kind([]() -> PolicyKind {
        return {
            python_kind("a policy written in Python"), [](const Settings&, const Random&) -> std::unique_ptr<Policy> {
                throw InputError("`policy.kind: python` names no function", "Give the function itself as the `policy`");
            }};
    });
    // A fork cannot have a copy of Python's, and so paints in planned order.
    add_paint_policy_kind([]() -> PaintPolicyKind {
        return {python_kind("a paint policy written in Python"), oldest_first_kind().make};
    });
    add_disruption_kind([]() -> DisruptionKind {
        return {python_kind("stops drawn in Python"), replay_kind().make, nullptr, true};
    });
    case_keys(); // they are made once, and must not list the KPIs of one call
}

} // namespace takt::python
