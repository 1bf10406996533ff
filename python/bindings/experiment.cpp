#include "analysis/experiment/experiment.hpp"
#include "analysis/results/statistics.hpp"
#include "analysis/runs/make_plan.hpp"
#include "python/bindings/own_code.hpp"
#include "python/bindings/python_executor.hpp"
#include "python/bindings/source.hpp"
#include "sim/kpis/kpis.hpp"

#include <sys/prctl.h>

#include <csignal>

namespace takt::python {
namespace {

using Experiment = Outcome(ScenarioReader&, Executor&, const ExperimentOptions&);

LaunchList list_launches(const Scenario& scenario, const py::function& make_runs, Watch& watch) {
    if (!has_python_code(scenario)) {
        return launch_list(scenario);
    }
    const Setup setup{std::make_shared<const Scenario>(scenario),
                      std::make_shared<const Plan>(make_plan(*scenario.orders, watch.progress()))};
    const py::gil_scoped_acquire held;
    using namespace py::literals;
    const py::object code = make_runs.attr("code").attr("of_run")(scenario.json, "copied"_a = true, "pilot"_a = true);
    return launch_list(scenario, CodeInRun(code.cast<Code>(), setup, 1, &watch).own());
}

/// The binding of an experiment, which leaves all that it finds in the folder `out`.
auto conducting(Experiment* experiment) {
    return [experiment](const Source& source, const std::string& out, bool force, bool resume, bool trace, int jobs,
                        const std::string& command, const py::function& make_runs,
                        const std::vector<std::pair<std::string, std::string>>& kpis) {
        using Earlier = ResultsFolder::Earlier;
        std::vector<std::string> names;
        Origin code;
        for (const auto& [name, checksum] : kpis) {
            code["KPI " + names.emplace_back(name)] = checksum;
        }
        const OwnKpis own(names);
        Watch watch;
        PythonExecutor executor(make_runs, jobs, watch);
        const ExperimentOptions options{
            .out = out,
            .earlier = force    ? Earlier::replace
                       : resume ? Earlier::keep
                                : Earlier::refuse,
            .trace = trace,
            .threads = jobs,
            .command = command,
            .progress = [&](double, const std::string&) { watch.check(); },
            .stopped = [&] { return watch.stopped(); },
            .own_code = code,
            .list_launches = [&](const Scenario& scenario) { return list_launches(scenario, make_runs, watch); }};
        watch.without_gil([&] {
            ScenarioReader reader = reader_of(source);
            return experiment(reader, executor, options);
        });
    };
}

/// The mean of a KPI over some runs, or of its paired difference from the `others`, and half its interval.
using Runs = std::vector<std::map<std::string, double>>;
std::pair<double, double> interval(const std::string& name, const Runs& runs, const std::optional<Runs>& others,
                                   double level) {
    const auto kpi = std::ranges::find(built_in_kpis(), name, &Kpi::name);
    const auto over = kpi != built_in_kpis().end() ? kpi->over : std::nullopt;
    const auto samples = [&](const Runs& all) {
        std::vector<MeanOverCars> means;
        for (const auto& run : all) {
            means.push_back({run.at(name), over ? run.at(built_in_kpis()[*over].name) : 1});
        }
        return means;
    };
    if (others && others->size() != runs.size()) {
        throw std::invalid_argument("the runs are not paired");
    }
    const Estimate found = others ? ratio_difference(samples(runs), samples(*others)) : ratio_estimate(samples(runs));
    return {found.mean, found.half_width(level)};
}

} // namespace

void bind_experiment(py::module_& module) {
    module.def("interval", interval);
    module.def("built_in_kpis", [] {
        std::map<std::string, bool> is_total;
        for (const Kpi& kpi : built_in_kpis()) {
            is_total[kpi.name] = kpi.total;
        }
        return is_total;
    });
    module.def("run", conducting(run_experiment));
    module.def("forecast", conducting(forecast_experiment));
    module.def("tune", conducting(tune_experiment));
    module.def("score", conducting([](ScenarioReader& reader, Executor&, const ExperimentOptions& options) {
                   return score_experiment(reader, options);
               }));
    module.def("end_with_parent", [] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    module.def("scenario_yaml", [](const Source& source) { return py::bytes(reader_of(source).yaml_of({})); });
}

} // namespace takt::python
