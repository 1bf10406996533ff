#include "solver/rules/rule_counter.hpp"

#include <cmath>
#include <functional>
#include <numeric>

namespace takt {
namespace {

int words_for_reach(int reach) {
    return 1 + std::max(1, (reach + 63) / 64);
}

} // namespace

double weight_unit(std::span<const Rule> rules) {
    const std::int64_t one = std::llround(1 / finest_weight);
    std::int64_t unit = one;
    for (const Rule& rule : rules) {
        unit = std::gcd<std::int64_t>(unit, std::llround(rule.weight / finest_weight));
    }
    return static_cast<double>(unit) / static_cast<double>(one);
}

void RuleCounter::Book::follow(Rule rule, std::shared_ptr<const std::vector<int>> named_by_day) {
    followed.push_back({.kind = rule.kind.get(),
                        .ratio = dynamic_cast<const AtMostIn*>(rule.kind.get()),
                        .cars = OptionSet{1} << rule.cars,
                        .others = rule.others >= 0 ? OptionSet{1} << rule.others : 0,
                        .weight = std::llround(rule.weight / unit),
                        .reach = rule.kind->reach(),
                        .word = words,
                        .hard = rule.hard,
                        .forced = rule.is_forced(),
                        .named_by_day = std::move(named_by_day)});
    if (Followed& its = followed.back(); its.ratio != nullptr && its.reach < 64) {
        its.short_reach = its.reach;
    }
    words += words_for_reach(followed.back().reach);
    rules.push_back(std::move(rule));
}

RuleCounter::RuleCounter(Rules rules, const Days& days) {
    const auto by_day = [&](auto count) {
        std::vector<int> counts;
        for (const std::span<const OptionSet> day : days) {
            if (!day.empty()) {
                counts.push_back(static_cast<int>(count(day)));
            }
        }
        counts.resize(std::max<std::size_t>(1, counts.size()));
        return std::make_shared<const std::vector<int>>(std::move(counts));
    };
    Book book{.day_cars = by_day(std::ranges::size), .unit = weight_unit(rules)};
    for (Rule& rule : rules) {
        const auto named = [&](auto day) { return std::ranges::count_if(day, std::bind_front(&Rule::names, &rule)); };
        auto named_by_day = rule.kind->counts_by_day() ? by_day(named) : nullptr;
        book.follow(std::move(rule), std::move(named_by_day));
    }
    words_.resize(book.words);
    book_ = std::make_shared<const Book>(std::move(book));
}

int RuleCounter::step_by_kind(const Followed& rule, int& state, Sighting seen, std::size_t day, int position) const {
    if (rule.named_by_day) {
        state = position == 1 ? 0 : state;
        seen.position = position;
        seen.day_cars = (*book_->day_cars)[day];
        seen.day_named = (*rule.named_by_day)[day];
    }
    return rule.kind->step(state, seen);
}

Violations RuleCounter::add(std::span<const OptionSet> cars) {
    Violations sum;
    for (const OptionSet car : cars) {
        add(car, [&](std::size_t rule, int violations) {
            const Followed& followed = book_->followed[rule];
            sum.count += violations;
            sum.weighted += violations * followed.weight;
            sum.hard += followed.hard ? violations : 0;
        });
    }
    return sum;
}

int RuleCounter::added(std::size_t rule, OptionSet car) const {
    Memory memory = memory_of(book_->followed[rule]);
    const auto [day, position] = next_position();
    return step(book_->followed[rule], memory, car, day, position);
}

Violations RuleCounter::added(OptionSet car) const {
    Violations sum;
    const auto [day, position] = next_position();
    for (const Followed& rule : book_->followed) {
        Memory memory = memory_of(rule);
        const int violations = step(rule, memory, car, day, position);
        sum.count += violations;
        sum.weighted += violations * rule.weight;
        sum.hard += rule.hard ? violations : 0;
    }
    return sum;
}

void RuleCounter::add_empty_carrier() {
    for (const Followed& rule : book_->followed) {
        if (rule.forced) {
            advance(rule, 0);
        }
    }
}

OptionSet RuleCounter::barred() const {
    OptionSet bits = 0;
    for (std::size_t index = 0; index < book_->followed.size(); ++index) {
        const Followed& rule = book_->followed[index];
        bits |= rule.forced && added(index, rule.cars) > 0 ? rule.cars : 0;
    }
    return bits;
}

std::uint64_t RuleCounter::key() const {
    constexpr std::uint64_t odd = 0x9e3779b97f4a7c15;
    std::uint64_t key = 0;
    const auto mix = [&](std::uint64_t word) { key = std::rotl((key ^ word) * odd, 29) * odd; };
    for (const Followed& rule : book_->followed) {
        mix(words_[rule.word]);
        for (int left = rule.reach, word = rule.word + 1; left > 0; left -= 64, ++word) {
            mix(words_[word] << std::max(0, 64 - left)); // without the cars beyond its reach
        }
    }
    return key;
}

RuleCounter RuleCounter::with_rules(const std::vector<std::pair<std::size_t, Rule>>& kept, double unit) const {
    Book book{.day_cars = book_->day_cars, .unit = unit};
    RuleCounter made = *this;
    made.words_.clear();
    for (const auto& [index, rule] : kept) {
        const Followed& old = book_->followed[index];
        book.follow(rule, old.named_by_day);
        std::copy_n(words_.begin() + old.word, words_for_reach(old.reach), std::back_inserter(made.words_));
    }
    made.book_ = std::make_shared<const Book>(std::move(book));
    return made;
}

RuleCounter RuleCounter::joined_by(const Rule& rule, int state) const {
    Book book = *book_;
    book.follow(rule, nullptr);
    RuleCounter made = *this;
    made.words_.push_back(std::bit_cast<std::uint64_t>(Memory{state, 0}));
    made.words_.resize(book.words);
    made.book_ = std::make_shared<const Book>(std::move(book));
    return made;
}

std::optional<bool> RuleCounter::named_back(std::size_t rule, int places) const {
    const Followed& followed = book_->followed[rule];
    return places <= memory_of(followed).seen ? std::optional(was_named(followed, places)) : std::nullopt;
}

Sighting RuleCounter::ahead(std::size_t rule, int cars) const {
    const auto& named_by_day = book_->followed[rule].named_by_day;
    if (!named_by_day) {
        return {};
    }
    const std::vector<int>& days = *book_->day_cars;
    std::size_t day = day_;
    int position = position_ + cars + 1;
    for (; position > std::max(1, days[day]); day = (day + 1) % days.size()) {
        position -= std::max(1, days[day]);
    }
    return {.position = position, .day_cars = days[day], .day_named = (*named_by_day)[day]};
}

} // namespace takt
