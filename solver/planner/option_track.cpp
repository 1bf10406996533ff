#include "solver/planner/option_track.hpp"

namespace takt::planning {

OptionTrack::OptionTrack(RatioRule rule, std::size_t option, std::span<const OptionSet> line)
    : rule_(rule), size_(static_cast<int>(line.size())), words_(2 * line.size() / word_bits + 2) {
    for (int position = 0; position < size_; ++position) {
        for (const int place : {position, 2 * size_ - 1 - position}) {
            words_[place / word_bits] |= static_cast<Word>(carries(line[position], option)) << place % word_bits;
        }
    }
    draft_ = words_;
}

template <typename Visit>
void OptionTrack::scan(int place, int length, int most, Visit visit) const {
    for (int start = 0; start < length; start += word_bits) {
        for (Word bits = read(place + start); bits != 0; bits &= bits - 1) {
            const int offset = start + std::countr_zero(bits);
            if (offset >= length || most-- == 0) {
                return;
            }
            visit(offset);
        }
    }
}

std::vector<Cluster> OptionTrack::clusters() const {
    std::vector<int> cars;
    scan(0, size_, size_, [&cars](int position) { cars.push_back(position); });
    std::vector<Cluster> all;
    for (std::size_t k = rule_.most; k < cars.size(); ++k) {
        const int first = cars[k - rule_.most];
        if (cars[k] - first < rule_.window) {
            all.push_back({first, cars[k], rule_.window - (cars[k] - first)});
        }
    }
    return all;
}

const std::vector<Cluster>& OptionTrack::seam_clusters(const Pieces& pieces) {
    found_.clear();
    behind_.clear();
    int seam = 0;
    for (const Piece& piece : pieces) {
        const int reach = std::min(piece.length, rule_.window - 1);
        const auto known = std::ssize(behind_);
        auto partner = known - rule_.most;
        scan(piece.front, known > 0 ? reach : 0, rule_.most, [&](int offset) {
            const int last = seam + offset;
            if (partner >= 0 && last - behind_[partner] < rule_.window) {
                found_.push_back({behind_[partner], last, rule_.window - (last - behind_[partner])});
            }
            ++partner;
        });
        seam += piece.length;
        scan(piece.back, seam < size_ ? reach : 0, rule_.most,
             [&](int offset) { behind_.push_back(seam - 1 - offset); });
        std::reverse(behind_.begin() + known, behind_.end());
    }
    return found_;
}

int OptionTrack::long_seam_violations(const Pieces& pieces) {
    int total = 0;
    for (const Cluster& cluster : seam_clusters(pieces)) {
        total += cluster.violations;
    }
    return total;
}

int OptionTrack::run_off_violations(const Pieces& pieces) const {
    int total = 0;
    int cars = 0;
    int reach = rule_.window - 1; // the windows off the end that hold the last car of the piece
    for (const Piece* piece = pieces.end(); piece != pieces.begin() && reach > 0; reach -= piece->length) {
        --piece;
        scan(piece->back, std::min(piece->length, reach), reach,
             [&](int offset) { total += ++cars > rule_.most ? reach - offset : 0; });
    }
    return total;
}

void OptionTrack::rearrange(const Pieces& pieces) {
    const auto for_each_shifted = [&](auto visit) {
        int position = 0;
        for (const Piece& piece : pieces) {
            if (piece.front != position) {
                visit(piece.front, position, piece.length);
                visit(piece.back, 2 * size_ - position - piece.length, piece.length);
            }
            position += piece.length;
        }
    };
    for_each_shifted([this](int from, int to, int length) { copy_to_draft(from, to, length); });
    for_each_shifted([this](int, int to, int length) {
        for (int word = to / word_bits; word <= (to + length - 1) / word_bits; ++word) {
            words_[word] = draft_[word];
        }
    });
}

void OptionTrack::copy_to_draft(int from, int to, int length) {
    while (length > 0) {
        const int shift = to % word_bits;
        const int count = std::min(length, word_bits - shift);
        const Word field = ~Word{0} >> (word_bits - count) << shift;
        Word& word = draft_[to / word_bits];
        word = (word & ~field) | (read(from) << shift & field);
        from += count;
        to += count;
        length -= count;
    }
}

} // namespace takt::planning
