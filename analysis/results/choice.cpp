#include "analysis/results/choice.hpp"

#include "analysis/results/output.hpp"

#include <algorithm>
#include <numeric>

namespace takt {
namespace {

/// A sweep often levels off. Its first case that is as good as any then says more than the luckiest one does.
std::optional<std::size_t> first_as_good(const std::deque<CaseRuns>& cases, const Comparison& all) {
    constexpr double near = 1.05;
    std::vector<std::size_t> full = all.sound;
    std::erase_if(
        full, [&](std::size_t id) { return shortfall(cases[id], cases[all.busiest], all.pairs) != Shortfall::none; });
    if (full.empty()) {
        return std::nullopt;
    }
    const CaseRuns& leader = cases[full.front()];
    std::erase_if(full, [&](std::size_t id) {
        return score_of(cases[id], all.criterion) > near * score_of(leader, all.criterion) ||
               clearly_beats(leader, cases[id], all);
    });
    return std::ranges::min(full);
}

/// The cases of a sweep that meet the same circumstances as one of them; or all, if nothing else is swept.
std::vector<std::size_t> rivals_of(const CaseRuns& one, const std::deque<CaseRuns>& cases) {
    const auto same = [](const Factor& ours, const Factor& theirs) {
        return !is_circumstance(ours) || ours.json == theirs.json;
    };
    std::vector<std::size_t> ids(cases.size());
    std::iota(ids.begin(), ids.end(), 0);
    std::vector<std::size_t> alike = ids;
    std::erase_if(alike, [&](std::size_t id) {
        return !std::ranges::equal(one.definition.factors, cases[id].definition.factors, same);
    });
    return alike.size() > 1 ? alike : ids;
}

} // namespace

bool is_circumstance(const Factor& factor) {
    return !is_decision(factor.role);
}

const Comparison& middle_point(const std::deque<CaseRuns>& cases, const std::vector<Comparison>& comparisons) {
    return *std::ranges::find_if(comparisons,
                                 [&](const Comparison& point) { return cases[point.baseline].definition.typical; });
}

std::optional<Choice> decide(const std::deque<CaseRuns>& cases, const std::vector<Comparison>& comparisons,
                             std::optional<std::size_t> as_given) {
    if (comparisons.empty() || cases.size() == 1) {
        return std::nullopt;
    }
    const bool variants = comparisons.front().size > 1;
    const Comparison& middle = middle_point(cases, comparisons);
    const std::vector<std::size_t> rivals = rivals_of(cases[as_given.value_or(middle.baseline)], cases);
    const Comparison point = variants ? middle : compare_among(cases, rivals);
    if (point.sound.empty()) {
        return std::nullopt;
    }
    const auto chosen = variants || point.priced() ? point.sound.front() : first_as_good(cases, point);
    if (!chosen) {
        return std::nullopt;
    }
    Choice choice{point, *chosen, as_given.value_or(point.baseline)};
    if (!variants && !point.priced()) {
        choice.against = *chosen != rivals.front() ? rivals.front() : rivals.back();
        return choice;
    }
    choice.lacks_plant = !variants && !as_given;
    choice.stays = *chosen == choice.against && !choice.lacks_plant;
    if (choice.stays || choice.lacks_plant) {
        const std::size_t second = variants ? point.baseline + 1 : rivals[1];
        choice.against = point.sound.size() > 1 ? point.sound[1] : *chosen == point.baseline ? second : point.baseline;
    }
    return choice;
}

std::vector<PriceRange> price_ranges(const std::deque<CaseRuns>& cases, const Comparison& point) {
    if (!point.priced() || point.sound.size() < 2) {
        return {};
    }
    CaseList rivals;
    rivals.reserve(point.sound.size());
    for (const std::size_t id : point.sound) {
        rivals.push_back(&cases[id]);
    }
    return price_ranges(*rivals.front(), rivals, point.criterion == Criterion::cost_per_car);
}

} // namespace takt
