#include "analysis/results/case_runs.hpp"

#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace takt {
namespace {

/// In a KPI that is no mean over cars, each run counts as one.
MeanOverCars sample_of(const std::vector<double>& values, std::size_t kpi) {
    const auto over = kpis()[kpi].over;
    return {values[kpi], over ? values[*over] : 1};
}

} // namespace

bool CaseRuns::all_the_same() const {
    const auto as_first = [&](const auto& run) { return run.second == kpis.begin()->second; };
    return kpis.size() > 1 && std::ranges::all_of(kpis, as_first);
}

Time CaseRuns::working_time(ShopId shop) const {
    const Calendar& calendar = definition.scenario.plant.shops[shop].calendar;
    return calendar.worked_by(definition.scenario.horizon) - calendar.worked_by(warmup.value_or(0));
}

Estimate CaseRuns::mean(std::size_t kpi, std::int64_t replications) const {
    std::vector<MeanOverCars> samples;
    samples.reserve(kpis.size());
    for (const auto& [replication, values] : kpis) {
        if (replication < first_replication + replications && !std::isnan(values[kpi])) {
            samples.push_back(sample_of(values, kpi));
        }
    }
    return ratio_estimate(samples);
}

Estimate CaseRuns::mean_of_item(std::size_t item) const {
    std::vector<double> samples;
    for (const auto& [replication, figures] : breakdowns) {
        if (item < figures.size() && kpis.contains(replication)) {
            samples.push_back(figures[item]);
        }
    }
    return estimate(samples);
}

double CaseRuns::operator[](std::string_view kpi) const {
    return mean(kpi_index(kpi)).mean;
}

Estimate CaseRuns::less(const CaseRuns& other, std::size_t kpi) const {
    const Kpi& declared = takt::kpis()[kpi];
    const bool cars_built = declared.better == Kpi::Better::higher && counted_time() == other.counted_time();
    if (declared.total && !cars_built && working_time() != other.working_time()) {
        return {};
    }
    std::vector<MeanOverCars> ours;
    std::vector<MeanOverCars> theirs;
    for (const auto& [replication, values] : kpis) {
        if (const auto pair = other.kpis.find(replication);
            pair != other.kpis.end() && !std::isnan(values[kpi] + pair->second[kpi])) {
            ours.push_back(sample_of(values, kpi));
            theirs.push_back(sample_of(pair->second, kpi));
        }
    }
    Estimate difference = ratio_difference(ours, theirs);
    const double rounding =
        1e-12 * std::abs(ratio_estimate(ours).mean); // sums taken in another order make no difference
    for (double* figure : {&difference.mean, &difference.standard_error}) {
        *figure = std::abs(*figure) <= rounding ? 0 : *figure;
    }
    return difference;
}

std::string CaseRuns::factors_text(const std::function<bool(const Factor&)>& wanted) const {
    std::string text;
    for (const Factor& factor : definition.factors) {
        text += !wanted || wanted(factor) ? (text.empty() ? "" : ", ") + factor.key + "=" + factor.typed : "";
    }
    return text;
}

std::string CaseRuns::label() const {
    return definition.variant + (definition.factors.empty() ? "" : " at " + factors_text());
}

std::string CaseRuns::spoken_name() const {
    const std::string& name = definition.variant;
    return !name.empty() && is_digit(name.front()) ? "variant " + name : "`" + name + "`";
}

std::string CaseRuns::currency() const {
    return definition.scenario.costs ? definition.scenario.costs->currency : "";
}

CaseIds all_ids(const Cases& cases) {
    CaseIds ids(cases.size());
    std::iota(ids.begin(), ids.end(), 0);
    return ids;
}

CaseList listed_cases(const Cases& cases, const CaseIds& ids) {
    CaseList list(ids.size());
    std::ranges::transform(ids, list.begin(), [&](std::size_t id) { return &cases[id]; });
    return list;
}

std::size_t baseline_comparisons(const Cases& cases) {
    return std::ranges::count_if(cases,
                                 [&](const CaseRuns& runs) { return &cases[runs.definition.baseline] != &runs; });
}

bool same_working_time(const CaseList& cases) {
    return std::ranges::all_of(cases,
                               [&](const CaseRuns* runs) { return runs->working_time() == cases[0]->working_time(); });
}

} // namespace takt
