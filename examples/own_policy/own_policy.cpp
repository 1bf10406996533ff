// Compares a launch policy of its own with `continue`:  own_policy SCENARIO [KEY=VALUE...]
#include <takt/policy.hpp>
#include <takt/simulation.hpp>

#include <cstdio>
#include <stdexcept>

/// Of the next five free bodies, launches the first that breaks no ratio rule. If all do, it keeps to the plan.
class FirstThatFits final : public takt::Policy {
public:
    std::int64_t choose(takt::Launch& launch) override {
        for (const takt::Car& body : launch.free_bodies(5)) {
            if (launch.added_violations(body.options) == 0) {
                return body.planned;
            }
        }
        return launch.first_free();
    }
};

int main(int count, char** words) try {
    if (count < 2) {
        throw std::invalid_argument("usage: own_policy SCENARIO [KEY=VALUE...]");
    }
    std::vector<std::string> overrides(words + 2, words + count);
    overrides.emplace_back("policy.kind=continue");
    const takt::Simulation simulation(words[1], overrides);

    FirstThatFits policy;
    const takt::Kpis baseline = simulation.run(1);
    const takt::Kpis own = simulation.run(1, policy); // the same replication, so the same cars are blocked

    std::printf("%-20s %10s %10s\n", "", "continue", "own");
    for (const char* kpi : {"violations_per_100", "mean_displacement", "in_sequence"}) {
        std::printf("%-20s %10.3f %10.3f\n", kpi, baseline.at(kpi), own.at(kpi));
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
