#pragma once

#include "solver/planner/day_move.hpp"
#include "takt/problem.hpp"

#include <algorithm>
#include <bit>
#include <span>

namespace takt::planning {

/// N + 1 successive cars with an option that lie within one window of its rule N/Q. A window with an excess of k holds
/// exactly k clusters, so a rule's violations are the sum over its clusters of the windows that hold them.
struct Cluster {
    int first; ///< positions on the line
    int last;
    int violations;
};

/// Which cars of a line carry one option, a bit for each. A move can only make or break the clusters that cross its
/// seams, and those are found in O(N + Q / 64), however many cars it shifts.
class OptionTrack {
public:
    OptionTrack(RatioRule rule, std::size_t option, std::span<const OptionSet> line);

    [[nodiscard]] RatioRule rule() const { return rule_; }

    /// Every cluster of the line.
    [[nodiscard]] std::vector<Cluster> clusters() const;

    /// The clusters that cross a seam. The result is valid until the next call.
    const std::vector<Cluster>& seam_clusters(const Pieces& pieces);

    /// The violations of seam_clusters().
    int seam_violations(const Pieces& pieces) {
        return rule_.window <= word_bits ? short_seam_violations(pieces) : long_seam_violations(pieces);
    }

    /// The violations in the windows that run off the end of the line.
    [[nodiscard]] int run_off_violations(const Pieces& pieces) const;

    void rearrange(const Pieces& pieces);

private:
    using Word = std::uint64_t;
    static constexpr int word_bits = 64;

    /// The zeros below the lowest bit; with none set, enough to be outside any window that fits a word.
    static int gap(Word bits) { return std::countr_zero(bits | Word{1} << (word_bits - 1)); }

    [[nodiscard]] Word read(int place) const {
        const auto word = static_cast<unsigned>(place) / word_bits;
        const auto shift = static_cast<unsigned>(place) % word_bits;
        return words_[word] >> shift | words_[word + 1] << 1U << (word_bits - 1 - shift);
    }

    /// The violations of the clusters across one seam. Both words are read away from it.
    [[nodiscard]] int violations_across(Word behind, Word ahead) const {
        if (rule_.most == 1) {
            return std::max(0, rule_.window - 1 - gap(behind) - gap(ahead));
        }
        std::array<int, word_bits> gaps_behind;
        for (int k = 0; k < rule_.most; ++k, behind &= behind - 1) {
            gaps_behind[k] = gap(behind);
        }
        int total = 0;
        for (int k = rule_.most - 1; k >= 0; --k, ahead &= ahead - 1) {
            total += std::max(0, rule_.window - 1 - gaps_behind[k] - gap(ahead));
        }
        return total;
    }

    [[nodiscard]] int short_seam_violations(const Pieces& pieces) const {
        int total = 0;
        Word behind = 0;
        for (const Piece* piece = pieces.begin(); piece + 1 != pieces.end(); ++piece) {
            behind = behind << seen(*piece) | (read(piece->back) & mask(*piece));
            total += violations_across(behind, read(piece[1].front) & mask(piece[1]));
        }
        return total;
    }

    /// How many cars at either end of a piece a word can tell of.
    static unsigned seen(const Piece& piece) { return std::min(piece.length, word_bits - 1); }
    static Word mask(const Piece& piece) { return (Word{1} << seen(piece)) - 1; }

    int long_seam_violations(const Pieces& pieces);

    /// Calls `visit(offset)` for the first `most` option cars among the `length` from `place` on.
    template <typename Visit>
    void scan(int place, int length, int most, Visit visit) const;

    void copy_to_draft(int from, int to, int length);

    RatioRule rule_;
    int size_;
    std::vector<Word> words_; ///< the line, its mirror image, and a word to spare
    std::vector<Word> draft_; ///< equal to words_, except within rearrange()
    std::vector<int> behind_; ///< scratch
    std::vector<Cluster> found_;
};

} // namespace takt::planning
