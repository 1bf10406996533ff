#include "cli/simulate/outcome_tables.hpp"

#include "analysis/findings/wording.hpp"
#include "analysis/results/figures.hpp"
#include "analysis/results/output.hpp"
#include "analysis/results/targets.hpp"
#include "cli/terminal/text_table.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace takt {
namespace {

std::string noise_legend(std::string_view difference) {
    return fmt::format("* marks a {} that stands out from the noise, even allowing for the number compared.\n",
                       difference);
}

const char* noise_mark(const Estimate& difference, std::size_t comparisons) {
    return difference.differs_from_zero(comparisons) ? " *" : "  ";
}

bool is_flattered(const CaseRuns& runs, std::size_t kpi) {
    return std::ranges::count(flattered_kpis(runs), kpi) > 0;
}

/// A figure with its interval, and a mark before it if it is not what it seems.
std::string figure_cell(const CaseRuns& runs, std::size_t kpi, const ShownUnit& unit) {
    return (is_flattered(runs, kpi) ? "! " : "") + unit.figure(runs.mean(kpi));
}

std::string flattery_legend(const std::string& table) {
    return table.find(" ! ") != std::string::npos
               ? "! marks a figure that looks better than it is, as the line stood still.\n"
               : "";
}

/// A column that says how each case stands to the targets, if the runs count any.
class TargetCells {
public:
    explicit TargetCells(const Outcome& outcome) : counted_(counted_targets(outcome.cases, outcome.targets)) {}

    void add_heading(std::vector<std::string>& cells) const {
        if (!counted_.empty()) {
            cells.emplace_back("targets");
        }
    }

    void add(const CaseRuns& runs, std::vector<std::string>& cells) const {
        if (!counted_.empty()) {
            cells.emplace_back(name_of_standing(standing_of(runs, counted_)));
        }
    }

private:
    std::vector<KpiLimit> counted_;
};

ShownUnit unit_for(const Outcome& outcome, std::size_t kpi) {
    double largest = 0;
    for (const CaseRuns& runs : outcome.cases) {
        largest = std::max(largest, std::abs(runs.mean(kpi).mean));
    }
    return {kpis()[kpi], largest, outcome.cases.front().currency()};
}

bool has_costs(const Outcome& outcome) {
    return std::ranges::all_of(outcome.cases,
                               [](const CaseRuns& runs) { return runs.definition.scenario.costs.has_value(); });
}

std::string difference_cell(const Estimate& difference, const ShownUnit& unit, std::size_t comparisons) {
    return unit.difference(difference) + noise_mark(difference, comparisons);
}

/// "10", or "10 to 40" when the cases differ.
std::string range_over_cases(const Outcome& outcome, double (*measure)(const CaseRuns&), std::string (*spell)(double)) {
    const auto [least, most] = std::ranges::minmax_element(outcome.cases, {}, measure);
    return spell(measure(*least)) + (measure(*least) == measure(*most) ? "" : " to " + spell(measure(*most)));
}

std::string title_of(const Outcome& outcome) {
    const auto replications = [](const CaseRuns& runs) { return static_cast<double>(runs.kpis.size()); };
    const auto horizon = [](const CaseRuns& runs) { return to_seconds(runs.definition.scenario.horizon); };
    const auto warmup = [](const CaseRuns& runs) { return to_seconds(runs.warmup.value()); };
    const std::string count = range_over_cases(outcome, replications, [](double runs) { return fmt::to_string(runs); });
    return fmt::format(
        "{}\n{} replication{} of {}, counted from {} on{}\n\n", outcome.cases.front().definition.scenario.name, count,
        count == "1" ? "" : "s", range_over_cases(outcome, horizon, format_duration),
        range_over_cases(outcome, warmup, format_duration), count == "1" ? "" : "; means ± half a 95 % interval");
}

/// Those of one group stand together.
std::vector<std::size_t> headline_kpis(const Outcome& outcome) {
    std::vector<std::size_t> shown;
    for (std::size_t kpi = 0; kpi < kpis().size(); ++kpi) {
        if (kpis()[kpi].name == "cost"
                ? has_costs(outcome)
                : kpis()[kpi].headline || std::ranges::count(outcome.targets, kpi, &KpiLimit::kpi) > 0) {
            shown.push_back(kpi);
        }
    }
    std::ranges::stable_sort(shown, {},
                             [](std::size_t kpi) { return std::ranges::find(kpis(), kpis()[kpi].group, &Kpi::group); });
    return shown;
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
    for (const std::size_t kpi : headline_kpis(outcome)) {
        const ShownUnit unit = unit_for(outcome, kpi);
        std::vector<std::string> row = {kpis()[kpi].label, unit.name};
        for (const CaseRuns& runs : cases) {
            row.push_back(figure_cell(runs, kpi, unit));
            if (&runs != &cases.front()) {
                row.push_back(difference_cell(runs.less(cases.front(), kpi), unit, cases.size() - 1));
            }
        }
        table.add(std::move(row));
    }
    const std::string_view shop = bottleneck(cases.front());
    const std::string limit =
        shop.empty() ? "" : fmt::format("The bottleneck under {} is {}.\n", cases.front().spoken_name(), shop);
    const bool other_hours = std::ranges::any_of(
        cases, [&](const CaseRuns& runs) { return runs.working_time() != cases.front().working_time(); });
    return table.text() + flattery_legend(table.text()) +
           (other_hours ? "Totals over different working times are not compared.\n" : "") +
           (cases.size() > 1 ? noise_legend("difference") + limit : "");
}

/// A row for each case. A variant is set against its baseline, or in a sweep with no variants a row against the last.
class CaseTable {
public:
    explicit CaseTable(const Outcome& outcome)
        : outcome_(outcome), targets_(outcome), variants_(baseline_comparisons(outcome.cases) > 0),
          comparisons_(variants_ ? baseline_comparisons(outcome.cases) : outcome.cases.size() - 1) {
        constexpr std::array usual = {"throughput_per_hour", "mean_displacement", "in_sequence", "violations_per_100"};
        std::vector<std::size_t> shown = outcome.tune ? outcome.tune->kpis : std::vector<std::size_t>{};
        const auto sizings = outcome.tune ? std::vector<Sizing>() : sizings_of(outcome.cases, outcome.targets);
        if (!sizings.empty()) { // what the answer to "how much" goes by
            shown.push_back(sizings.front().goal.front().kpi);
        }
        for (const char* name : usual) {
            if ((!outcome.tune || shown.size() < usual.size()) && std::ranges::count(shown, kpi_index(name)) == 0) {
                shown.push_back(kpi_index(name));
            }
        }
        if (has_costs(outcome) && std::ranges::count(shown, kpi_index("cost")) == 0) {
            shown.push_back(kpi_index("cost"));
        }
        for (const std::size_t kpi : shown) {
            columns_.emplace_back(kpi, unit_for(outcome, kpi));
        }
    }

