#include "python/bindings/python_executor.hpp"

#include "analysis/runs/wire.hpp"
#include "python/bindings/own_code.hpp"
#include "sim/kpis/kpis.hpp"

namespace takt::python {
namespace {

/// Some of a batch's jobs, with a listener that passes on what it hears under their places in the batch.
struct Share {
    std::vector<Job> jobs;
    std::vector<std::size_t> places;

    Listener passing_to(const Listener& whole) const {
        return {
            [&](std::size_t job, RunResult result) { whole.finished(places[job], std::move(result)); }, whole.tick,
            [&](std::size_t job, TraceTable table, std::string_view rows) { whole.trace(places[job], table, rows); }};
    }
};

/// Makes the run, and returns its result and its traces in a form that can go from one process to another.
py::tuple packed_run(const Job& job, const Code& code) {
    Watch watch;
    CodeInRun in_run(code, *job.setup, job.replication, &watch);
    py::list traces;
    const auto trace = [&](TraceTable table, std::string_view rows) {
        traces.append(py::make_tuple(static_cast<int>(table), py::bytes(rows)));
    };
    RunResult result = watch.over([&] { return in_run.run(job, trace, watch.progress()); });
    result.kpis.resize(job.replication == 0 ? 0 : result.kpis.size()); // a pilot counts none of the caller's
    return py::make_tuple(py::bytes(write_result(result)), traces);
}

void hand_over(py::handle finished, const Listener& listener) {
    using Packed = std::pair<std::string, std::vector<std::pair<int, std::string>>>;
    const auto [job, packed] = finished.cast<std::pair<std::size_t, Packed>>();
    for (const auto& [table, rows] : packed.second) {
        listener.trace(job, static_cast<TraceTable>(table), rows);
    }
    listener.finished(job, read_result(packed.first));
}

} // namespace

PythonExecutor::PythonExecutor(py::function make_runs, int threads, Watch& watch)
    : make_runs_(std::move(make_runs)), threads_(make_thread_executor(threads)), watch_(watch) {}

void PythonExecutor::run(std::span<const Job> jobs, const Listener& listener) {
    const bool has_own_kpis = kpis().size() > built_in_kpis().size();
    Share in_python;
    Share built_in;
    for (std::size_t place = 0; place < jobs.size(); ++place) {
        Share& share = has_own_kpis || has_python_code(*jobs[place].setup->scenario) ? in_python : built_in;
        share.jobs.push_back(jobs[place]);
        share.places.push_back(place);
    }
    // Python's go first: theirs is the code that is likely to have a mistake in it.
    if (!in_python.jobs.empty()) {
        run_in_python(in_python.jobs, in_python.passing_to(listener));
    }
    if (!built_in.jobs.empty()) {
        threads_->run(built_in.jobs, built_in.passing_to(listener));
    }
}

void PythonExecutor::run_in_python(const std::vector<Job>& jobs, const Listener& listener) {
    const py::gil_scoped_acquire held;
    watch_.shield([&] {
        py::list scenarios;
        for (const Job& job : jobs) {
            scenarios.append(py::make_tuple(job.setup->scenario->json, job.replication == 0));
        }
        // A traceback may keep the function for longer than the jobs last.
        const auto lasting = std::make_shared<const std::span<const Job>>(jobs);
        const py::cpp_function make_run([weak = std::weak_ptr(lasting)](std::size_t job, const Code& code) {
            const auto batch = weak.lock();
            if (!batch || job >= batch->size()) {
                throw std::out_of_range("there is no such run");
            }
            return packed_run((*batch)[job], code);
        });
        for (const py::handle finished : make_runs_(scenarios, make_run)) {
            if (!finished.is_none()) {
                hand_over(finished, listener);
            }
            listener.tick(0);
        }
    });
}

} // namespace takt::python
