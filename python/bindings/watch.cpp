#include "python/bindings/watch.hpp"

namespace takt::python {
namespace {

using namespace std::chrono_literals;

std::atomic<int> watches = 0;
std::atomic<std::thread::id> ending_thread; ///< none until the interpreter ends

/// An ending interpreter stops its daemon threads in a way that C++ code does not survive, so they are let out first.
void see_threads_out() {
    ending_thread = std::this_thread::get_id();
    const py::gil_scoped_release released;
    for (auto waited = 0ms; watches > 0 && waited < 5s; waited += 10ms) {
        std::this_thread::sleep_for(10ms);
    }
}

} // namespace

std::exception_ptr passable_error() {
    try {
        throw;
    } catch (py::error_already_set& error) {
        if (error.matches(PyExc_StopIteration)) {
            py::raise_from(error, PyExc_RuntimeError, "a function given to takt raised StopIteration");
            return std::make_exception_ptr(py::error_already_set());
        }
        return std::current_exception();
    } catch (...) {
        return std::current_exception();
    }
}

Watch::Watch() {
    leave_if_python_ends();
    ++watches;
}

Watch::~Watch() {
    --watches;
}

bool Watch::stopped() {
    if (stopped_ || std::this_thread::get_id() != caller_) {
        return stopped_;
    }
    if (const auto now = std::chrono::steady_clock::now(); now - last_look_ > 50ms) { // the GIL may take long to get
        last_look_ = now;
        const py::gil_scoped_acquire held;
        try {
            leave_if_python_ends();
            if (PyErr_CheckSignals() != 0) {
                throw py::error_already_set();
            }
        } catch (const py::error_already_set&) {
            keep_error();
        }
    }
    return stopped_;
}

void Watch::check() {
    if (stopped()) {
        throw Abandoned();
    }
}

std::function<void(double)> Watch::progress() {
    return [this](double) { check(); };
}

void Watch::leave_if_python_ends() {
    if (const std::thread::id ending = ending_thread;
        ending != std::thread::id() && ending != std::this_thread::get_id()) {
        PyErr_SetNone(PyExc_SystemExit);
        throw py::error_already_set();
    }
}

void Watch::keep_error() {
    error_ = passable_error();
    stopped_ = true;
}

void Watch::raise_if_stopped() const {
    if (error_) {
        std::rethrow_exception(error_);
    }
}

void bind_watch() {
    py::module_::import("atexit").attr("register")(py::cpp_function(see_threads_out));
}

} // namespace takt::python