    std::string text(std::span<const std::size_t> ids) const {
        TextTable table(heading(), outcome_.cases.front().definition.factors.size() + (named() ? 1 : 0));
        for (const std::size_t id : ids) {
            table.add(row(id));
        }
        return table.text() + flattery_legend(table.text()) +
               (outcome_.tune ? ""
                              : noise_legend(variants_ ? "difference from " + outcome_.cases.front().definition.variant
                                                       : "difference from the row above"));
    }

private:
    bool named() const { return variants_ || outcome_.tune; }

    std::vector<std::string> heading() const {
        const Case& first = outcome_.cases.front().definition;
        std::vector<std::string> cells;
        std::ranges::transform(first.factors, std::back_inserter(cells), &Factor::key);
        if (named()) {
            cells.emplace_back("variant");
        }
        targets_.add_heading(cells);
        for (const auto& [kpi, unit] : columns_) {
            cells.push_back(kpis()[kpi].label +
                            (is_among(kpis()[kpi].unit, "share cars/h s money") ? ", " + unit.name : ""));
        }
        if (variants_) {
            cells.push_back("less " + first.variant);
        }
        return cells;
    }

    std::vector<std::string> row(std::size_t id) const {
        const CaseRuns& runs = outcome_.cases[id];
        const bool baseline = runs.definition.baseline == id;
        const CaseRuns& other = outcome_.cases[variants_ || id == 0 ? runs.definition.baseline : id - 1];
        std::vector<std::string> cells;
        for (const Factor& factor : runs.definition.factors) {
            cells.push_back(baseline ? factor.typed : "");
        }
        if (named()) {
            cells.push_back(runs.definition.variant);
        }
        targets_.add(runs, cells);
        for (const auto& [kpi, unit] : columns_) {
            cells.push_back(figure_cell(runs, kpi, unit) +
                            (outcome_.tune ? "" : noise_mark(runs.less(other, kpi), comparisons_)));
        }
        if (!baseline) {
            const auto& [kpi, unit] = columns_.back();
            cells.push_back(difference_cell(runs.less(other, kpi), unit, comparisons_));
        }
        return cells;
    }

    const Outcome& outcome_;
    TargetCells targets_;
    bool variants_;
    std::size_t comparisons_;
    std::vector<std::pair<std::size_t, ShownUnit>> columns_; ///< KPIs
};

std::vector<std::size_t> case_ids(std::size_t first, std::size_t end) {
    std::vector<std::size_t> ids(end - first);
    std::iota(ids.begin(), ids.end(), first);
    return ids;
}

/// Confirmations last, and before them by the tuned keys' values.
auto place_among_trials(const CaseRuns& runs) {
    std::vector<double> values;
    for (const Factor& factor : runs.definition.factors) {
        values.push_back(std::strtod(factor.json.c_str(), nullptr));
    }
    return runs.first_replication > 1 ? std::pair(true, std::vector<double>{}) : std::pair(false, values);
}

} // namespace

