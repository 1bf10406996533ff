#include "analysis/results/money.hpp"

#include "analysis/results/output.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

Estimate times(Estimate amount, double factor) {
    return {amount.mean * factor, amount.standard_error * std::abs(factor), amount.degrees_of_freedom};
}

MeanOverCars cost_of_a_car(const std::vector<double>& values) {
    const double cars = values[kpi_index("completed")];
    return {cars > 0 ? values[kpi_index("cost")] / cars : 0, cars};
}

/// Takes in the price at which `rival` draws level, if that is nearer than any other so far.
void narrow(PriceRange& range, double level, bool above, const CaseRuns& rival) {
    auto& end = above ? range.most : range.least;
    const bool nearer = !end || (above ? level < end->price : level > end->price);
    if (std::isfinite(level) && nearer &&
        (range.name == "fixed" || level * range.price > 0 || (range.price == 0 && above))) {
        end = {level, &rival};
    }
}

} // namespace

std::vector<CostCause> cost_causes(const CaseRuns& runs) {
    const Costs& costs = runs.definition.scenario.costs.value();
    std::vector<CostCause> causes = {{"fixed", costs.fixed, 1, {costs.fixed, 0}}};
    if (costs.capital > 0) {
        const double share = 1 / (costs.years * stretches_in_a_year(runs));
        causes.push_back({"capital", costs.capital, share, {share * costs.capital, 0}});
    }
    for (const Costs::OfKey& priced : costs.keys) {
        causes.push_back({priced.key, priced.price, priced.units, {priced.units * priced.price, 0}});
    }
    for (const Costs::OfKpi& priced : costs.kpis) {
        std::vector<double> samples; // each run counts as one, as it does in `cost`
        samples.reserve(runs.kpis.size());
        for (const auto& [replication, values] : runs.kpis) {
            samples.push_back(values[priced.kpi]);
        }
        const Estimate units = estimate(samples);
        causes.push_back({kpis()[priced.kpi].name, priced.price, units.mean, times(units, priced.price)});
    }
    return causes;
}

bool priced_alike(const CaseList& cases) {
    return std::ranges::all_of(cases, [&](const CaseRuns* runs) {
        return runs->definition.scenario.costs && runs->currency() == cases.front()->currency();
    });
}

bool has_price(const CaseRuns& runs, std::string_view kpi_names) {
    const auto& costs = runs.definition.scenario.costs;
    return costs && std::ranges::any_of(costs->kpis, [&](const Costs::OfKpi& priced) {
               return priced.price != 0 && is_among(kpis()[priced.kpi].name, kpi_names);
           });
}

bool saves_by_building_less(const CaseRuns& runs, const CaseRuns& rival) {
    if (runs.working_time() < rival.working_time() || shortfall(runs, rival) != Shortfall::real ||
        has_price(runs, "launched completed throughput_per_hour")) {
        return false;
    }
    const double unbuilt =
        (rival["throughput_per_hour"] - runs["throughput_per_hour"]) * to_seconds(runs.working_time()) / 3600;
    return !has_price(runs, "lost_launches") || runs["lost_launches"] - rival["lost_launches"] < unbuilt / 2;
}

Time ordinary_week(const CaseRuns& runs) {
    return runs.definition.scenario.plant.shops[assembly_shop].calendar.weekly_working_time();
}

double stretches_in_a_year(const CaseRuns& runs) {
    return runs.definition.scenario.stretches_in_a_year(runs.warmup.value_or(0));
}

Estimate cost_per_year(const CaseRuns& runs) {
    return times(runs.mean(kpi_index("cost")), stretches_in_a_year(runs));
}

Estimate cost_per_car(const CaseRuns& runs) {
    std::vector<MeanOverCars> samples;
    samples.reserve(runs.kpis.size());
    for (const auto& [replication, values] : runs.kpis) {
        samples.push_back(cost_of_a_car(values));
    }
    return ratio_estimate(samples);
}

Estimate saving(const CaseRuns& runs, const CaseRuns& other, bool per_car) {
    if (!per_car) {
        return times(other.less(runs, kpi_index("cost")), stretches_in_a_year(runs));
    }
    std::vector<MeanOverCars> ours;
    std::vector<MeanOverCars> theirs;
    for (const auto& [replication, values] : runs.kpis) {
        if (const auto pair = other.kpis.find(replication); pair != other.kpis.end()) {
            ours.push_back(cost_of_a_car(values));
            theirs.push_back(cost_of_a_car(pair->second));
        }
    }
    return ratio_difference(theirs, ours);
}

std::optional<Payback> payback(const CaseRuns& one, const CaseRuns& other, bool per_car) {
    const Costs& costs = one.definition.scenario.costs.value();
    const Costs& their_costs = other.definition.scenario.costs.value();
    if (costs.capital <= their_costs.capital) {
        return costs.capital < their_costs.capital ? payback(other, one, per_car) : std::nullopt;
    }
    const auto cars = [&](const CaseRuns& runs) { return per_car ? runs["completed"] * stretches_in_a_year(runs) : 1; };
    Estimate gross = times(saving(one, other, per_car), cars(one));
    gross.mean += costs.capital_a_year() - their_costs.capital_a_year() * cars(one) / cars(other);
    const double capital = costs.capital - their_costs.capital;
    const auto years = [&](double saved) { return saved > 1e-9 * capital ? capital / saved : std::nan(""); };
    return Payback{&one, capital, years(gross.mean), years(gross.mean + gross.half_width()),
                   years(gross.mean - gross.half_width())};
}

std::vector<PriceRange> price_ranges(const CaseRuns& cheapest, const CaseList& cases, bool per_car) {
    const auto cars = [&](const CaseRuns& runs) { return per_car ? runs["completed"] : 1; };
    std::vector<PriceRange> ranges;
    for (const CostCause& ours : cost_causes(cheapest)) {
        PriceRange range{ours.name, ours.price};
        const bool own = is_among(ours.name, "fixed capital");
        bool shared = true;
        for (const CaseRuns* rival : cases) {
            const std::vector<CostCause> causes = cost_causes(*rival);
            const auto theirs = std::ranges::find(causes, ours.name, &CostCause::name);
            shared &= own || (theirs != causes.end() && theirs->price == ours.price);
            if (shared && rival != &cheapest) {
                const double gap = (*rival)["cost"] / cars(*rival) - cheapest["cost"] / cars(cheapest);
                const double more_units = ours.units / cars(cheapest) - (own ? 0 : theirs->units / cars(*rival));
                narrow(range, ours.price + gap / more_units, more_units > 0, *rival);
            }
        }
        if (shared) {
            ranges.push_back(range);
        }
    }
    return ranges;
}

} // namespace takt
