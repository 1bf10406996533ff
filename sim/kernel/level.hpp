#pragma once

#include "sim/kernel/time.hpp"

#include <algorithm>

namespace takt {

/// A count that rises and falls, with its integral over time and its peak. A value that lasts no time is no peak.
class Level {
public:
    void add(int change, Time now) {
        if (value_ > peak_ && now > since_) [[unlikely]] {
            peak_ = value_;
        }
        since_ = now;
        value_ += change;
        moments_ += change * static_cast<double>(now);
    }

    /// The count times seconds, from time zero.
    double area(Time now) const { return (value_ * static_cast<double>(now) - moments_) / one_second; }

    int peak(Time now) const { return std::max(peak_, now > since_ ? value_ : 0); }

    void forget_peak(Time now) {
        add(0, now);
        peak_ = 0;
    }

private:
    double moments_ = 0; ///< each change times its time
    Time since_ = 0;
    int value_ = 0;
    int peak_ = 0;
};

} // namespace takt
