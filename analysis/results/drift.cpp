#include "analysis/results/drift.hpp"

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

/// Whether a series still climbs (1) or falls (-1), clearly and by much, in its later half; 0 when it does neither.
int drift(std::span<const double> series) {
    constexpr std::size_t least_batches = 6; // where there are so many periods
    constexpr std::size_t strictness = 10;   // several series are looked at
    constexpr double much = 0.05;            // of its level
    const std::size_t later = std::min(series.size(), std::max(least_batches, series.size() / 2));
    // Neighbouring periods are alike, which would pass for a trend. Means of batches are far less so.
    const std::size_t batch = std::max<std::size_t>(1, later / least_batches);
    std::vector<double> means;
    for (auto rest = series.last(later / batch * batch); !rest.empty(); rest = rest.subspan(batch)) {
        means.push_back(estimate(rest.first(batch)).mean);
    }
    const Estimate slope = trend(means);
    const double change = std::abs(slope.mean) * static_cast<double>(means.size());
    const bool clear = slope.differs_from_zero(strictness) && change > much * std::abs(estimate(means).mean) + 1e-9;
    return !clear ? 0 : slope.mean > 0 ? 1 : -1;
}

/// A steady plant's few overdue cars come and go, and may rise for a while by chance. A backlog grows by half or more.
bool piles_up(std::span<const double> values) {
    return drift(values) > 0 && values.back() >= 1 &&
           estimate(values.last(values.size() / 3)).mean > 1.5 * estimate(values.first(values.size() / 2)).mean;
}

/// A car or two that wait out an ordinary block can pass the test of a trend by luck. So a backlog is several cars, or
/// has waited for a good part of the run.
bool is_backlog(const CaseRuns& runs) {
    constexpr double several = 3;
    constexpr double good_part = 0.1; // of the launches
    return runs["overdue"] >= several ||
           (runs["overdue"] >= 1 && runs["overdue_delay"] >= good_part * runs["launched"]);
}

} // namespace

void judge_drift(CaseRuns& runs, const std::map<std::string, std::vector<double>>& series) {
    for (const auto& [kpi, values] : series) {
        if (kpi.starts_with("overdue")) {
            runs.backlog_grows |= is_backlog(runs) && piles_up(values);
        } else if (drift(values) != 0) {
            runs.drifting.push_back(kpi);
        }
    }
}

} // namespace takt
