#include "python/bindings/module.hpp"

#include "analysis/system/version.hpp"
#include "python/bindings/own_code.hpp"

#include <cstring>
#include <map>

namespace takt::python {
namespace {

/// Whatever takt throws becomes takt.Error. Python's own exceptions pass as they are.
void bind_error(py::module_& module) {
    static const py::handle error = PyErr_NewExceptionWithDoc(
        "takt.Error", "What takt refuses or cannot do, with one mistake a line.", PyExc_RuntimeError, nullptr);
    module.attr("Error") = error;
    py::register_local_exception_translator([](std::exception_ptr thrown) {
        try {
            std::rethrow_exception(std::move(thrown));
        } catch (const py::builtin_exception&) {
            throw;
        } catch (const py::error_already_set&) {
            throw;
        } catch (const std::bad_alloc&) {
            throw;
        } catch (const std::exception& fault) {
            const py::bytes message(fault.what()); // a file's name in it need not be UTF-8
            PyErr_SetObject(error.ptr(), message.attr("decode")("utf-8", "replace").ptr());
        }
    });
}

/// pybind11 takes a docstring only as a member is defined, and frees the one that it finds here.
void document(const py::object& type) {
    const auto name = type.attr("__name__").cast<std::string>();
    type.attr("__doc__") = doc_of(name);
    for (const auto& [member, value] : py::dict(type.attr("__dict__"))) {
        const char* doc = doc_of(name + "." + member.cast<std::string>());
        if (PyInstanceMethod_Check(value.ptr())) {
            const char*& its =
                reinterpret_cast<PyCFunctionObject*>(PyInstanceMethod_GET_FUNCTION(value.ptr()))->m_ml->ml_doc;
            const std::unique_ptr<char, decltype(&std::free)> signature(const_cast<char*>(its), std::free);
            its = strdup((std::string(signature ? signature.get() : "") + "\n" + doc).c_str());
        } else if (PyObject_TypeCheck(value.ptr(), &PyProperty_Type)) {
            value.attr("__doc__") = doc;
        }
    }
}

} // namespace

const char* doc_of(const std::string& name) {
    static auto docs =
        py::module_::import("takt._stubs").attr("docstrings")().cast<std::map<std::string, std::string>>();
    return docs[name].c_str();
}

void seal(const py::object& type) {
    document(type);
    if (!type.attr("__dict__").contains("__reduce__")) { // Python's own would abort under protocols 0 and 1
        type.attr("__reduce__") = py::cpp_function(
            [](py::handle self) {
                throw py::type_error(std::string("cannot pickle or copy a ") + Py_TYPE(self.ptr())->tp_name);
            },
            py::is_method(type));
    }
    auto* sealed = reinterpret_cast<PyTypeObject*>(type.ptr());
    type.attr("__module__") = "takt";
    sealed->tp_new = nullptr;
    sealed->tp_flags = (sealed->tp_flags | Py_TPFLAGS_IMMUTABLETYPE) & ~Py_TPFLAGS_BASETYPE;
}

PYBIND11_MODULE(_core, module) {
    add_python_kinds();
    module.attr("version") = version();
    bind_error(module);
    bind_watch();
    bind_names(module);
    bind_solvers(module);
    bind_fork(module);
    bind_launch(module);
    bind_simulation(module);
    bind_episode(module);
    bind_experiment(module);
}

} // namespace takt::python
