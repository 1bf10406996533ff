#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace takt {

/// The fewest cars whose removal leaves the rest in planned order: all of them less the longest rising subsequence.
/// It keeps the lowest end of a rise of each length, and forgets the ends that no car still to come can lower.
class ReorderCounter {
public:
    /// No car planned before `first_to_come` will be added after this one.
    void add(std::int64_t planned, std::int64_t first_to_come) {
        if (ends_.empty() || ends_.back() < planned) [[likely]] {
            ends_.push_back(planned);
        } else {
            *std::ranges::lower_bound(ends_, planned) = planned;
            ++reordered_;
        }
        if (ends_.size() >= tidy_at_) [[unlikely]] {
            ends_.erase(ends_.begin(), std::ranges::lower_bound(ends_, first_to_come));
            tidy_at_ = 2 * ends_.size() + slack;
        }
    }

    std::int64_t reordered() const { return reordered_; }
    std::size_t remembered() const { return ends_.size(); }

private:
    static constexpr std::size_t slack = 256;

    std::vector<std::int64_t> ends_;
    std::size_t tidy_at_ = slack;
    std::int64_t reordered_ = 0;
};

} // namespace takt
