#include "sim/policies/launch_list.hpp"
#include "sim/policies/policies.hpp"

namespace takt {
namespace {

/// The paper's policy: at each event, solve its problem for the overdue bodies and the next `window`.
class Reactive final : public Policy {
public:
    Reactive(const PolicySpec& spec, Solver solver, const Random& stream)
        : spec_(spec), settings_(spec.search), seeds_(stream) {
        settings_.solver = solver;
    }

    std::int64_t choose(Launch& launch) override {
        list_.catch_up(launch);
        if (launch.after_event()) {
            Problem problem = launch.problem(spec_.window, 0);
            problem.alpha = spec_.alpha;
            settings_.seed = seeds_.keyed(launch.position())();
            list_.replace(launch, problem, solve(problem, settings_).order);
        }
        return list_.choose(launch);
    }

private:
    const PolicySpec& spec_;
    SolverSettings settings_;
    Random seeds_;
    LaunchList list_;
};

} // namespace

std::unique_ptr<Policy> make_vns(const PolicySpec& spec, const Random& stream) {
    return std::make_unique<Reactive>(spec, spec.search.solver, stream);
}

std::unique_ptr<Policy> make_exact(const PolicySpec& spec, const Random& stream) {
    return std::make_unique<Reactive>(spec, Solver::exact, stream);
}

} // namespace takt
