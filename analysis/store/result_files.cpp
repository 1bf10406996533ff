#include "analysis/store/result_files.hpp"

#include "analysis/findings/findings.hpp"
#include "analysis/results/output.hpp"
#include "analysis/runs/breakdown.hpp"
#include "analysis/store/forecast_files.hpp"
#include "analysis/store/results_db.hpp"
#include "analysis/store/score_files.hpp"
#include "analysis/store/target_files.hpp"
#include "analysis/system/output_file.hpp"
#include "analysis/system/version.hpp"
#include "scenarios/tables/csv_writer.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/value_from.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace takt {
namespace {

namespace json = boost::json;

json::object interval_json(const Estimate& estimate) {
    const double half = estimate.half_width();
    return {{"mean", estimate.mean}, {"low", estimate.mean - half}, {"high", estimate.mean + half}};
}

json::array kpi_names_json(const std::vector<std::size_t>& indices) {
    json::array names;
    std::ranges::transform(indices, std::back_inserter(names),
                           [](std::size_t kpi) { return json::value(kpis()[kpi].name); });
    return names;
}

json::object costs_json(const CaseRuns& runs) {
    json::array causes;
    for (const CostCause& cause : cost_causes(runs)) {
        causes.push_back({{"name", cause.name},
                          {"price", cause.price},
                          {"units", cause.units},
                          {"amount", interval_json(cause.amount)}});
    }
    return {{"currency", runs.currency()},
            {"per_car", interval_json(cost_per_car(runs))},
            {"per_year", interval_json(cost_per_year(runs))},
            {"times_a_year", stretches_in_a_year(runs)},
            {"causes", std::move(causes)}};
}

json::array price_ranges_json(const std::vector<PriceRange>& ranges, const std::deque<CaseRuns>& cases) {
    const auto end_json = [&](const std::optional<PriceRange::End>& end) -> json::value {
        if (!end) {
            return nullptr;
        }
        const auto rival = std::ranges::find_if(cases, [&](const CaseRuns& runs) { return &runs == end->rival; });
        return {{"price", end->price}, {"case", rival - cases.begin()}};
    };
    json::array all;
    for (const PriceRange& range : ranges) {
        all.push_back({{"name", range.name},
                       {"price", range.price},
                       {"least", end_json(range.least)},
                       {"most", end_json(range.most)}});
    }
    return all;
}

json::object choice_json(const Choice& choice, const Cases& cases, const Findings& found) {
    const CaseRuns& chosen = cases[choice.chosen];
    const CaseRuns& rival = cases[choice.against];
    json::array real;
    for (std::size_t kpi = 0; kpi < kpis().size(); ++kpi) {
        if (chosen.less(rival, kpi).differs_from_zero()) {
            real.emplace_back(kpis()[kpi].name);
        }
    }
    json::object all{{"case", choice.chosen},
                     {"against", choice.against},
                     {"stays", choice.stays()},
                     {"against_today", choice.against == choice.today},
                     {"urged", found.has("recommendation") || found.has("best_setting")},
                     {"by", figure_name(choice.criterion)},
                     {"real_differences", std::move(real)},
                     {"better", kpi_names_json(worse_kpis(rival, chosen))},
                     {"worse", kpi_names_json(worse_kpis(chosen, rival))}};
    if (choice.priced()) {
        all["saving"] = interval_json(saving(chosen, rival, choice.per_car()));
        all["price_ranges"] = price_ranges_json(price_ranges(cases, choice), cases);
        if (const auto back = payback(chosen, rival, choice.per_car())) {
            all["payback_years"] = {{"mean", back->years},
                                    {"low", back->low},
                                    {"high", back->high},
                                    {"case", back->investor == &chosen ? choice.chosen : choice.against}};
        }
    }
    return all;
}

/// Among the trials that keep the limits. Empty unless the winner is the cheapest of them.
std::vector<PriceRange> tuned_price_ranges(const TuneOutcome& tune, const std::deque<CaseRuns>& cases) {
    CaseList rivals;
    for (const Trial& trial : tune.trials) {
        if (trial.feasible && cases[trial.case_id].failures.empty()) {
            rivals.push_back(&cases[trial.case_id]);
        }
    }
    const CaseRuns& winner = cases[tune.winner];
    const auto no_cheaper = [&](const CaseRuns* runs) { return (*runs)["cost"] >= winner["cost"]; };
    const bool by_cost = tune.feasible && std::ranges::count(tune.kpis, kpi_index("cost")) > 0 && rivals.size() > 1 &&
                         priced_alike(rivals) && std::ranges::all_of(rivals, no_cheaper);
    return by_cost ? price_ranges(winner, rivals, false) : std::vector<PriceRange>{};
}

json::array items_json(const CaseRuns& runs, std::string_view kind, const char* figure) {
    const std::vector<Item> items = items_of(runs.definition.scenario.plant);
    json::array all;
    for (std::size_t item = 0; item < items.size(); ++item) {
        if (items[item].kind == kind) {
            all.push_back({{"name", items[item].name}, {figure, interval_json(runs.mean_of_item(item))}});
            if (!items[item].supplier.empty()) {
                all.back().as_object()["supplier"] = items[item].supplier;
            }
        }
    }
    return all;
}

json::object case_json(const CaseRuns& runs, const CaseRuns& baseline, std::size_t comparisons) {
    json::value scenario = parse_json(runs.definition.scenario.json);
    scenario.at("warmup") = to_seconds(runs.warmup.value());
    json::object means;
    json::object differences;
    json::array real;
    for (std::size_t kpi = 0; kpi < kpis().size(); ++kpi) {
        const std::string& name = kpis()[kpi].name;
        means[name] = interval_json(runs.mean(kpi));
        if (&runs != &baseline) {
            const Estimate difference = runs.less(baseline, kpi);
            differences[name] = interval_json(difference);
            if (difference.differs_from_zero(comparisons)) {
                real.emplace_back(name);
            }
        }
    }
    json::object typed;
    for (const Factor& factor : runs.definition.factors) {
        typed[factor.key] = factor.typed;
    }
    json::object all{{"variant", runs.definition.variant},
                     {"factors", parse_json(factors_json(runs.definition))},
                     {"factors_as_typed", std::move(typed)},
                     {"baseline", runs.definition.baseline},
                     {"replications", runs.kpis.size()},
                     {"bottleneck", only_if(!bottleneck(runs).empty(), json::value(bottleneck(runs)))},
                     {"scenario", std::move(scenario)},
                     {"kpis", std::move(means)},
                     {"rules", items_json(runs, Item::rule, "violations")},
                     {"causes", items_json(runs, Item::cause, "lost_launches")},
                     {"shop_losses", items_json(runs, Item::shop, "lost_launches")},
                     {"backlog_grows", runs.backlog_grows},
                     {"takt_s", runs.takt()},
                     {"working_s", to_seconds(runs.working_time())}};
    if (runs.definition.scenario.costs) {
        all["costs"] = costs_json(runs);
    }
    all["flattered"] = kpi_names_json(flattered_kpis(runs));
    if (&runs != &baseline) {
        all["versus_baseline"] = std::move(differences);
        all["real_differences"] = std::move(real);
    }
    return all;
}

/// A real sequence has only some KPIs, and shows nothing of the shops.
json::object scored_case_json(const CaseRuns& runs) {
    json::object all = case_json(runs, runs, 0);
    all.erase("causes");
    all.erase("shop_losses");
    for (const Kpi& kpi : kpis()) {
        if (std::isnan(runs[kpi.name])) {
            all["kpis"].as_object().stable_erase(kpi.name);
        }
    }
    all["bottleneck"] = nullptr;
    all.stable_erase("costs");
    all.stable_erase("working_s");
    if (std::isnan(runs["overload_s"])) { // the scenario has no cycle
        all.stable_erase("takt_s");
    }
    return all;
}

json::object fit_json(const TuneOutcome& tune) {
    json::object all;
    for (const KpiFit& fit : tune.fit) {
        all[kpis()[fit.kpi].name] = {
            {"actual", fit.actual}, {"low", fit.low}, {"high", fit.high}, {"fits", fit.fits()}};
    }
    return {{"fits", tune.fits()}, {"kpis", std::move(all)}};
}

json::object tune_json(const TuneOutcome& tune, const Cases& cases, const Findings& found) {
    json::array trials;
    for (const Trial& trial : tune.trials) {
        trials.push_back({{"case", trial.case_id}, {"objective", trial.objective}, {"feasible", trial.feasible}});
    }
    json::object spans;
    for (const KeySpan& span : tune.spans) {
        spans[span.key] = json::array{span.least, span.most};
    }
    return {{"best", parse_json(factors_json(cases[tune.confirmed].definition))},
            {"feasible", tune.feasible},
            {"standing_still", found.has("wins_by_standing")},
            {"keep_as_given", found.has("keep_as_given")},
            {"goal", tune.goal},
            {"objective", tune.asked.goal},
            {"kpis", kpi_names_json(tune.kpis)},
            {"fit", only_if(tune.asked.match_actual, fit_json(tune))},
            {"winning_case", tune.winner},
            {"confirmed_case", tune.confirmed},
            {"loose_keys", json::value_from(tune.loose_keys)},
            {"spans", std::move(spans)},
            {"price_ranges", price_ranges_json(tuned_price_ranges(tune, cases), cases)},
            {"trials", std::move(trials)}};
}

json::object timing_json(const Timing& timing) {
    return {{"wall_seconds", timing.wall_seconds}, {"planning_seconds", timing.planning_seconds},
            {"run_seconds", timing.run_seconds},   {"storing_seconds", timing.storing_seconds},
            {"runs_made", timing.runs_made},       {"runs_resumed", timing.runs_resumed}};
}

/// One at a time, as all of a big sweep would take more memory than its runs did.
void write_cases(OutputFile& file, const Outcome& outcome) {
    const std::deque<CaseRuns>& cases = outcome.cases;
    const bool scored = outcome.actual && !outcome.tune;
    const std::size_t compared = baseline_comparisons(cases);
    const std::vector<KpiLimit> counted = counted_targets(cases, outcome.targets);
    file.write(R"(  "cases": [)");
    for (std::size_t id = 0; id < cases.size(); ++id) {
        const CaseRuns& runs = cases[id];
        file.write(id == 0 ? "\n    " : ",\n    ");
        json::object all = scored ? scored_case_json(runs) : case_json(runs, cases[runs.definition.baseline], compared);
        if (!scored) {
            add_standings(runs, outcome.targets, counted, all);
        }
        if (outcome.forecast) {
            all["forecast"] = prospects_json(outcome.forecast->cases[id], runs.definition.scenario);
        }
        file.write(to_nested_json(std::move(all), 2));
    }
    file.write("\n  ]\n");
}

/// What a run did not count stays empty.
std::string kpi_cells(const std::vector<double>& values) {
    std::string cells;
    for (const double value : values) {
        cells += std::isnan(value) ? "," : fmt::format(",{}", value);
    }
    return cells.substr(1);
}

std::string factor_cell(const Factor& factor) {
    const json::value value = parse_json(factor.json);
    return value.is_number() ? factor.json
                             : csv_text(value.is_string() ? std::string(value.get_string()) : factor.json);
}

} // namespace

