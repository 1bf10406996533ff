#include "solver/model/front.hpp"

#include <algorithm>

namespace takt {

bool Front::lacks(Cost score) const {
    if (!points_.empty() && score.hard != points_.front().score.hard) {
        return score.hard < points_.front().score.hard;
    }
    const auto after = std::ranges::upper_bound(points_, score, {}, &Scored::score);
    return after == points_.begin() || std::prev(after)->score.displacement > score.displacement;
}

bool Front::offer(Scored candidate) {
    const Cost score = candidate.score;
    if (!lacks(score)) {
        return false;
    }
    std::erase_if(points_, [&](const Scored& point) {
        return point.score.hard > score.hard ||
               (point.score.violations >= score.violations && point.score.displacement >= score.displacement);
    });
    points_.insert(std::ranges::upper_bound(points_, score, {}, &Scored::score), std::move(candidate));
    return true;
}

} // namespace takt
