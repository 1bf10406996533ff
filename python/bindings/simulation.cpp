#include "python/bindings/simulation.hpp"

#include "analysis/experiment/lone_case.hpp"
#include "analysis/store/origin.hpp"
#include "python/bindings/own_code.hpp"
#include "python/bindings/source.hpp"
#include "sim/kpis/kpis.hpp"

namespace takt::python {
namespace {

/// With the reader's warnings, and the checksums of its files. `code_of` a scenario is for the pilot run.
auto set_up(const Source& source, const std::vector<std::string>& kpi_names, const py::function& code_of) {
    const OwnKpis own(kpi_names);
    Watch watch;
    const auto run_pilot = [&](const Job& pilot) {
        if (!has_python_code(*pilot.setup->scenario)) {
            return run_job(pilot, {}, watch.progress());
        }
        const py::gil_scoped_acquire held;
        return CodeInRun(code_of(pilot.setup->scenario->json).cast<Code>(), *pilot.setup, 0)
            .run(pilot, {}, watch.progress());
    };
    auto [setup, warnings, inputs] = watch.without_gil([&] {
        ScenarioReader reader = reader_of(source);
        Setup made = set_up_lone_case(reader, watch.progress(), run_pilot);
        return std::tuple(std::move(made), reader.warnings(), checksums_of(reader.files()));
    });
    py::list checksums; // without the files' names, which need not be UTF-8
    std::ranges::for_each(inputs, [&](const auto& input) { checksums.append(input.second); });
    return std::tuple(std::move(setup), std::move(warnings), checksums);
}

py::dict run_once(const Setup& setup, std::int64_t replication, const Code& code) {
    const OwnKpis own_kpis(names_in(std::get<py::dict>(code)));
    Watch watch;
    const CodeInRun in_run(code, setup, replication, &watch);
    const OwnCode& own = in_run.own();
    RunSpec spec = users_run_spec(setup, replication, own);
    spec.progress = watch.progress();
    const auto run = [&] {
        return own.policy != nullptr ? simulate(spec, *own.policy) : simulate(spec, setup.scenario->policy);
    };
    const bool needs_gil = own.policy != nullptr || own.kpis || has_python_code(*setup.scenario);
    const RunTallies tallies = needs_gil ? watch.over(run) : watch.without_gil(run);
    return kpis_by_name(tallies.counted, setup, own.kpis ? own.kpis() : std::vector<double>{});
}

} // namespace

py::dict kpis_by_name(const Tally& counted, const Setup& setup, const std::vector<double>& own) {
    const std::vector<double> values = kpi_values(counted, setup, own);
    py::dict named;
    for (std::size_t kpi = 0; kpi < built_in_kpis().size() + own.size(); ++kpi) {
        named[py::str(kpis()[kpi].name)] = values[kpi];
    }
    return named;
}

void bind_simulation(py::module_& module) {
    seal(py::class_<Setup>(module, "Setup")
             .def("run", run_once)
             .def("scenario", [](const Setup& setup) { return setup.scenario->json; })
             .def("rules", [](const Setup& setup) { return Names(setup).rules(); }));
    module.def("set_up", set_up);
}

} // namespace takt::python
