#include "cli/outcome_tables.hpp"

#include "analysis/experiment/figures.hpp"
#include "cli/text_table.hpp"
#include "scenarios/quantities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace takt {
namespace {

constexpr const char* noise_legend =
    "* marks a difference that is more than noise, allowing for the number compared.\n";

ShownUnit unit_for(const Outcome& outcome, std::size_t kpi) {
    double largest = 0;
    for (const CaseRuns& runs : outcome.cases) {
        largest = std::max(largest, runs.mean(kpi).mean);
    }
    return {kpis()[kpi], largest};
}

std::string difference_cell(const Estimate& difference, const ShownUnit& unit, std::size_t comparisons) {
    return unit.difference(difference) + (difference.differs_from_zero(comparisons) ? " *" : "  ");
}

std::string title_of(const Outcome& outcome) {
    const CaseRuns& first = outcome.cases.front();
    const auto [fewest, most] =
        std::ranges::minmax_element(outcome.cases, {}, [](const CaseRuns& runs) { return runs.kpis.size(); });
    const std::string count =
        fewest->kpis.size() == most->kpis.size() ? "" : fmt::format("{} to ", fewest->kpis.size());
    return fmt::format("{}\n{}{} of {}, counted from {} on{}\n\n", first.definition.scenario.name, count,
                       fmt::format("{} replication{}", most->kpis.size(), most->kpis.size() == 1 ? "" : "s"),
                       format_duration(to_seconds(first.definition.scenario.horizon)),
                       format_duration(to_seconds(first.warmup.value())),
                       most->kpis.size() > 1 ? "; means ± half a 95 % interval" : "");
}

std::string table_by_kpi(const Outcome& outcome) {
    const auto& cases = outcome.cases;
    std::vector<std::string> heading = {"KPI", "unit"};
    for (const CaseRuns& runs : cases) {
        heading.push_back(cases.size() > 1 ? runs.definition.variant : "value");
        if (&runs != &cases.front()) {
            heading.push_back("less " + cases.front().definition.variant);
        }
    }
    TextTable table(heading, 2);
    for (std::size_t kpi = 0; kpi < kpis().size(); ++kpi) {
        if (!kpis()[kpi].headline) {
            continue;
        }
        const ShownUnit unit = unit_for(outcome, kpi);
        std::vector<std::string> row = {kpis()[kpi].label, unit.name};
        for (const CaseRuns& runs : cases) {
            row.push_back(unit.figure(runs.mean(kpi)));
            if (&runs != &cases.front()) {
                row.push_back(difference_cell(runs.less(cases.front(), kpi), unit, cases.size() - 1));
            }
        }
        table.add(std::move(row));
    }
    const std::string bottleneck =
        fmt::format("The bottleneck under {} is {}.\n", cases.front().definition.variant, cases.front().bottleneck());
    return table.text() + (cases.size() > 1 ? noise_legend + bottleneck : "");
}

/// A row for each of the cases `ids`.
std::string table_by_case(const Outcome& outcome, const std::vector<std::size_t>& ids) {
    const std::size_t comparisons = baseline_comparisons(outcome.cases);
    const bool named = comparisons > 0 || outcome.tune;
    std::vector<std::string> heading;
    for (const Factor& factor : outcome.cases.front().definition.factors) {
        heading.push_back(factor.key);
    }
    if (named) {
        heading.emplace_back("variant");
    }
    const std::size_t text_columns = heading.size();
    std::vector<std::pair<std::size_t, ShownUnit>> columns;
    for (const char* name : {"throughput_per_hour", "mean_displacement", "in_sequence", "violations_per_100"}) {
        const auto& [kpi, unit] = columns.emplace_back(kpi_index(name), unit_for(outcome, kpi_index(name)));
        heading.push_back(kpis()[kpi].label + (unit.name == "%" ? ", %" : unit.name == "cars/h" ? ", cars/h" : ""));
    }
    if (comparisons > 0) {
        heading.push_back("less " + outcome.cases.front().definition.variant);
    }
    TextTable table(heading, text_columns);
    for (const std::size_t id : ids) {
        const CaseRuns& runs = outcome.cases[id];
        const bool baseline = runs.definition.baseline == id;
        std::vector<std::string> row;
        for (const Factor& factor : runs.definition.factors) {
            row.push_back(baseline ? factor.typed : "");
        }
        if (named) {
            row.push_back(runs.definition.variant);
        }
        for (const auto& [kpi, unit] : columns) {
            row.push_back(unit.figure(runs.mean(kpi)));
        }
        if (!baseline) {
            const auto& [kpi, unit] = columns.back();
            row.push_back(difference_cell(runs.less(outcome.cases[runs.definition.baseline], kpi), unit, comparisons));
        }
        table.add(std::move(row));
    }
    return table.text() + (comparisons > 0 ? noise_legend : "");
}

} // namespace

std::string run_table(const Outcome& outcome) {
    constexpr std::size_t most_side_by_side = 3;
    constexpr std::size_t most_rows = 120;
    if (outcome.comparisons.size() == 1 && outcome.cases.size() <= most_side_by_side) {
        return title_of(outcome) + table_by_kpi(outcome);
    }
    std::vector<std::size_t> ids(std::min(outcome.cases.size(), most_rows));
    std::iota(ids.begin(), ids.end(), 0);
    const std::size_t left_out = outcome.cases.size() - ids.size();
    return title_of(outcome) + table_by_case(outcome, ids) +
           (left_out > 0 ? fmt::format("The report has {} more cases.\n", left_out) : "");
}

std::string tune_table(const Outcome& outcome) {
    constexpr std::size_t most_rows = 40;
    std::vector<std::size_t> ids; // the search closes in, so the last trials are the telling ones
    for (std::size_t id = outcome.cases.size() - std::min(outcome.cases.size(), most_rows); id < outcome.cases.size();
         ++id) {
        ids.push_back(id);
    }
    return title_of(outcome) + table_by_case(outcome, ids) + "The results folder has the tuned scenario, tuned.yaml.\n";
}

} // namespace takt
