#include "analysis/tune/search.hpp"

#include "analysis/tune/linear_fit.hpp"

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace takt {
namespace {

/// The finest step worth taking: 1, or a power of ten near a thousandth of the range.
double resolution(const TunedKey& key) {
    return key.discrete() ? 1 : std::pow(10, std::floor(std::log10((key.most - key.least) / 200)));
}

class KeySearch {
public:
    KeySearch(const std::vector<TunedKey>& keys, std::size_t trials, const Evaluate& evaluate)
        : keys_(keys), trials_(trials), evaluate_(evaluate) {}

    void run() {
        double combinations = 1;
        for (const TunedKey& key : keys_) {
            combinations *= key.discrete() ? key.most - key.least + 1 : std::numeric_limits<double>::infinity();
        }
        if (combinations <= static_cast<double>(trials_) / 2) {
            try_points(grid(trials_), trials_);
            weigh_by_noise();
            return;
        }
        constexpr std::size_t scan_points = 9;
        if (keys_.size() == 1) {
            try_points(grid(std::clamp<std::size_t>(trials_ / 2, 2, scan_points)), trials_);
        } else {
            optimise(NLOPT_GN_DIRECT_L, std::max<std::size_t>(1, trials_ / 5));
            if (tried_[best_].misses.empty() || tried_[best_].excess > 0) {
                optimise(NLOPT_GN_DIRECT_L, trials_ * 2 / 5); // it asks for the same points first, which cost nothing
                optimise(NLOPT_LN_NELDERMEAD, trials_ * 7 / 10);
            }
        }
        const bool matching = !tried_[best_].misses.empty() && tried_[best_].excess == 0;
        if (matching) {
            follow_slopes();
        }
        weigh_by_noise();
        close_in(1.0 / (2 * (scan_points - 1)) / (matching ? 8 : 1));
    }

    std::vector<Point> ranking() const {
        std::vector<Point> points = in_order_;
        std::ranges::stable_sort(
            points, [&](const Point& one, const Point& other) { return tried_.at(one) < tried_.at(other); });
        return points;
    }

private:
    Point snapped(Point point) const {
        for (std::size_t i = 0; i < keys_.size(); ++i) {
            const double step = resolution(keys_[i]);
            point[i] = std::clamp(std::round(point[i] / step) * step, keys_[i].least, keys_[i].most);
        }
        return point;
    }

    /// Every combination of up to `levels` evenly spread values of each key.
    std::vector<Point> grid(std::size_t levels) const {
        std::vector<Point> points(1);
        for (const TunedKey& key : keys_) {
            const double range = key.most - key.least;
            const auto gaps = static_cast<int>(std::min(static_cast<double>(levels - 1), key.discrete() ? range : 1e9));
            for (const Point& start : std::exchange(points, {})) {
                for (int level = 0; level <= gaps; ++level) {
                    points.emplace_back(start).push_back(key.least + range * level / std::max(1, gaps));
                }
            }
        }
        return points;
    }

    /// Tries those that are new, while fewer than `limit` have been. Returns whether one was the best so far.
    bool try_points(const std::vector<Point>& points, std::size_t limit) {
        std::vector<Point> fresh;
        for (const Point& wanted : points) {
            const Point point = snapped(wanted);
            if (!tried_.contains(point) && std::ranges::count(fresh, point) == 0 &&
                tried_.size() + fresh.size() < limit) {
                fresh.push_back(point);
            }
        }
        const std::vector<Merit> merits = fresh.empty() ? std::vector<Merit>{} : evaluate_(fresh);
        bool improved = false;
        for (std::size_t i = 0; i < fresh.size(); ++i) {
            weigh(tried_[fresh[i]] = merits[i]);
            in_order_.push_back(fresh[i]);
            if (best_.empty() || tried_[fresh[i]] < tried_[best_]) {
                best_ = fresh[i];
                improved = true;
            }
        }
        return improved;
    }

    std::vector<double> weighed_misses(const Merit& merit) const {
        std::vector<double> misses;
        for (std::size_t target = 0; target < merit.misses.size() && !noise_.empty(); ++target) {
            misses.push_back(merit.misses[target].by / noise_[target].noise);
        }
        return misses;
    }

    void weigh(Merit& merit) const {
        if (const std::vector<double> misses = weighed_misses(merit); !misses.empty()) {
            merit.objective = std::inner_product(misses.begin(), misses.end(), misses.begin(), 0.0);
        }
    }

    /// All trials are weighed by the noise at the best one. By its own, a trial would gain by being noisy.
    void weigh_by_noise() {
        noise_ = tried_[best_].misses;
        for (auto& [point, merit] : tried_) {
            weigh(merit);
        }
        best_ = ranking().front();
    }

    /// From a trial `share` of each range away. A list has no slope.
    LinearFit fit_around(const Point& centre, double share) {
        std::vector<Point> probes(keys_.size(), centre);
        for (std::size_t i = 0; i < keys_.size(); ++i) {
            const double step = std::max(share * (keys_[i].most - keys_[i].least), resolution(keys_[i]));
            probes[i][i] += keys_[i].scale == TunedKey::Scale::list ? 0
                            : centre[i] + step <= keys_[i].most     ? step
                                                                    : -step;
            probes[i] = snapped(probes[i]);
        }
        try_points(probes, trials_);
        LinearFit fit{weighed_misses(tried_[centre])};
        for (std::size_t i = 0; i < keys_.size(); ++i) {
            std::vector<double>& slopes = fit.slopes.emplace_back(fit.misses.size());
            if (const auto probe = tried_.find(probes[i]); probe != tried_.end() && probes[i] != centre) {
                std::ranges::transform(
                    weighed_misses(probe->second), fit.misses, slopes.begin(),
                    [&](double there, double here) { return (there - here) / (probes[i][i] - centre[i]); });
            }
        }
        return fit;
    }

    /// Where the fit leads within `reach` of each range. Whole numbers are rounded, and the other keys make up for
    /// that.
    Point foot_of(const LinearFit& fit, Point point, double reach) const {
        Point least;
        Point most;
        for (std::size_t i = 0; i < keys_.size(); ++i) {
            const double farthest = reach * (keys_[i].most - keys_[i].least);
            least.push_back(std::max(keys_[i].least - point[i], -farthest));
            most.push_back(std::min(keys_[i].most - point[i], farthest));
        }
        for (std::size_t i = 0; i < keys_.size(); ++i) {
            if (keys_[i].discrete()) {
                least[i] = most[i] = std::round(fit.best_step(least, most)[i]);
            }
        }
        std::ranges::transform(point, fit.best_step(least, most), point.begin(), std::plus());
        return snapped(point);
    }

    /// Gauss-Newton. A first step may overshoot the bend of a valley and look worse, so each round takes a second from
    /// there. The slopes are taken over ever less of the range, but never so little that they show only the roughness.
    void follow_slopes() {
        constexpr double finest = 0.01;
        double reach = 1;
        for (double share = 0.06; share > finest && tried_.size() < trials_ * 9 / 10;) {
            weigh_by_noise();
            const double before = tried_[best_].objective;
            Point centre = best_;
            for (int step = 0; step < 2 && tried_.contains(centre) && !tried_[centre].misses.empty(); ++step) {
                centre = foot_of(fit_around(centre, share), centre, reach);
                if (try_points({centre}, trials_)) {
                    break;
                }
            }
            if (tried_[best_].objective >= 0.8 * before) {
                share /= 2;
                reach /= 4;
            }
        }
    }

    /// One number with the order of merits, as NLopt needs: -1 to 1 within the limits, and 1 to 2 outside them.
    double flattened(const Merit& merit) {
        if (merit.excess > 0) {
            return 2 - 1 / (1 + merit.excess);
        }
        scale_ = scale_ > 0 ? scale_ : std::abs(merit.objective);
        return merit.objective == 0 ? 0 : merit.objective / (std::abs(merit.objective) + scale_);
    }

    /// No exception may pass through NLopt's C code.
    static double ask(unsigned size, const double* coordinates, double* /*slopes*/, void* self) {
        auto& search = *static_cast<KeySearch*>(self);
        try {
            const Point point = search.snapped({coordinates, coordinates + size});
            search.try_points({point}, search.stage_limit_);
            if (search.tried_.contains(point)) {
                return search.flattened(search.tried_[point]);
            }
        } catch (...) {
            search.failure_ = std::current_exception();
            search.stage_limit_ = 0;
        }
        nlopt_force_stop(search.optimiser_.get());
        return 2;
    }

    void optimise(nlopt_algorithm algorithm, std::size_t limit) {
        constexpr int repeats_allowed = 20; // rounding sends it to the same points again, which costs nothing
        Point lower;
        Point upper;
        Point steps;
        for (const TunedKey& key : keys_) {
            const double margin = key.discrete() ? 0.49 : 0; // so that the end values get their share
            lower.push_back(key.least - margin);
            upper.push_back(key.most + margin);
            steps.push_back((upper.back() - lower.back()) / 4);
        }
        stage_limit_ = limit;
        optimiser_.reset(nlopt_create(algorithm, keys_.size()));
        nlopt_set_lower_bounds(optimiser_.get(), lower.data());
        nlopt_set_upper_bounds(optimiser_.get(), upper.data());
        nlopt_set_initial_step(optimiser_.get(), steps.data());
        nlopt_set_maxeval(optimiser_.get(), repeats_allowed * static_cast<int>(limit));
        nlopt_set_min_objective(optimiser_.get(), ask, this);
        Point start = best_.empty() ? lower : best_;
        double least = 0;
        const nlopt_result result = nlopt_optimize(optimiser_.get(), start.data(), &least);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (best_.empty()) { // however else it ended, its trials are kept
            throw std::runtime_error(std::string("NLopt failed: ") + nlopt_result_to_string(result));
        }
    }

    /// Steps each key both ways by `share` of its range, and halves the steps when none helps.
    void close_in(double share) {
        for (bool finest = false; tried_.size() < trials_;) {
            std::vector<Point> neighbours;
            finest = true;
            for (std::size_t i = 0; i < keys_.size(); ++i) {
                const double step = std::max(share * (keys_[i].most - keys_[i].least), resolution(keys_[i]));
                finest &= step == resolution(keys_[i]);
                const int reach = keys_[i].scale == TunedKey::Scale::list ? static_cast<int>(keys_[i].most / step) : 1;
                for (int steps = -reach; steps <= reach; ++steps) { // a list has no order, so all of it is near
                    neighbours.emplace_back(best_)[i] += steps * step;
                }
            }
            const bool improved = try_points(neighbours, trials_);
            if (!improved && finest) {
                return;
            }
            share /= improved && keys_.size() > 1 ? 1 : 2; // along one key, the scan has bracketed the best
        }
    }

    const std::vector<TunedKey>& keys_;
    std::size_t trials_;
    const Evaluate& evaluate_;
    std::map<Point, Merit> tried_;
    std::vector<Point> in_order_;
    Point best_;
    std::vector<Miss> noise_; ///< of the trial by which misses are weighed; empty until they are
    std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser_{nullptr, nlopt_destroy};
    std::size_t stage_limit_ = 0;
    std::exception_ptr failure_;
    double scale_ = 0;
};

} // namespace

std::vector<Point> search_keys(const std::vector<TunedKey>& keys, std::size_t trials, const Evaluate& evaluate) {
    KeySearch search(keys, trials, evaluate);
    search.run();
    return search.ranking();
}

} // namespace takt