void write_summary(const std::filesystem::path& file, const Outcome& outcome, const std::string& command,
                   const Origin& inputs) {
    json::object checksums;
    for (const auto& [name, checksum] : inputs) {
        checksums[printable(name)] = checksum;
    }
    json::array failures;
    for (std::size_t id = 0; id < outcome.cases.size(); ++id) {
        const CaseRuns& runs = outcome.cases[id];
        for (const auto& [replication, message] : runs.failures) {
            failures.push_back({{"case", id},
                                {"seed", runs.definition.scenario.seed},
                                {"replication", replication},
                                {"message", message}});
        }
    }
    json::array comparisons;
    for (const Comparison& comparison : outcome.comparisons) {
        comparisons.push_back(
            {{"baseline", comparison.baseline},
             {"best", comparison.best},
             {"clear", comparison.clear},
             {"recommended", comparison.recommended ? json::value(*comparison.recommended) : json::value()}});
    }
    json::array findings;
    for (const Finding& finding : outcome.findings) {
        json::object figures;
        for (const auto& figure : finding.figures) {
            if (!figure.value().is_null()) {
                figures.insert(figure);
            }
        }
        findings.push_back({{"kind", finding.kind},
                            {"cases", json::value_from(finding.cases)},
                            {"text", finding.text},
                            {"figures", std::move(figures)}});
    }
    json::value summary = {{"format", results_format},
                           {"kind", outcome.kind()},
                           {"name", outcome.cases.front().definition.scenario.name},
                           {"version", version()},
                           {"commit", commit()},
                           {"command", printable(command)},
                           {"inputs", std::move(checksums)},
                           {"answer", json::value_from(outcome.findings.texts(false))},
                           {"warnings", json::value_from(outcome.findings.texts(true))},
                           {"findings", std::move(findings)},
                           {"leading_figure", leading_figure(outcome)},
                           {"failures", std::move(failures)},
                           {"timing", timing_json(outcome.timing)},
                           {"comparisons", std::move(comparisons)}};
    if (outcome.tune) {
        summary.as_object()["tune"] = tune_json(*outcome.tune, outcome.cases, outcome.findings);
    }
    if (outcome.actual) {
        summary.as_object()["actual"] = score_json(*outcome.actual, outcome.cases.front().definition.scenario);
    }
    if (outcome.forecast) {
        summary.as_object()["forecast"] = forecast_json(*outcome.forecast, outcome.cases);
    }

    if (!outcome.tune && !outcome.actual) {
        summary.as_object()["enough"] = sizings_json(outcome.cases, outcome.targets);
    }
    if (outcome.choice) {
        summary.as_object()["decision"] = choice_json(*outcome.choice, outcome.cases, outcome.findings);
    }
    OutputFile out(file);
    out.write("{\n");
    for (const auto& item : summary.as_object()) {
        out.write(fmt::format("  \"{}\": {},\n", std::string_view(item.key()), to_nested_json(item.value(), 1)));
    }
    write_cases(out, outcome);
    out.write("}\n");
    out.commit();
}

