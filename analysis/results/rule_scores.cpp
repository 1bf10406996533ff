#include "analysis/results/rule_scores.hpp"

#include "sim/kpis/kpis.hpp"
#include "solver/rules/rule_report.hpp"

namespace takt {
namespace {

using ByReplication = std::map<std::int64_t, MeanOverCars>;

/// In the order of a breakdown, which has them first.
std::vector<RuleReport> named_rules(const CaseRuns& runs) {
    return blank_reports(runs.definition.scenario.plant.rules);
}

MeanOverCars per_100(double count, const std::vector<double>& values) {
    const double cars = values[kpi_index("launched")];
    return {cars > 0 ? 100 * count / cars : 0, cars};
}

ByReplication weighted_samples(const CaseRuns& runs) {
    ByReplication samples;
    for (const auto& [replication, values] : runs.kpis) {
        samples[replication] = per_100(values[kpi_index("weighted_violations")], values);
    }
    return samples;
}

ByReplication hard_samples(const CaseRuns& runs) {
    const std::vector<RuleReport> rules = named_rules(runs);
    ByReplication samples;
    for (const auto& [replication, values] : runs.kpis) {
        const auto figures = runs.breakdowns.find(replication);
        double count = 0;
        for (std::size_t rule = 0; figures != runs.breakdowns.end() && rule < rules.size(); ++rule) {
            count += rules[rule].hard ? figures->second.at(rule) : 0;
        }
        samples[replication] = per_100(count, values);
    }
    return samples;
}

double mean_of_samples(const ByReplication& samples) {
    std::vector<MeanOverCars> all;
    std::ranges::transform(samples, std::back_inserter(all), &ByReplication::value_type::second);
    return ratio_estimate(all).mean;
}

Estimate paired_lead(const ByReplication& runs, const ByReplication& rival) {
    std::vector<MeanOverCars> ours;
    std::vector<MeanOverCars> theirs;
    for (const auto& [replication, sample] : runs) {
        if (rival.contains(replication)) {
            ours.push_back(sample);
            theirs.push_back(rival.at(replication));
        }
    }
    return ratio_difference(theirs, ours);
}

} // namespace

bool weighed_alike(const CaseList& cases) {
    std::map<std::string_view, double> weights;
    for (const CaseRuns* runs : cases) {
        for (const Rule& rule : runs->definition.scenario.plant.rules) {
            if (weights.try_emplace(rule.name, rule.weight).first->second != rule.weight) {
                return false;
            }
        }
    }
    return std::ranges::any_of(weights, [](const auto& rule) { return rule.second != 1; });
}

double weighted_per_100(const CaseRuns& runs) {
    return mean_of_samples(weighted_samples(runs));
}

double hard_per_100(const CaseRuns& runs) {
    return mean_of_samples(hard_samples(runs));
}

Estimate weighted_lead(const CaseRuns& runs, const CaseRuns& rival) {
    return paired_lead(weighted_samples(runs), weighted_samples(rival));
}

Estimate hard_lead(const CaseRuns& runs, const CaseRuns& rival) {
    return paired_lead(hard_samples(runs), hard_samples(rival));
}

std::vector<std::pair<std::string, double>> broken_hard_rules(const CaseRuns& runs) {
    const std::vector<RuleReport> rules = named_rules(runs);
    std::vector<std::pair<std::string, double>> broken;
    for (std::size_t rule = 0; rule < rules.size(); ++rule) {
        if (const double mean = rules[rule].hard ? runs.mean_of_item(rule).mean : 0; mean > 0) {
            broken.emplace_back(rules[rule].name, mean);
        }
    }
    return broken;
}

} // namespace takt
