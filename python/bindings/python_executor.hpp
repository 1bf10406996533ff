#pragma once

#include "analysis/runs/executor.hpp"
#include "python/bindings/watch.hpp"

namespace takt::python {

/// Gives the runs that need Python code to a Python function, and makes the others on threads. It is called without the
/// GIL. python/takt/_workers.py has the function, and says what it is given and what it yields.
class PythonExecutor final : public Executor {
public:
    PythonExecutor(py::function make_runs, int threads, Watch& watch);

    void run(std::span<const Job> jobs, const Listener& listener) override;

private:
    void run_in_python(const std::vector<Job>& jobs, const Listener& listener);

    py::function make_runs_;
    std::unique_ptr<Executor> threads_;
    Watch& watch_;
};

} // namespace takt::python