std::string run_table(const Outcome& outcome) {
    constexpr std::size_t most_side_by_side = 3;
    constexpr std::size_t most_rows = 120;
    if (std::ranges::all_of(outcome.cases, [](const CaseRuns& runs) { return runs.kpis.empty(); })) {
        return outcome.cases.front().definition.scenario.name + "\n";
    }
    if (outcome.comparisons.size() == 1 && outcome.cases.size() <= most_side_by_side) {
        return title_of(outcome) + table_by_kpi(outcome);
    }
    const std::size_t rows = std::min(outcome.cases.size(), most_rows);
    const std::size_t left_out = outcome.cases.size() - rows;
    return title_of(outcome) + CaseTable(outcome).text(case_ids(0, rows)) +
           (left_out > 0 ? fmt::format("The results folder has {} more cases.\n", left_out) : "");
}

std::string forecast_table(const Outcome& outcome) {
    constexpr std::size_t most_rows = 120;
    const ForecastOutcome& forecast = *outcome.forecast;
    const CaseRuns& listed = outcome.cases[forecast.listed];
    std::vector<std::size_t> shown = {kpi_index("launched"), kpi_index("violations")};
    std::vector<std::string> heading = {"case", "line stops", "chance", "launched", "violations"};
    if (has_costs(outcome)) {
        shown.push_back(kpi_index("cost"));
        heading.push_back("cost " + unit_for(outcome, shown.back()).name);
    }
    const TargetCells targets(outcome);
    targets.add_heading(heading);
    TextTable table(heading, 2);
    for (std::size_t id = 0; id < std::min(most_rows, outcome.cases.size()); ++id) {
        const CaseRuns& runs = outcome.cases[id];
        const auto& [chance, when] = forecast.cases[id].line_stops;
        std::vector<std::string> row = {runs.label(), when ? clock_time(runs.definition.scenario, when->median) : "",
                                        runs.kpis.empty() ? "" : fixed_figure(100 * chance, 0) + "%"};
        for (const std::size_t kpi : shown) {
            row.push_back(unit_for(outcome, kpi).figure(runs.mean(kpi)));
        }
        targets.add(runs, row);
        table.add(std::move(row));
    }
    const Scenario& scenario = listed.definition.scenario;
    return fmt::format("{}\nFrom {} for {}. launch-list.csv has {} cars{}.\n\n{}", scenario.name,
                       format_moment(scenario.start.value(), to_seconds(scenario.plant.start->time)),
                       format_duration(to_seconds(listed.counted_time())), forecast.list.launches.size(),
                       outcome.cases.size() > 1 ? ", as under " + listed.label() : "", table.text());
}

std::string tune_table(const Outcome& outcome) {
    constexpr std::size_t most_trials = 12;
    const TuneOutcome& tune = outcome.tune.value();
    std::vector<Trial> nearest = tune.trials;
    const double winning = std::ranges::find(nearest, tune.winner, &Trial::case_id)->objective;
    std::ranges::stable_sort(nearest, {}, [&](const Trial& trial) {
        return std::pair(trial.case_id != tune.winner, std::abs(trial.objective - winning));
    });
    nearest.resize(std::min(nearest.size(), most_trials));
    std::vector<std::size_t> ids = case_ids(tune.trials.size(), outcome.cases.size()); // the fresh replications
    std::ranges::transform(nearest, std::back_inserter(ids), &Trial::case_id);
    std::ranges::stable_sort(ids, {}, [&](std::size_t id) { return place_among_trials(outcome.cases[id]); });
    return title_of(outcome) + CaseTable(outcome).text(ids) +
           (nearest.size() < tune.trials.size() ? "These are the trials nearest the winner. " : "") +
           "The results folder has every trial, and the tuned scenario as tuned.yaml.\n";
}

std::string score_table(const Outcome& outcome) {
    const SequenceScore& score = outcome.actual.value();
    TextTable table({"KPI", "unit", "value"}, 2);
    for (std::size_t kpi = 0; kpi < kpis().size(); ++kpi) {
        if (const double value = score.kpis[kpi]; !std::isnan(value)) {
            ShownUnit unit(kpis()[kpi], value);
            unit.decimals = unit.scale == 1 && value == std::floor(value) ? 0 : unit.decimals;
            table.add({kpis()[kpi].label, unit.name, unit.figure(value)});
        }
    }
    return fmt::format("{}\n{} against the orders as given\n\n{}", outcome.cases.front().definition.scenario.name,
                       score.file, table.text());
}

} // namespace takt
