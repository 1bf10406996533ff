#include "analysis/experiment/warnings.hpp"

#include "analysis/experiment/advice.hpp"
#include "analysis/experiment/precision.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {

bool drifts(std::span<const double> series) {
    constexpr std::size_t least_periods = 5;
    constexpr std::size_t strictness = 10; // several series are looked at, and their periods are not independent
    constexpr double much = 0.1;           // of its level
    if (series.size() < least_periods) {
        return false;
    }
    const auto later = series.last(std::max(least_periods, series.size() / 2));
    const Estimate slope = trend(later);
    const double change = std::abs(slope.mean) * static_cast<double>(later.size() - 1);
    return slope.differs_from_zero(strictness) && change > much * std::abs(estimate(later).mean) + 1e-9;
}

void Warnings::before_running(const CaseRuns& runs) {
    const OrderBook& book = *runs.definition.scenario.orders->book;
    if (!shares_.contains(&book)) {
        shares_[&book] = option_shares(book);
    }
    for (const std::string& text : advise(runs.definition.scenario, shares_[&book])) {
        add(runs, text);
    }
}

void Warnings::after_running(const CaseRuns& runs, std::size_t id, ResultsDb& store) {
    constexpr std::size_t few = 5;
    const Scenario& scenario = runs.definition.scenario;
    const std::size_t made = runs.kpis.size();
    if (!runs.failures.empty()) {
        add(runs, "runs failed and are left out: " + runs.failures.begin()->second);
    }
    if (made == 0) {
        return;
    }
    if (made < few) {
        add(runs, made == 1 ? "one replication gives no interval; raise `replications` to see the noise"
                            : fmt::format("{} replications are few, so the intervals are wide", made));
    }
    if (const Replications& rule = scenario.replications; !precise_enough(runs, rule.count)) {
        add(runs, fmt::format("`replications` reached its max of {} before {} had a precision of {:.3g}%", rule.count,
                              kpis()[rule.kpi].name, 100 * rule.precision.value()));
    }
    if (runs.mean(kpi_index("launched")).mean == 0) {
        add(runs, "no car was launched after the warm-up, so the KPIs say nothing");
    }
    const Calendar& calendar = scenario.plant.shops[assembly_shop].calendar;
    if (!scenario.warmup && 100 * calendar.worked_by(runs.warmup.value()) > 49 * calendar.worked_by(scenario.horizon)) {
        add(runs, "the pilot run had not settled by half the horizon; lengthen `horizon`");
    }
    for (const char* kpi : {"blocked_mean", "mean_displacement", "violations_per_100", "throughput_per_hour", "wip"}) {
        if (drifts(store.counted_series(id, kpi))) {
            add(runs, fmt::format("{} still drifts at the end of the run, so its mean depends on the horizon", kpi));
        }
    }
}

void Warnings::add(const CaseRuns& runs, const std::string& text) {
    auto found = std::ranges::find(warnings_, text, &Warning::text);
    if (found == warnings_.end()) {
        found = warnings_.insert(found, {text, runs.label()});
    }
    ++found->cases;
}

std::vector<std::string> Warnings::texts(std::size_t cases) const {
    constexpr std::size_t most_shown = 12;
    std::vector<std::string> all;
    for (const Warning& warning : std::span(warnings_).first(std::min(most_shown, warnings_.size()))) {
        const std::string others = warning.cases > 1 ? fmt::format(" and {} more", warning.cases - 1) : "";
        all.push_back(warning.text +
                      (warning.cases == cases ? "" : fmt::format(" ({}{})", warning.first_case, others)));
    }
    if (warnings_.size() > most_shown) {
        all.push_back(fmt::format("{} more warnings are left out", warnings_.size() - most_shown));
    }
    return all;
}

} // namespace takt
