#pragma once

#include "python/bindings/python_policy.hpp"

#include <map>

namespace takt::python {

/// All of a caller's code for one run, as python/takt/_code.py gathers it: the policy, the paint policy, what draws the
/// rows of each disruption of its own, and its KPIs.
using Code = std::tuple<std::optional<Methods>, std::optional<Methods>, std::map<std::size_t, py::function>, py::dict>;

/// Puts that code in a run, which then needs the GIL throughout.
class CodeInRun final : private Observer {
public:
    /// A policy needs a `watch`.
    CodeInRun(const Code& code, const Setup& setup, std::int64_t replication, Watch* watch = nullptr);

    const OwnCode& own() const { return own_; }
    const std::shared_ptr<RunContext>& context() const { return context_; }

    /// run_job(), but what the code has raised is passed on, and is no failure of the run.
    RunResult run(const Job& job, const TraceSink& trace, const std::function<void(double)>& progress);

private:
    void car(const Body& body) override;
    std::vector<double> count_kpis();

    std::shared_ptr<RunContext> context_;
    std::shared_ptr<std::exception_ptr> raised_ = std::make_shared<std::exception_ptr>();
    std::optional<PythonPolicy> policy_;
    py::dict kpis_;
    std::map<std::int64_t, py::object> cars_; ///< by position
    OwnCode own_;
};

std::vector<std::string> names_in(const py::dict& kpis);

/// Whether its runs need Python, KPIs aside.
bool has_python_code(const Scenario& scenario);

/// Declares `kind: python` for policies, paint policies and disruptions. The package writes it wherever a scenario has
/// a function; the program does not know it.
void add_python_kinds();

} // namespace takt::python
