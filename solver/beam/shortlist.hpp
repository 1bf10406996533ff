#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace takt {

/// A partial order: a state of the layer before, and one more car.
struct Candidate {
    std::uint64_t key = 0; ///< a 64-bit fingerprint of its future: candidates with the same key are merged
    double rank = 0;       ///< its cost so far and the guess at the rest
    int parent = 0;
    int car = 0;
    std::int64_t violations = 0; ///< charged so far
    int displacement = 0;        ///< so far, and the least that the rest can have
    int hard = 0;                ///< violations of hard rules so far
};

/// Keeps the best candidate of each key, and of those the `width` best. Amortised O(1) for each offer.
class Shortlist {
public:
    explicit Shortlist(std::size_t width);

    /// No candidate ranked this or worse can make the list.
    double bar() const { return bar_; }

    /// Whether a candidate has ever been left out for want of room.
    bool has_cut() const { return has_cut_; }

    void offer(const Candidate& candidate);

    /// Hands over the list and starts a new one.
    void take(std::vector<Candidate>& list);

private:
    void cut();
    int& slot_of(std::uint64_t key);

    std::size_t width_;
    double bar_ = std::numeric_limits<double>::infinity();
    bool has_cut_ = false;
    std::vector<Candidate> list_;
    std::vector<int> slots_; ///< an open hash table of indices into `list_`, -1 where empty
    std::vector<double> ranks_;
};

} // namespace takt
