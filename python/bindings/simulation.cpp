#include "python/bindings/simulation.hpp"

#include "analysis/experiment/lone_case.hpp"
#include "python/bindings/python_policy.hpp"
#include "python/bindings/source.hpp"
#include "sim/kpis/kpis.hpp"

namespace takt::python {
namespace {

/// With the reader's warnings.
std::pair<Setup, std::vector<std::string>> set_up(const Source& source) {
    Watch watch;
    return watch.without_gil([&] {
        ScenarioReader reader = reader_of(source);
        Setup setup = set_up_lone_case(reader, watch.progress());
        return std::pair(std::move(setup), reader.warnings());
    });
}

py::dict run_once(const Setup& setup, std::int64_t replication, const std::optional<Methods>& methods) {
    Watch watch;
    RunSpec spec = users_run_spec(setup, replication);
    spec.progress = watch.progress();
    if (!methods) {
        return kpis_by_name(watch.without_gil([&] { return simulate(spec, setup.scenario->policy); }), setup);
    }
    PythonPolicy policy(*methods, setup, replication, watch);
    return kpis_by_name(watch.over([&] { return simulate(spec, policy); }), setup);
}

} // namespace

py::dict kpis_by_name(const RunTallies& tallies, const Setup& setup) {
    const std::vector<double> values = kpi_values(tallies.counted, setup);
    py::dict named;
    for (std::size_t kpi = 0; kpi < values.size(); ++kpi) {
        named[py::str(kpis()[kpi].name)] = values[kpi];
    }
    return named;
}

void bind_simulation(py::module_& module) {
    seal(py::class_<Setup>(module, "Setup").def("run", run_once).def("rules", [](const Setup& setup) {
        return Names(setup).rules();
    }));
    module.def("set_up", set_up);
}

} // namespace takt::python
