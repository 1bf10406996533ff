#pragma once

#include "takt/policy.hpp"

#include <filesystem>
#include <map>
#include <memory>
#include <string>

namespace takt {

/// Each KPI by its name in runs.csv.
using Kpis = std::map<std::string, double>;

/// One scenario, read and planned, for programs that run it themselves. Copies share the plan, and run() may be called
/// from several threads. `compare`, `sweep` and `tune` play no part.
class Simulation {
public:
    /// Each of `overrides` is a KEY=VALUE, as for --set. Throws a std::runtime_error that lists the mistakes.
    explicit Simulation(const std::filesystem::path& scenario, const std::vector<std::string>& overrides = {});

    /// The same figures as `takt run` gives for this replication of this one case. Replications count from 1.
    /// Throws a std::runtime_error when the plant deadlocks.
    Kpis run(int replication) const;

    /// The same replication under a policy of the caller's, which should be fresh for each run.
    Kpis run(int replication, Policy& policy) const;

private:
    struct Prepared;
    std::shared_ptr<const Prepared> prepared_;
};

} // namespace takt
