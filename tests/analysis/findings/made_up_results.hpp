#pragma once

#include "analysis/findings/findings.hpp"
#include "analysis/findings/wording.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>

#include <random>

// Results that no simulation made: a real scenario's cases, with figures drawn around given levels.
namespace takt::made_up {

struct Levels {
    int capacity = 60;
    double lost = 0;        ///< of 1,440 launches
    double violations = 20; ///< per 100 cars
    double noise = 0;       ///< the most by which a run has more of either
    unsigned seed = 0;
};

struct Variant {
    std::string name;
    Levels levels;
    int window = 1; ///< a decision that tells variants apart, and that copies share
};

constexpr int replications = 6;

inline void draw_runs(CaseRuns& runs, const Levels& levels) {
    std::mt19937 chance(levels.seed);
    const auto noise = [&] { return levels.noise * static_cast<double>(chance() % 1001) / 1000; };
    for (int replication = 1; replication <= replications; ++replication) {
        std::vector<double>& values = runs.kpis[replication] = std::vector<double>(kpis().size());
        const auto set = [&](const char* kpi, double value) { return values[kpi_index(kpi)] = value; };
        const double cars = set("launched", 1440 - set("lost_launches", std::round(levels.lost + noise())));
        set("completed", cars);
        set("throughput_per_hour", cars / 24);
        set("violations", set("violations_per_100", levels.violations + noise()) * cars / 100);
        set("in_sequence", 0.9);
        set("cost", runs.definition.scenario.costs ? runs.definition.scenario.costs->total(values, 364) : 0);
    }
}

/// `more` are further lines of the scenario.
inline Outcome outcome_of(const std::string& more, const std::function<Levels(const Case&)>& levels) {
    ScenarioReader reader(parse_yaml("horizon: 2d\nwarmup: 1d\noptions: {roof: {ratio: 1/3, share: 20%}}\n"
                                     "orders: {generate: {cars_per_day: 5, days: 1}}\npolicy: {kind: greedy}\n"
                                     "disruptions: [{kind: blocking, rate: 10%, interval: 5}]\n"
                                     "shops: {body: &line {stations: 1, cycle: 60s}, paint: *line, assembly: *line}\n"
                                     "buffers: {body_to_paint: {capacity: 5}, paint_to_assembly: {capacity: 60}}\n" +
                                         more,
                                     "made-up.yaml"),
                          ".", {});
    Outcome outcome{.targets = read_targets(reader.experiment())};
    for (Case& each : reader.cases()) {
        CaseRuns& runs = outcome.cases.emplace_back(CaseRuns{.definition = std::move(each), .warmup = one_day});
        draw_runs(runs, levels(runs.definition));
    }
    outcome.comparisons = compare_variants(outcome.cases);
    outcome.choice = decide(outcome.cases);
    outcome.findings = findings_of(outcome);
    put_in_words(outcome.findings, outcome.cases);
    return outcome;
}

inline const std::string prices = "costs: {currency: EUR, each: {violations: 10, lost_launches: 900}}\n";

inline Outcome outcome_of(const std::vector<Variant>& variants, bool priced) {
    std::string text = (priced ? prices : "") + "compare:\n";
    for (const Variant& variant : variants) {
        text += fmt::format("  {}: {{buffers.paint_to_assembly.capacity: {}, policy.window: {}}}\n", variant.name,
                            variant.levels.capacity, variant.window);
    }
    return outcome_of(
        text, [&](const Case& each) { return std::ranges::find(variants, each.variant, &Variant::name)->levels; });
}

} // namespace takt::made_up
