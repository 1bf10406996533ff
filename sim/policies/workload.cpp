#include "sim/policies/workload.hpp"

#include <cmath>

namespace takt {
namespace {

/// A station as a rule, whose violations are its overload.
class Workload final : public RuleKind {
public:
    static constexpr double tick = 0.1; ///< seconds

    static int in_ticks(double seconds) { return static_cast<int>(std::min(seconds / tick + 0.5, 1e9)); }

    explicit Workload(const Station& station) : station_(station) {}

    /// The state is the worker's offset.
    int step(int& state, const Sighting& car) const override {
        Station station = station_;
        station.offset = state * tick;
        const double overload = station.serve(car.named);
        state = in_ticks(station.offset);
        return in_ticks(overload);
    }

    std::string describe() const override { return "no work left over"; }

private:
    Station station_;
};

} // namespace

void add_workloads(Problem& problem, const std::vector<Station>& stations, double weight) {
    FurtherRules further = problem.further ? *problem.further : FurtherRules{};
    for (std::size_t option = 0; option < stations.size(); ++option) {
        const Station& station = stations[option];
        if (std::max(station.with, station.without) > std::min(station.cycle, station.length)) {
            further.others = further.others.joined_by({.kind = std::make_shared<Workload>(station),
                                                       .cars = static_cast<int>(option),
                                                       .weight = weight * Workload::tick},
                                                      Workload::in_ticks(station.offset));
        }
    }
    problem.further = std::make_shared<FurtherRules>(std::move(further));
}

} // namespace takt
