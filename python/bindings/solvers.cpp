#include "python/bindings/solvers.hpp"

#include "analysis/study/answer_object.hpp"
#include "analysis/study/time_limit.hpp"
#include "python/bindings/source.hpp"
#include "python/bindings/watch.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/quantities.hpp"
#include "sim/policies/policies.hpp"
#include "solver/beam/priced_beam.hpp"
#include "solver/model/cost.hpp"
#include "solver/model/names.hpp"

#include <fmt/format.h>

namespace takt::python {
namespace {

const Declared& rolling_declaration(std::string_view name) {
    return find_kind(find_kind(policy_kinds(), "rolling").settings, name);
}

Solver solver_named(const std::string& name) {
    std::vector<std::string> known;
    known.reserve(solver_names.size());
    for (const auto& [spelling, solver] : solver_names) {
        known.emplace_back(spelling);
    }
    if (std::ranges::count(known, name) == 0) {
        throw InputError("there is no solver " + quote(name), suggest(name, known));
    }
    return value_named(solver_names, name);
}

/// The settings that a call from Python asks for, with Ctrl-C as one more deadline.
SolverSettings watched_settings(Watch& watch, const std::string& solver, std::uint64_t seed, std::int64_t iterations,
                                const py::object& time) {
    SolverSettings settings = with_time_limit(
        {.solver = solver_named(solver), .seed = seed, .iterations = within(iterations, 0, 1'000'000, "iterations")},
        time.is_none() ? std::nullopt : std::optional(parse_duration(py::str(time).cast<std::string>())));
    for (std::function<bool()>* deadline : {&settings.out_of_time, &settings.half_time}) {
        *deadline = [&watch, passed = *deadline] { return watch.stopped() || (passed && passed()); };
    }
    return settings;
}

py::list bodies_in(const ShownProblem& shown, const Order& order) {
    std::vector<Car> cars;
    std::ranges::transform(order, std::back_inserter(cars), [&](int car) { return shown.problem.cars[car]; });
    return shown.names->bodies(cars);
}

Order places_of(const ShownProblem& shown, const py::iterable& bodies) {
    const std::vector<Car>& cars = shown.problem.cars;
    Order order;
    for (const std::int64_t planned : planned_of_each(bodies)) {
        const auto place = static_cast<int>(std::ranges::find(cars, planned, &Car::planned) - cars.begin());
        if (place == std::ssize(cars) || std::ranges::count(order, place) > 0) {
            throw InputError(fmt::format("the body planned at {} is named twice, or is no car of the problem", planned),
                             "");
        }
        order.push_back(place);
    }
    return order;
}

py::list solve_shown(const ShownProblem& shown, const std::string& solver, std::optional<double> weight,
                     std::uint64_t seed, std::int64_t iterations, const py::object& time) {
    const double alpha = weight.value_or(shown.problem.alpha);
    if (!(alpha >= 0 && alpha <= 1)) {
        throw InputError(fmt::format("`alpha` cannot be {}", alpha), "Use 0 to 1");
    }
    Problem problem = shown.problem;
    problem.alpha = alpha;
    Watch watch;
    const SolverSettings settings = watched_settings(watch, solver, seed, iterations, time);
    return bodies_in(shown, watch.without_gil([&] { return solve(problem, settings).order; }));
}

py::list price_shown(const ShownProblem& shown, std::optional<double> price, std::optional<double> turn_price,
                     std::optional<int> max_delay, std::optional<int> width, const py::iterable& frozen,
                     std::int64_t acted_on) {
    const Prices prices{.violation = rolling_argument("price", price),
                        .turn = rolling_argument("turn_price", turn_price),
                        .highest_planned = shown.highest_planned,
                        .max_delay =
                            max_delay ? std::optional<int>(rolling_argument("max_delay", max_delay)) : std::nullopt};
    const auto kept = static_cast<int>(rolling_argument("width", width));
    const int launches = within(acted_on, 1, max_cars, "acted_on");
    const Order start = places_of(shown, frozen);
    return bodies_in(shown,
                     Watch().without_gil([&] { return priced_order(shown.problem, prices, start, kept, launches); }));
}

std::string resequence(const Source& source, const std::string& solver, bool pareto, std::uint64_t seed,
                       std::int64_t iterations, const py::object& time) {
    Watch watch;
    const SolverSettings settings = watched_settings(watch, pareto ? "hybrid" : solver, seed, iterations, time);
    return watch.without_gil([&] {
        const NamedProblem named = read_problem(problem_document(source));
        return to_json(pareto ? front_object(named, pareto_front(named.problem, settings))
                              : answer_object(named, solve(named.problem, settings)));
    });
}

ShownProblem read_shown(const std::string& yaml, std::int64_t highest_planned,
                        const std::optional<std::vector<std::string>>& ids) {
    const Node document = parse_yaml(yaml, "problem");
    NamedProblem named = read_problem(document);
    named.ids = ids.value_or(named.ids);
    return {named.problem, highest_planned, std::make_shared<Names>(named, *document.find("cars")), yaml};
}

py::tuple pickled(const py::object& self) {
    const auto& shown = self.cast<const ShownProblem&>();
    if (shown.document.empty() && shown.problem.further) {
        throw InputError("a launch's problem can be pickled only if its rules are unweighted ratios",
                         "Keep its `cars` and their order instead");
    }
    const py::module_ package = py::module_::import("takt._sequencing");
    const py::object document = shown.document.empty() ? package.attr("document_of")(self) : py::str(shown.document);
    py::list ids;
    for (const py::handle car : shown.names->bodies(shown.problem.cars)) {
        ids.append(car.attr("id"));
    }
    return py::make_tuple(package.attr("unpickle_problem"), py::make_tuple(document, shown.highest_planned, ids));
}

/// takt.Problem(document). A sealed class has no way in but this, so none of its objects is ever half made.
PyObject* new_problem(PyTypeObject* /*type*/, PyObject* arguments, PyObject* keywords) {
    try {
        return PyObject_Call(py::module_::import("takt._sequencing").attr("build_problem").ptr(), arguments, keywords);
    } catch (py::error_already_set& error) {
        error.restore();
        return nullptr;
    }
}

/// A property that lists one field of each car.
auto of_each_car(int Car::*field) {
    return [field](const ShownProblem& self) {
        std::vector<int> values;
        std::ranges::transform(self.problem.cars, std::back_inserter(values), std::mem_fn(field));
        return values;
    };
}

} // namespace

Order ShownProblem::order_of(const py::iterable& bodies) const {
    Order order = places_of(*this, bodies);
    if (order.size() != problem.cars.size()) {
        throw InputError(fmt::format("the order has {} of the problem's {} cars", order.size(), problem.cars.size()),
                         "");
    }
    return order;
}

double rolling_setting(std::string_view name, const KindSpec& policy) {
    const auto given = policy.settings.given.find(std::string(name));
    const bool is_given = policy.kind == "rolling" && given != policy.settings.given.end();
    return std::get<double>(is_given ? given->second : rolling_declaration(name).fallback.value());
}

double rolling_argument(const char* name, std::optional<double> given) {
    const Declared& declared = rolling_declaration(name);
    if (given && !(*given >= declared.least && *given <= declared.most)) {
        throw InputError(fmt::format("`{}` cannot be {}", name, *given),
                         fmt::format("Use {} to {}", declared.least, declared.most));
    }
    return given ? *given : rolling_setting(name);
}

void bind_solvers(py::module_& module) {
    using namespace py::literals;
    using Self = const ShownProblem&;
    const SolverSettings usual;
    seal(py::class_<ShownProblem>(module, "Problem")
             .def_property_readonly("first_position", [](Self self) { return self.problem.first_position; })
             .def("__reduce__", pickled)
             .def_property_readonly("alpha", [](Self self) { return self.problem.alpha; })
             .def(
                 "objective",
                 [](Self self, const py::iterable& order) {
                     if (!self.problem.bounds) {
                         throw InputError("this problem has no `bounds`, and so no objective", "Use score()");
                     }
                     return objective(score(self.problem, self.order_of(order)), *self.problem.bounds,
                                      self.problem.alpha);
                 },
                 "order"_a)
             .def_property_readonly("rules", [](Self self) { return self.names->rules(); })
             .def_property_readonly("cars", [](Self self) { return self.names->bodies(self.problem.cars); })
             .def_property_readonly("earliest", of_each_car(&Car::earliest))
             .def_property_readonly("behind", of_each_car(&Car::behind))
             .def_property_readonly("launched",
                                    [](Self self) { return self.names->option_names(self.problem.launched); })
             .def_property_readonly("following",
                                    [](Self self) { return self.names->option_names(self.problem.following); })
             .def("continue_order", [](Self self) { return bodies_in(self, continue_order(self.problem)); })
             .def("solve", solve_shown, "solver"_a = name_of(usual.solver), py::kw_only(), "alpha"_a = py::none(),
                  "seed"_a = usual.seed, "iterations"_a = usual.iterations, "time"_a = py::none())
             .def("priced_order", price_shown, py::kw_only(), "price"_a = py::none(), "turn_price"_a = py::none(),
                  "max_delay"_a = py::none(), "width"_a = py::none(), "frozen"_a = py::tuple(), "acted_on"_a = max_cars)
             .def(
                 "deliverable",
                 [](Self self, const py::iterable& order) { return deliverable(self.problem, self.order_of(order)); },
                 "order"_a)
             .def(
                 "score",
                 [](Self self, const py::iterable& order) {
                     const Score counted = score(self.problem, self.order_of(order));
                     return py::make_tuple(
                         figure(static_cast<double>(counted.violations) * violation_unit(self.problem)),
                         counted.displacement);
                 },
                 "order"_a));
    auto* type = reinterpret_cast<PyTypeObject*>(module.attr("Problem").ptr());
    type->tp_new = new_problem;
    type->tp_init = [](PyObject*, PyObject*, PyObject*) { return 0; };
    module.def("problem_yaml", [](const Source& source) { return to_yaml(problem_document(source)); });
    module.def("read_problem", read_shown);
    module.def("resequence", resequence);
}

} // namespace takt::python
