#include "solver/beam/shortlist.hpp"

#include <algorithm>
#include <bit>

namespace takt {

Shortlist::Shortlist(std::size_t width) : width_(width), slots_(std::bit_ceil(4 * width), -1) {}

void Shortlist::offer(const Candidate& candidate) {
    int& slot = slot_of(candidate.key);
    if (slot >= 0) {
        if (candidate.rank < list_[slot].rank) {
            list_[slot] = candidate;
        }
        return;
    }
    slot = static_cast<int>(list_.size());
    list_.push_back(candidate);
    if (list_.size() == 2 * width_) {
        cut();
        std::ranges::fill(slots_, -1);
        for (int index = 0; index < std::ssize(list_); ++index) {
            slot_of(list_[index].key) = index;
        }
    }
}

void Shortlist::take(std::vector<Candidate>& list) {
    if (list_.size() > width_) {
        cut();
    }
    list.swap(list_);
    list_.clear();
    std::ranges::fill(slots_, -1);
    bar_ = std::numeric_limits<double>::infinity();
}

/// Ties go to the earlier offer, so that the result does not depend on the library's nth_element.
void Shortlist::cut() {
    ranks_.resize(list_.size());
    std::ranges::transform(list_, ranks_.begin(), &Candidate::rank);
    const auto last_kept = ranks_.begin() + static_cast<std::ptrdiff_t>(width_) - 1;
    std::ranges::nth_element(ranks_, last_kept);
    bar_ = *last_kept;
    auto ties = std::count(ranks_.begin(), last_kept + 1, bar_);
    std::size_t kept = 0;
    for (const Candidate& candidate : list_) {
        const bool stays = candidate.rank < bar_ || (candidate.rank == bar_ && ties-- > 0);
        list_[kept] = candidate;
        kept += stays ? 1 : 0;
    }
    list_.resize(kept);
    has_cut_ = true;
}

int& Shortlist::slot_of(std::uint64_t key) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = key & mask;
    while (slots_[slot] >= 0 && list_[slots_[slot]].key != key) {
        slot = (slot + 1) & mask;
    }
    return slots_[slot];
}

} // namespace takt
