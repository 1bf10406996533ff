#pragma once

#include "solver/scoring/scorer.hpp"

#include <bit>
#include <cstring>

#ifdef __x86_64__
#define TAKT_WITH_POPCOUNT [[gnu::flatten, gnu::target("popcnt")]]
#else
#define TAKT_WITH_POPCOUNT
#endif

namespace takt {

/// The other way to pack a line: a bit mask for each option, counted with popcount. It is here to be measured against
/// the vector lanes, so it scores only swaps and reversals, of a line that stays as it is, with windows of up to 56.
class BitScorer {
public:
    explicit BitScorer(const Problem& core)
        : launched_(static_cast<int>(core.launched.size())), line_(whole_line(core)) {
        for (std::size_t option = 0; option < core.rules.size(); ++option) {
            const Bits none(line_.size());
            Option& masks = options_.emplace_back(Option{core.rules[option], none, none, none});
            for (int place = 0; place < std::ssize(line_); ++place) {
                masks.cars.set(place, carries(line_[place], option));
                const int count = masks.cars.ones(place + 1 - masks.rule.window, place + 1);
                masks.over.set(place, count > masks.rule.most);
                masks.full.set(place, count >= masks.rule.most);
            }
        }
    }

    TAKT_WITH_POPCOUNT int evaluate(Move move) const {
        const int first = launched_ + move.first;
        const int last = launched_ + move.last;
        return move.kind == Move::Kind::swap ? swapped(first, last) : reversed(first, last + 1);
    }

private:
    class Bits {
    public:
        explicit Bits(std::size_t size) : bytes_((size + 3 * margin) / 8) {}

        void set(int place, bool value) { bytes_[(margin + place) / 8] |= (value ? 1U : 0U) << (margin + place) % 8; }

        int ones(int from, int until) const {
            const auto bit = static_cast<unsigned>(margin + from);
            std::uint64_t word = 0;
            std::memcpy(&word, &bytes_[bit / 8], sizeof word);
            return std::popcount(word >> bit % 8 & ((std::uint64_t{1} << (until - from)) - 1));
        }

    private:
        static constexpr int margin = 128;

        std::vector<std::uint8_t> bytes_;
    };

    struct Option {
        RatioRule rule;
        Bits cars;
        Bits over; ///< by the place at which the window ends
        Bits full;
    };

    int swapped(int first, int last) const {
        int change = 0;
        for (OptionSet differing = line_[first] ^ line_[last]; differing != 0; differing &= differing - 1) {
            const int index = std::countr_zero(differing);
            const Option& option = options_[index];
            const bool goes_later = carries(line_[first], index);
            const int loser = goes_later ? first : std::max(last, first + option.rule.window);
            const int gainer = goes_later ? std::max(last, first + option.rule.window) : first;
            const int windows = std::min(last - first, option.rule.window);
            change += option.full.ones(gainer, gainer + windows) - option.over.ones(loser, loser + windows);
        }
        return change;
    }

    int reversed(int first, int until) const {
        int change = 0;
        for (const Option& option : options_) {
            const auto [most, window] = option.rule;
            for (int depth = 1; depth < std::min(window, until - first); ++depth) {
                const int front = option.cars.ones(first, first + depth);
                const int back = option.cars.ones(until - depth, until);
                const int before = option.cars.ones(first + depth - window, first) - most;
                change += std::max(0, before + back) - std::max(0, before + front);
                if (until - depth + window <= std::ssize(line_)) {
                    const int after = option.cars.ones(until, until - depth + window) - most;
                    change += std::max(0, after + front) - std::max(0, after + back);
                }
            }
        }
        return change;
    }

    int launched_;
    std::vector<OptionSet> line_;
    std::vector<Option> options_;
};

} // namespace takt
