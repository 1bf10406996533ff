#pragma once

#include "solver/rules/at_most_in.hpp"

#include <bit>
#include <tuple>

namespace takt {

/// What some cars add under the rules.
struct Violations {
    std::int64_t count = 0;
    std::int64_t weighted = 0; ///< in RuleCounter::unit()
    std::int64_t hard = 0;     ///< the part of `count` that breaks hard rules
};

/// The greatest weight, 1 at most, of which each of the rules' is a multiple.
double weight_unit(std::span<const Rule> rules);

/// The plain counter, which every faster one is tested against: it follows rules as cars are added to a line one by
/// one. It is a value of a few words for each rule, so a search can copy it to try a car.
class RuleCounter {
public:
    /// The line's days as they are planned. They repeat when they run out.
    using Days = std::vector<std::span<const OptionSet>>;

    /// For an empty line. Only rules that count by day need the `days`.
    explicit RuleCounter(Rules rules, const Days& days = {});
    RuleCounter() : RuleCounter(Rules{}) {}

    const Rules& rules() const { return book_->rules; }
    /// What one of Violations::weighted stands for.
    double unit() const { return book_->unit; }
    std::int64_t weight(std::size_t rule) const { return book_->followed[rule].weight; }

    /// Calls `visit(rule, violations)` for each rule.
    template <typename Visit>
    void add(OptionSet car, Visit visit) {
        begin_position();
        for (std::size_t rule = 0; rule < book_->followed.size(); ++rule) {
            visit(rule, advance(book_->followed[rule], car));
        }
    }
    Violations add(std::span<const OptionSet> cars);
    Violations add(OptionSet car) { return add({&car, 1}); }

    /// What add() would give.
    int added(std::size_t rule, OptionSet car) const;
    Violations added(OptionSet car) const;

    /// An empty carrier takes no position. Forced rules alone see it, as a car that they do not name.
    void add_empty_carrier();
    /// The bits of the cars that would break a forced rule if they came next.
    OptionSet barred() const;

    /// Equal for counters of one line and position that have the same future, and else all but never.
    std::uint64_t key() const;

    /// A counter of the rules that `change` returns true for, as it has changed them, from where this one stands. It
    /// keeps this one's unit() unless it is given another.
    template <typename Change>
    RuleCounter select(Change change, std::optional<double> unit = {}) const {
        std::vector<std::pair<std::size_t, Rule>> kept;
        for (std::size_t index = 0; index < rules().size(); ++index) {
            if (Rule rule = rules()[index]; change(index, rule)) {
                kept.emplace_back(index, std::move(rule));
            }
        }
        return with_rules(kept, unit.value_or(this->unit()));
    }

    /// This counter and one more rule, which looks no car back and stands at `state`.
    RuleCounter joined_by(const Rule& rule, int state) const;

    // For those who follow a rule along a whole line of their own.

    int state(std::size_t rule) const { return memory_of(book_->followed[rule]).state; }
    /// Whether the car so many places back (1 is the last, and the rule's reach the most) was named, if there was one.
    std::optional<bool> named_back(std::size_t rule, int places) const;
    /// The position and the day of the car that will come after so many others; the rest is left to the caller.
    Sighting ahead(std::size_t rule, int cars) const;

private:
    struct Followed {
        const RuleKind* kind = nullptr;
        const AtMostIn* ratio = nullptr; ///< the kind again, if it is this commonest one, so that its step is inlined
        OptionSet cars = 0;
        OptionSet others = 0;
        std::int64_t weight = 0;
        int reach = 0;
        int word = 0;         ///< its first in `words_`
        int short_reach = -1; ///< the reach again, of a ratio whose window fits in one word
        bool hard = false;
        bool forced = false;
        std::shared_ptr<const std::vector<int>> named_by_day; ///< null unless it counts by day
    };
    struct Book {
        Rules rules;
        std::vector<Followed> followed;
        std::shared_ptr<const std::vector<int>> day_cars;
        double unit = 1;
        int words = 0;

        void follow(Rule rule, std::shared_ptr<const std::vector<int>> named_by_day);
    };
    /// A rule's first word. Each word after it has a bit for 64 cars of its reach, the last car's lowest.
    struct Memory {
        std::int32_t state;
        std::int32_t seen; ///< cars, counted up to the reach
    };

    Memory memory_of(const Followed& rule) const { return std::bit_cast<Memory>(words_[rule.word]); }
    bool was_named(const Followed& rule, unsigned back) const {
        return carries(words_[rule.word + 1 + (back - 1) / 64], (back - 1) % 64);
    }

    /// Moves `memory` on by the car, which takes that position of that day.
    int step(const Followed& rule, Memory& memory, OptionSet car, std::size_t day, int position) const {
        Sighting seen{.named = (car & rule.cars) != 0};
        if (memory.seen == rule.reach) {
            seen.oldest = rule.reach == 0 ? seen.named : was_named(rule, rule.reach);
        } else {
            ++memory.seen;
        }
        if (rule.ratio != nullptr) [[likely]] {
            return rule.ratio->step(memory.state, seen);
        }
        seen.other = (car & rule.others) != 0;
        int state = memory.state; // so that `memory` can stay in registers
        const int violations = step_by_kind(rule, state, seen, day, position);
        memory.state = state;
        return violations;
    }
    int step_by_kind(const Followed& rule, int& state, Sighting seen, std::size_t day, int position) const;

    int advance(const Followed& rule, OptionSet car) {
        Memory memory = memory_of(rule);
        std::uint64_t* words = &words_[rule.word];
        if (memory.seen == rule.short_reach) [[likely]] {
            const bool named = (car & rule.cars) != 0;
            words[1] = words[1] << 1U | (named ? 1U : 0U);
            const int violations =
                rule.ratio->step(memory.state, {.named = named, .oldest = carries(words[1], memory.seen)});
            words[0] = std::bit_cast<std::uint64_t>(memory);
            return violations;
        }
        const int violations = step(rule, memory, car, day_, position_);
        words[0] = std::bit_cast<std::uint64_t>(memory);
        for (int word = (rule.reach + 63) / 64; word > 1; --word) {
            words[word] = words[word] << 1U | words[word - 1] >> 63U;
        }
        words[1] = words[1] << 1U | ((car & rule.cars) != 0 ? 1U : 0U);
        return violations;
    }

    std::pair<std::size_t, int> next_position() const {
        const std::vector<int>& days = *book_->day_cars;
        return position_ < days[day_] ? std::pair(day_, position_ + 1)
                                      : std::pair(day_ + 1 < days.size() ? day_ + 1 : 0, 1);
    }
    void begin_position() { std::tie(day_, position_) = next_position(); }

    RuleCounter with_rules(const std::vector<std::pair<std::size_t, Rule>>& kept, double unit) const;

    std::shared_ptr<const Book> book_;
    std::vector<std::uint64_t> words_;
    std::size_t day_ = 0;
    int position_ = 0; ///< of the last car, within its day
};

/// A figure for each name among the rules, summed from one for each rule.
template <typename Figure>
std::vector<std::pair<std::string, Figure>> by_name(const Rules& rules, const std::vector<Figure>& figures) {
    std::vector<std::pair<std::string, Figure>> sums;
    for (std::size_t rule = 0; rule < rules.size(); ++rule) {
        if (sums.empty() || sums.back().first != rules[rule].name) {
            sums.emplace_back(rules[rule].name, Figure{});
        }
        sums.back().second += figures[rule];
    }
    return sums;
}

} // namespace takt
