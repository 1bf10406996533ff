#include "analysis/tune/search.hpp"

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <map>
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
            return;
        }
        constexpr std::size_t scan_points = 9;
        if (keys_.size() == 1) {
            try_points(grid(std::clamp<std::size_t>(trials_ / 2, 2, scan_points)), trials_);
        } else {
            optimise(NLOPT_GN_DIRECT_L, trials_ * 2 / 5);
            optimise(NLOPT_LN_NELDERMEAD, trials_ * 7 / 10);
        }
        close_in(1.0 / (2 * (scan_points - 1)));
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
            tried_[fresh[i]] = merits[i];
            if (best_.empty() || merits[i] < tried_[best_]) {
                best_ = fresh[i];
                improved = true;
            }
        }
        return improved;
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
    Point best_;
    std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser_{nullptr, nlopt_destroy};
    std::size_t stage_limit_ = 0;
    std::exception_ptr failure_;
    double scale_ = 0;
};

} // namespace

void search_keys(const std::vector<TunedKey>& keys, std::size_t trials, const Evaluate& evaluate) {
    KeySearch(keys, trials, evaluate).run();
}

} // namespace takt
