#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

namespace takt::python {

namespace py = pybind11;

// Each is defined in the file of its name, and adds its part to takt._core. python/takt/_core.pyi documents them.
void bind_watch();
void bind_names(py::module_& module);
void bind_solvers(py::module_& module);
void bind_fork(py::module_& module);
void bind_launch(py::module_& module);
void bind_simulation(py::module_& module);
void bind_episode(py::module_& module);
void bind_experiment(py::module_& module);

/// What _core.pyi says of "Class" or "Class.member"; empty if nothing. It lasts for ever.
const char* doc_of(const std::string& name);

/// Leaves it to C++ to make objects of a finished class. Through __new__ or __class__, Python code could otherwise call
/// its methods on memory that holds no such object. It also gives the class its docstrings.
void seal(const py::object& type);

} // namespace takt::python
