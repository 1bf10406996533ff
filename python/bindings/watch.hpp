#pragma once

#include "analysis/runs/job.hpp"
#include "python/bindings/module.hpp"

#include <atomic>
#include <chrono>
#include <thread>

namespace takt::python {

/// The exception that is being handled. A StopIteration becomes a RuntimeError, as it does in a generator, or else it
/// would end a loop of the caller's in silence.
std::exception_ptr passable_error();

/// Looks after one long call from Python: it notices Ctrl-C, and carries a Python exception past the C++ code that
/// would take it for a failed run.
class Watch {
public:
    Watch();
    ~Watch();
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;

    /// Whether the work is to be given up. Any thread may ask, with or without the GIL.
    bool stopped();
    /// Throws Abandoned if it is.
    void check();
    /// check() as a function that is told of progress.
    std::function<void(double)> progress();

    /// Runs Python code on the caller's thread. What it raises is kept for the caller, and the work is abandoned.
    template <typename Call>
    auto shield(Call call) {
        try {
            leave_if_python_ends();
            return call();
        } catch (const std::exception&) {
            keep_error();
            throw Abandoned();
        }
    }

    /// Returns what `work` returns, or raises what stopped it.
    template <typename Work>
    auto over(Work work) {
        try {
            auto result = work();
            raise_if_stopped();
            return result;
        } catch (const std::exception&) {
            raise_if_stopped();
            throw;
        } catch (const Abandoned&) {
            raise_if_stopped();
            throw;
        }
    }

    /// The same for work that touches no Python object, so that other threads can run meanwhile.
    template <typename Work>
    auto without_gil(Work work) {
        return over([&] {
            const py::gil_scoped_release released;
            return work();
        });
    }

private:
    static void leave_if_python_ends();
    void keep_error();
    void raise_if_stopped() const;

    std::thread::id caller_ = std::this_thread::get_id();
    std::chrono::steady_clock::time_point last_look_ = std::chrono::steady_clock::now();
    std::atomic<bool> stopped_ = false;
    std::exception_ptr error_;
};

} // namespace takt::python
