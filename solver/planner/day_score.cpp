#include "solver/planner/day_score.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace takt {
namespace {

/// In the order of DayObjective.
constexpr std::array score_parts = {&DayScore::high_violations, &DayScore::low_violations, &DayScore::colour_changes,
                                    &DayScore::hard_violations};

} // namespace

std::int64_t& DayScore::operator[](DayObjective objective) {
    return this->*score_parts[static_cast<std::size_t>(objective)];
}

std::int64_t DayScore::operator[](DayObjective objective) const {
    return this->*score_parts[static_cast<std::size_t>(objective)];
}

DayObjective objective_of(const Rule& rule) {
    return rule.hard           ? DayObjective::hard_violations
           : rule.low_priority ? DayObjective::low_violations
                               : DayObjective::high_violations;
}

std::int64_t count_carrying(std::span<const DayCar> cars, std::size_t option) {
    return std::count_if(cars.begin(), cars.end(),
                         [option](const DayCar& car) { return carries(car.options, option); });
}

Order given_order(const Day& day) {
    Order order(day.cars.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

std::vector<OptionSet> options_in(const Day& day, const Order& order) {
    std::vector<OptionSet> line(order.size());
    std::ranges::transform(order, line.begin(), [&](int car) { return day.cars[car].options; });
    return line;
}

RuleCounter day_counter(const Day& day) {
    std::vector<OptionSet> tail(day.tail.size());
    std::ranges::transform(day.tail, tail.begin(), &DayCar::options);
    const std::vector<OptionSet> cars = options_in(day, given_order(day));
    RuleCounter counter(day.rules, {tail, cars});
    counter.add(tail);
    return counter;
}

std::vector<std::int64_t> count_violations(const Day& day, const Order& order) {
    std::vector<std::int64_t> counts(day.rules.size());
    RuleCounter counter = day_counter(day);
    for (const int car : order) {
        counter.add(day.cars[car].options, [&](std::size_t rule, int violations) { counts[rule] += violations; });
    }
    for (std::size_t rule = 0; day.run_off && rule < counts.size(); ++rule) {
        if (const std::optional<RatioRule> ratio = day.rules[rule].kind->ratio()) {
            RuleCounter alone = counter.select([&](std::size_t index, Rule&) { return index == rule; });
            counts[rule] += alone.add(std::vector<OptionSet>(ratio->window)).count;
        }
    }
    return counts;
}

std::int64_t count_colour_changes(const Day& day, const Order& order) {
    std::int64_t changes = 0;
    const DayCar* last = day.tail.empty() ? nullptr : &day.tail.back();
    for (const int car : order) {
        changes += last != nullptr && last->colour != day.cars[car].colour ? 1 : 0;
        last = &day.cars[car];
    }
    return changes;
}

DayScore score_of(const Day& day, std::span<const std::int64_t> violations, std::int64_t colour_changes) {
    const double unit = weight_unit(day.rules);
    DayScore score{.colour_changes = colour_changes};
    for (std::size_t index = 0; index < violations.size(); ++index) {
        const Rule& rule = day.rules[index];
        score[objective_of(rule)] += violations[index] * (rule.hard ? 1 : std::llround(rule.weight / unit));
    }
    return score;
}

DayScore score_day(const Day& day, const Order& order) {
    return score_of(day, count_violations(day, order), count_colour_changes(day, order));
}

std::int64_t ranked_score(const Day& day, const DayScore& score) {
    std::int64_t total = 0;
    std::int64_t weight = rank_ratio * rank_ratio;
    for (const DayObjective objective : day.objectives) {
        if (objective != DayObjective::hard_violations) {
            total += weight * score[objective];
            weight /= rank_ratio;
        }
    }
    return total;
}

PlanStanding standing_by_rank(const Day& day, const DayScore& score) {
    PlanStanding counts{};
    for (std::size_t rank = 0; rank < day.objectives.size(); ++rank) {
        counts.at(rank) = score[day.objectives[rank]];
    }
    return counts;
}

PlanStanding standing(const Day& day, const DayScore& score) {
    return day.weighted ? PlanStanding{score.hard_violations, ranked_score(day, score)} : standing_by_rank(day, score);
}

int longest_batch(const Day& day, const Order& order) {
    int longest = 0;
    int batch = 0;
    for (std::size_t i = 0; i < order.size(); ++i) {
        batch = i > 0 && day.cars[order[i]].colour == day.cars[order[i - 1]].colour ? batch + 1 : 1;
        longest = std::max(longest, batch);
    }
    return longest;
}

bool keeps_batch_limit(const Day& day, const Order& order) {
    return day.batch_limit == 0 || longest_batch(day, order) <= day.batch_limit;
}

} // namespace takt
