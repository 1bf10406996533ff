#include "analysis/findings/advice.hpp"
#include "analysis/findings/findings.hpp"
#include "analysis/results/output.hpp"
#include "analysis/results/precision.hpp"
#include "analysis/results/rule_scores.hpp"
#include "scenarios/text/json_text.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/supply/run_logs.hpp"

#include <cmath>

namespace takt {
namespace {

void warn_of_replications(const CaseRuns& runs, Findings& found) {
    constexpr std::size_t few = 5;
    if (runs.kpis.size() < few && !runs.all_the_same()) {
        found.add("few_runs", {}, {{"runs", runs.kpis.size()}});
    }
    if (const Replications& rule = runs.definition.scenario.replications;
        runs.failures.empty() && !precise_enough(runs, rule.count)) {
        found.add("imprecise", {},
                  {{"max", rule.count}, {"subject", kpis()[rule.kpi].name}, {"precision", rule.precision.value()}});
    }
    const auto lacks_one = [](const auto& run) {
        return std::ranges::any_of(run.second, [](double value) { return std::isnan(value); });
    };
    if (const auto old = std::ranges::count_if(runs.kpis, lacks_one); old > 0) {
        found.add("old_runs", {}, {{"runs", old}});
    }
}

void warn_of_logs(const CaseRuns& runs, Findings& found) {
    if (std::ranges::any_of(runs.definition.scenario.plant.disruptions,
                            [](const KindSpec& each) { return each.settings.find(resample).has_value(); })) {
        return; // its rows are not those that ran
    }
    boost::json::array files;
    double rows = 0;
    std::ptrdiff_t early = 0;
    for (const auto& log : runs.definition.scenario.plant.logs()) {
        files.emplace_back(log->file);
        rows += static_cast<double>(log->rows.size());
        early +=
            std::ranges::count_if(log->rows, [&](const LoggedBlock& row) { return row.until <= runs.warmup.value(); });
    }
    const boost::json::value subject(to_json(files));
    if (const double idle = std::round(rows - runs["log_rows_applied"]); idle > 0) {
        found.add("idle_rows", {}, {{"subject", subject}, {"files", files}, {"idle", idle}, {"rows", rows}});
    }
    if (early > 0 && runs["log_rows_applied"] > 0) {
        found.add("early_rows", {}, {{"subject", subject}, {"files", files}, {"early", early}, {"rows", rows}});
    }
}

void warn_of_the_time(const CaseRuns& runs, Findings& found) {
    constexpr double unusual = 0.1;
    const Scenario& scenario = runs.definition.scenario;
    const double hours = to_seconds(runs.working_time()) / 3600 * stretches_in_a_year(runs) / 52;
    const double ordinary = to_seconds(ordinary_week(runs)) / 3600;
    if (scenario.costs && runs.counted_time() < 50 * one_week && std::abs(hours - ordinary) > unusual * ordinary) {
        found.add("odd_weeks", {}, {{"hours", hours}, {"ordinary", ordinary}});
    }
    const Calendar& calendar = scenario.plant.shops[assembly_shop].calendar;
    if (!scenario.warmup && 100 * calendar.worked_by(runs.warmup.value()) > 49 * calendar.worked_by(scenario.horizon)) {
        found.add("unsettled");
    }
    for (const std::string& kpi : runs.drifting) {
        found.add("drift", {}, {{"subject", kpi}});
    }
}

/// These take the runs for a sample of the plant's steady state, which the few hours of a forecast are not.
void warn_of_a_long_run(const CaseRuns& runs, Findings& found) {
    if (!flattered_kpis(runs).empty()) {
        found.add(stands_still(runs) ? "stands_still" : "loses_cycles", {}, {{"lost", share_lost_to_supply(runs)}});
    }
    if (const double overdue = runs["overdue"]; overdue_cars_tell(runs)) {
        found.add("overdue", {},
                  {{"overdue", overdue}, {"delay", runs["overdue_delay"] / overdue}, {"grows", runs.backlog_grows}});
    }
    if (runs.all_the_same()) {
        found.add("no_chance", {}, {{"runs", runs.kpis.size()}});
    }
    warn_of_logs(runs, found);
    warn_of_the_time(runs, found);
}

void warn_of_results(const CaseRuns& runs, Findings& found) {
    if (runs["launched"] == 0) {
        found.add("no_launch", {}, {{"closed", runs.working_time() == 0}});
        return;
    }
    for (const auto& [name, violations] : broken_hard_rules(runs)) {
        found.add("breaks_hard_rule", {}, {{"subject", name}, {"violations", violations}});
    }
    if (!runs.definition.scenario.from_now) {
        warn_of_a_long_run(runs, found);
    }
    warn_of_replications(runs, found);
}

} // namespace

/// Those of one kind and one `subject` become one, which has the figures of its first case.
void find_warnings(const Cases& cases, const CaseIds& ids, Findings& found) {
    std::map<const OrderBook*, std::vector<double>> shares;
    std::map<const OrdersSpec*, std::vector<double>> part_shares;
    std::map<std::pair<std::string_view, std::string>, std::pair<std::size_t, bool>> merged; // place; figures differ
    for (const std::size_t id : ids) {
        const CaseRuns& runs = cases[id];
        const OrderBook& book = *runs.definition.scenario.orders->book;
        if (!shares.contains(&book)) {
            shares[&book] = option_shares(book);
        }
        Findings own = advise(runs.definition.scenario, shares[&book]);
        if (const OrdersSpec* orders = runs.definition.scenario.orders.get(); !orders->parts.empty()) {
            if (!part_shares.contains(orders)) {
                part_shares[orders] = CarParts(book, orders->parts).shares();
            }
            advise_on_parts(runs.definition.scenario, part_shares[orders], own);
        }
        if (!runs.failures.empty()) {
            own.add("failed");
        }
        if (!runs.kpis.empty()) {
            warn_of_results(runs, own);
        }
        for (const Finding& warning : own) {
            const boost::json::value* subject = warning.figures.if_contains("subject");
            const auto [entry, is_new] =
                merged.try_emplace({warning.kind, subject != nullptr ? to_json(*subject) : ""}, found.size(), false);
            Finding& first = is_new ? found.emplace_back(warning) : found[entry->second.first];
            first.cases.push_back(id);
            entry->second.second |= first.figures != warning.figures;
        }
    }
    for (const auto& [topic, entry] : merged) {
        if (Finding& warning = found[entry.first]; entry.second || warning.cases.size() < ids.size()) {
            warning.figures["not_all_alike"] = true;
            warning.figures["likewise"] = only_if(warning.cases.size() > 1, warning.cases.size() - 1);
        }
    }
}

} // namespace takt