void write_runs_csv(const std::filesystem::path& file, const std::deque<CaseRuns>& cases) {
    OutputFile csv(file);
    csv.write("run,case,variant,replication,");
    for (const Factor& factor : cases.front().definition.factors) {
        csv.write(csv_text(factor.key) + ",");
    }
    csv.write(fmt::format("{}\n", fmt::join(kpi_names(), ",")));
    for (std::size_t id = 0; id < cases.size(); ++id) {
        const CaseRuns& runs = cases[id];
        std::string factors;
        for (const Factor& factor : runs.definition.factors) {
            factors += factor_cell(factor) + ",";
        }
        for (const auto& [replication, values] : runs.kpis) {
            csv.write(fmt::format("{},{},{},{},{}{}\n", runs.run_number(replication), id,
                                  csv_text(runs.definition.variant), replication, factors, kpi_cells(values)));
        }
    }
    csv.commit();
}

void write_study_summary(const std::filesystem::path& file, const StudyRecord& study) {
    const json::object summary = {{"format", results_format},
                                  {"kind", "study"},
                                  {"version", version()},
                                  {"commit", commit()},
                                  {"command", printable(study.command)},
                                  {"seed", study.seed},
                                  {"instances", json::value_from(study.instances)},
                                  {"complete", study.complete},
                                  {"timing", {{"wall_seconds", study.wall_seconds}, {"jobs", study.jobs}}}};
    write_file(file, to_indented_json(summary));
}

} // namespace takt
