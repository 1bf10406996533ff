#include "analysis/tune/near_winner.hpp"

#include "analysis/tune/linear_fit.hpp"
#include "sim/kpis/kpis.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace takt {
namespace {

/// Between the two trials nearest the winner that differ in this key alone. Over a very short step a slope shows only
/// the roughness of the surface, so such a pair is the last resort.
std::vector<double> slopes_of(std::size_t key, const Tuning& tuning, const Cases& cases,
                              const std::vector<TriedPoint>& tried, const Point& winner) {
    constexpr double short_step = 0.02; // of the range
    const auto range = [&](std::size_t each) {
        return std::max(1e-9, tuning.keys[each].most - tuning.keys[each].least);
    };
    const auto remoteness = [&](const TriedPoint& trial) {
        double sum = 0;
        for (std::size_t each = 0; each < winner.size(); ++each) {
            sum += std::abs(trial.point[each] - winner[each]) / range(each);
        }
        return sum;
    };
    std::pair<const TriedPoint*, const TriedPoint*> nearest;
    std::optional<std::pair<bool, double>> least;
    for (const TriedPoint& one : tried) {
        for (const TriedPoint& other : tried) {
            Point level = other.point;
            level[key] = one.point[key];
            const double step = other.point[key] - one.point[key];
            if (step <= 0 || level != one.point || one.merit.misses.empty() || other.merit.misses.empty()) {
                continue;
            }
            if (const std::pair rank(step < short_step * range(key), remoteness(one) + remoteness(other));
                !least || rank < *least) {
                least = rank;
                nearest = {&one, &other};
            }
        }
    }
    std::vector<double> slopes(kpis().size());
    const auto [one, other] = nearest;
    for (std::size_t kpi = 0; kpi < slopes.size() && least && tuning.keys[key].scale != TunedKey::Scale::list; ++kpi) {
        slopes[kpi] = (cases[other->case_id].mean(kpi).mean - cases[one->case_id].mean(kpi).mean) /
                      (other->point[key] - one->point[key]);
    }
    return slopes;
}

} // namespace

NearWinner::NearWinner(const Tuning& tuning, const Cases& cases, const std::vector<TriedPoint>& tried,
                       const TriedPoint& winner)
    : tuning_(tuning), winner_(winner), cars_(cases[winner.case_id]["launched"]) {
    for (std::size_t key = 0; key < tuning.keys.size() && !tuning.targets.empty(); ++key) {
        slopes_.push_back(slopes_of(key, tuning, cases, tried, winner.point));
    }
}

std::vector<double> NearWinner::grain() const {
    std::vector<double> grain(tuning_.targets.size());
    for (std::size_t key = 0; key < slopes_.size(); ++key) {
        for (std::size_t target = 0; tuning_.keys[key].discrete() && target < grain.size(); ++target) {
            grain[target] += std::abs(slopes_[key][tuning_.targets[target].kpi]) / 2;
        }
    }
    return grain;
}

std::vector<double> NearWinner::step_for(const std::vector<double>& run, bool within_ranges) const {
    constexpr double far = std::numeric_limits<double>::infinity();
    LinearFit fit{{}, std::vector<std::vector<double>>(slopes_.size())};
    for (std::size_t index = 0; index < tuning_.targets.size(); ++index) {
        const KpiTarget& target = tuning_.targets[index];
        const double noise = winner_.merit.misses[index].noise;
        fit.misses.push_back((run[target.kpi] - target.value) / noise);
        for (std::size_t key = 0; key < slopes_.size(); ++key) {
            fit.slopes[key].push_back(slopes_[key][target.kpi] / noise);
        }
    }
    std::vector<double> least;
    std::vector<double> most;
    for (std::size_t key = 0; key < slopes_.size(); ++key) {
        least.push_back(within_ranges ? tuning_.keys[key].least - winner_.point[key] : -far);
        most.push_back(within_ranges ? tuning_.keys[key].most - winner_.point[key] : far);
    }
    return fit.best_step(least, most);
}

CaseRuns NearWinner::refitted(CaseRuns runs) const {
    for (auto& [replication, values] : runs.kpis) {
        const std::vector<double> step = step_for(values, true);
        const double length = values[kpi_index("launched")] / cars_;
        for (std::size_t kpi = 0; kpi < values.size(); ++kpi) {
            for (std::size_t key = 0; key < step.size(); ++key) {
                values[kpi] += slopes_[key][kpi] * step[key] * (kpis()[kpi].total ? length : 1);
            }
        }
    }
    return runs;
}

std::vector<double> NearWinner::margins(const CaseRuns& fresh) const {
    std::vector<std::vector<double>> steps(slopes_.size());
    for (const auto& [replication, values] : fresh.kpis) {
        const std::vector<double> step = step_for(values, false);
        for (std::size_t key = 0; key < step.size(); ++key) {
            steps[key].push_back(step[key]);
        }
    }
    // The interval of the steps' mean is the trial's own noise. The real sequence has that of its fewer cars.
    const double variances =
        1 + fresh["launched"] * static_cast<double>(fresh.kpis.size()) / tuning_.targets.front().observed_cars;
    std::vector<double> margins;
    for (const std::vector<double>& own : steps) {
        const double half = estimate(own).half_width();
        margins.push_back(half > 0 ? half * std::sqrt(variances) : std::numeric_limits<double>::quiet_NaN());
    }
    return margins;
}

} // namespace takt
