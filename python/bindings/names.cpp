#include "python/bindings/names.hpp"

#include "scenarios/builders/build_kinds.hpp"

#include <fmt/format.h>

#include <cmath>

namespace takt::python {
namespace {

// Named tuples of CPython's own kind, as a policy is shown millions and a pybind11 object takes several times as long
// to make. All but a stock begin with the fields of a body.
PyTypeObject* body_type = nullptr;
PyTypeObject* bank_body_type = nullptr;
PyTypeObject* block_type = nullptr;
PyTypeObject* car_type = nullptr;
PyTypeObject* stock_type = nullptr;
constexpr int body_fields = 4;

/// Only the first `compared` fields are items of the tuple.
PyTypeObject* add_tuple(py::module_& module, const char* name, std::vector<PyStructSequence_Field> all, int compared) {
    static std::vector<std::vector<PyStructSequence_Field>> kept;
    auto& fields = kept.emplace_back(std::move(all));
    const std::string type_name = std::string(name).substr(std::string("takt.").size());
    for (PyStructSequence_Field& field : fields) {
        const char* own = doc_of(type_name + "." + field.name);
        field.doc = *own != 0 ? own : doc_of(std::string("Body.") + field.name);
    }
    fields.push_back({});
    PyStructSequence_Desc description{name, doc_of(type_name), fields.data(), compared};
    PyTypeObject* type = PyStructSequence_NewType(&description);
    if (type == nullptr) {
        throw py::error_already_set();
    }
    const py::handle added(reinterpret_cast<PyObject*>(type));
    module.attr(added.attr("__name__")) = added;
    return type;
}

PyTypeObject* add_record(py::module_& module, const char* name, std::vector<PyStructSequence_Field> more,
                         int compared) {
    more.insert(more.begin(), {{"planned"}, {"id"}, {"options"}, {"colour"}});
    return add_tuple(module, name, std::move(more), compared);
}

void set_field(const py::object& record, int index, py::object value) {
    PyStructSequence_SetItem(record.ptr(), index, value.release().ptr());
}

bool is_record(py::handle given) {
    const PyTypeObject* type = Py_TYPE(given.ptr());
    return type == body_type || type == bank_body_type || type == block_type || type == car_type;
}

template <typename Items, typename Convert>
py::list list_of(const Items& items, Convert convert) {
    py::list list(items.size());
    for (std::size_t index = 0; index < items.size(); ++index) {
        list[index] = convert(items[index]);
    }
    return list;
}

} // namespace

Names::Names(const Setup& setup)
    : plan_(setup.plan), options_(setup.scenario->plant.options), ids_(plan_->cars.size()) {
    for (const std::string& colour : plan_->colours) {
        colours_.push_back(py::str(colour));
    }
}

Names::Names(const NamedProblem& named, const Node& cars) : ids_(named.ids.size()) {
    Plan plan;
    for (const Car& car : named.problem.cars) {
        const std::size_t place = plan.cars.size();
        if (!places_.emplace(car.planned, place).second) {
            throw InputError(fmt::format("two cars are planned at {}", car.planned), "Give each a position of its own");
        }
        plan.cars.push_back({named.ids.at(place), car.options, static_cast<int>(place)});
        const Node* colour = cars.items[place].find("colour");
        colours_.push_back(py::str(colour != nullptr && colour->is_scalar() ? colour->text : ""));
    }
    plan_ = std::make_shared<const Plan>(std::move(plan));
    for (const std::string& name : named.options) {
        options_.push_back({name, named.problem.rules.at(options_.size())});
    }
}

py::object Names::car(std::int64_t planned, const py::tuple& more) {
    py::object made = record(car_type, planned);
    for (std::size_t field = 0; field < more.size(); ++field) {
        set_field(made, body_fields + static_cast<int>(field), more[field]);
    }
    return made;
}

std::size_t Names::place_of(std::int64_t planned) const {
    if (!places_.empty()) {
        return places_.at(planned);
    }
    if (planned < 1) {
        throw InputError(fmt::format("no car is planned at {}", planned), "Positions count from 1");
    }
    return static_cast<std::size_t>(planned - 1) % plan_->cars.size();
}

py::object Names::record(PyTypeObject* type, std::int64_t planned, std::optional<int> colour) {
    const std::size_t place = place_of(planned);
    const PlannedCar& car = plan_->cars[place];
    if (!ids_[place]) {
        ids_[place] = py::str(car.id);
    }
    py::object options = option_names(car.options);
    auto made = py::reinterpret_steal<py::object>(PyStructSequence_New(type));
    if (!made) {
        throw py::error_already_set();
    }
    set_field(made, 0, py::int_(planned));
    set_field(made, 1, ids_[place]);
    set_field(made, 2, std::move(options));
    set_field(made, 3, colours_.at(colour.value_or(car.colour)));
    return made;
}

py::object Names::body(std::int64_t planned) {
    return record(body_type, planned);
}

py::object Names::body(const BankBody& body) {
    py::object made = record(bank_body_type, body.planned, body.colour);
    set_field(made, body_fields, py::bool_(body.blocked));
    return made;
}

py::object Names::block(const KnownBlock& block) {
    py::object made = record(block_type, block.planned);
    set_field(made, body_fields, py::int_(block.starts_in));
    set_field(made, body_fields + 1, py::cast(block.ends_in));
    set_field(made, body_fields + 2, py::int_(block.doubt));
    return made;
}

py::list Names::bodies(const std::vector<std::int64_t>& planned) {
    return list_of(planned, [&](std::int64_t each) { return body(each); });
}

py::list Names::bodies(const std::vector<Car>& cars) {
    return list_of(cars, [&](const Car& car) { return body(car.planned); });
}

py::list Names::bodies(const std::vector<BankBody>& lane) {
    return list_of(lane, [&](const BankBody& each) { return body(each); });
}

py::object Names::option_names(OptionSet options) {
    if (const auto known = sets_.find(options); known != sets_.end()) {
        return known->second;
    }
    py::list names;
    for (std::size_t option = 0; option < options_.size(); ++option) {
        if (carries(options, option)) {
            names.append(options_[option].name);
        }
    }
    return sets_.emplace(options, py::frozenset(names)).first->second;
}

py::list Names::option_names(const std::vector<OptionSet>& cars) {
    return list_of(cars, [&](OptionSet options) { return option_names(options); });
}

py::dict Names::rules() const {
    py::dict rules;
    for (const OptionSpec& option : options_) {
        rules[py::str(option.name)] = py::make_tuple(option.rule.most, option.rule.window);
    }
    return rules;
}

OptionSet Names::options_of(py::handle given) const {
    if (is_record(given) || !py::isinstance<py::iterable>(given) || py::isinstance<py::str>(given)) {
        return plan_->cars[place_of(planned_of(given))].options;
    }
    OptionSet options = 0;
    for (const py::handle name : given) {
        options |= OptionSet{1} << find_option(options_, py::str(name));
    }
    return options;
}

std::int64_t whole_number(py::handle given, const char* wanted) {
    if (PyIndex_Check(given.ptr()) == 0 || PyBool_Check(given.ptr())) {
        throw InputError(fmt::format("{} is not {}", quote(py::repr(given).cast<std::string>()), wanted), "");
    }
    const Py_ssize_t number = PyNumber_AsSsize_t(given.ptr(), nullptr); // the nearest, for one that is too large
    if (number == -1 && PyErr_Occurred() != nullptr) {
        throw py::error_already_set();
    }
    return number;
}

std::int64_t planned_of(py::handle body) {
    return whole_number(is_record(body) ? PyStructSequence_GetItem(body.ptr(), 0) : body,
                        "a body, or the planned position of one");
}

std::vector<std::int64_t> planned_of_each(const py::iterable& bodies) {
    std::vector<std::int64_t> planned;
    for (const py::handle body : bodies) {
        planned.push_back(planned_of(body));
    }
    return planned;
}

py::dict stock_by_name(const std::vector<PartStock>& stock) {
    const py::handle type(reinterpret_cast<PyObject*>(stock_type));
    py::dict all;
    for (const PartStock& part : stock) {
        all[py::cast(part.name)] = type(py::make_tuple(part.on_hand, part.on_the_way, part.next_truck_in));
    }
    return all;
}

py::object figure(double value) {
    return value == std::floor(value) ? py::object(py::int_(std::llround(value))) : py::float_(value);
}

int within(std::int64_t value, std::int64_t least, std::int64_t most, const char* name) {
    if (value < least || value > most) {
        throw InputError(fmt::format("`{}` cannot be {}", name, value), fmt::format("Use {} to {}", least, most));
    }
    return static_cast<int>(value);
}

void bind_names(py::module_& module) {
    car_type = add_record(module, "takt.Car",
                          {{"position"}, {"started"}, {"launched"}, {"completed"}, {"blocked_wait"}}, body_fields + 5);
    body_type = add_record(module, "takt.Body", {}, body_fields);
    bank_body_type = add_record(module, "takt.BankBody", {{"blocked"}}, body_fields); // so that it equals its Body
    block_type = add_record(module, "takt.KnownBlock", {{"starts_in"}, {"ends_in"}, {"doubt"}}, body_fields + 3);
    stock_type = add_tuple(module, "takt.Stock", {{"on_hand"}, {"on_the_way"}, {"next_truck_in"}}, 3);
}

} // namespace takt::python
