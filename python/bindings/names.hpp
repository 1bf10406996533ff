#pragma once

#include "analysis/runs/job.hpp"
#include "python/bindings/module.hpp"
#include "scenarios/problems/problem_file.hpp"

#include <unordered_map>

namespace takt::python {

/// Turns the numbers by which a policy knows cars, options and colours into Python objects with names, and back.
class Names {
public:
    explicit Names(const Setup& setup);
    /// `cars` are the problem's as they were written. Throws if two are planned at one position.
    Names(const NamedProblem& named, const Node& cars);

    py::object body(std::int64_t planned);
    py::object body(const BankBody& body);
    py::object block(const KnownBlock& block);
    /// A takt.Car, with the fields that it has beyond a body's.
    py::object car(std::int64_t planned, const py::tuple& more);
    py::list bodies(const std::vector<std::int64_t>& planned);
    py::list bodies(const std::vector<Car>& cars);
    py::list bodies(const std::vector<BankBody>& lane);

    py::object option_names(OptionSet options);
    py::list option_names(const std::vector<OptionSet>& cars);
    py::dict rules() const;

    /// Of a body, a planned position or a collection of names.
    OptionSet options_of(py::handle given) const;

private:
    std::size_t place_of(std::int64_t planned) const;
    py::object record(PyTypeObject* type, std::int64_t planned, std::optional<int> colour = {});

    std::shared_ptr<const Plan> plan_;
    std::unordered_map<std::int64_t, std::size_t>
        places_; ///< by planned position, where the plan is only a problem's cars
    std::vector<OptionSpec> options_;
    std::vector<py::object> ids_; ///< by place in the plan, made when first shown
    std::vector<py::object> colours_;
    std::unordered_map<OptionSet, py::object> sets_;
};

/// Of an int or a NumPy integer, but not of a bool. Otherwise it throws, and says that `wanted` was.
std::int64_t whole_number(py::handle given, const char* wanted);

/// Of a body, or of its planned position.
std::int64_t planned_of(py::handle body);
std::vector<std::int64_t> planned_of_each(const py::iterable& bodies);

py::dict stock_by_name(const std::vector<PartStock>& stock);

/// An int where it is whole, as it is unless weights have decimals.
py::object figure(double value);

/// Throws for a value outside the range.
int within(std::int64_t value, std::int64_t least, std::int64_t most, const char* name);

} // namespace takt::python
