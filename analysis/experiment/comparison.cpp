#include "analysis/experiment/comparison.hpp"

#include "analysis/experiment/figures.hpp"
#include "scenarios/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

std::size_t overload_kpi() {
    return kpi_index("violations_per_100");
}

/// A case whose runs all failed comes last.
double overload_of(const CaseRuns& runs) {
    return runs.kpis.empty() ? std::numeric_limits<double>::infinity() : runs.mean(overload_kpi()).mean;
}

std::string said(const CaseRuns& runs, const char* name) {
    return figure_of(kpis()[kpi_index(name)], runs.mean(kpi_index(name)).mean);
}

/// A variant that is named by a figure would read as one of the sentence's own.
std::string name_of(const CaseRuns& runs) {
    const std::string& name = runs.definition.variant;
    return !name.empty() && is_digit(name.front()) ? "variant " + name : name;
}

std::vector<std::string> one_case_in_words(const CaseRuns& runs) {
    std::string quality = fmt::format(
        "{} of the cars keep their place in the sequence, and the average car is {} positions from its plan.",
        said(runs, "in_sequence"), said(runs, "mean_displacement"));
    if (!runs.definition.scenario.plant.options.empty()) {
        quality = fmt::format("There are {} violations per 100 cars; {}", said(runs, "violations_per_100"), quality);
    }
    return {fmt::format("The plant completes {} cars a working hour, and its bottleneck is {}.",
                        said(runs, "throughput_per_hour"), runs.bottleneck()),
            quality};
}

std::string cost_in_words(const CaseRuns& runs, const CaseRuns& baseline, std::size_t comparisons) {
    const bool output_changes = runs.less(baseline, kpi_index("throughput_per_hour")).differs_from_zero(comparisons);
    return fmt::format("Under {} the average car is {} positions from its plan instead of {}, {} of the cars stay in "
                       "sequence instead of {}, and output {}.",
                       name_of(runs), said(runs, "mean_displacement"), said(baseline, "mean_displacement"),
                       said(runs, "in_sequence"), said(baseline, "in_sequence"),
                       output_changes
                           ? fmt::format("is {} cars an hour instead of {}", said(runs, "throughput_per_hour"),
                                         said(baseline, "throughput_per_hour"))
                           : fmt::format("stays at about {} cars an hour", said(runs, "throughput_per_hour")));
}

std::string certainty_in_words(const CaseRuns& best, const CaseRuns& rival, const Comparison& comparison) {
    if (best.less(rival, overload_kpi()).degrees_of_freedom < 1) {
        return "With one replication, nobody can tell whether the difference is more than noise.";
    }
    if (comparison.clear) {
        return comparison.size == 2
                   ? "The difference in overload is more than noise."
                   : fmt::format("Its lead over every other variant, {} included, is more than noise.", name_of(rival));
    }
    return fmt::format("The lead of {} is within the noise, so no winner can be named yet.", name_of(best));
}

std::vector<std::string> variants_in_words(const std::deque<CaseRuns>& cases, const Comparison& comparison) {
    std::vector<const CaseRuns*> ranked;
    for (std::size_t id = comparison.baseline; id < comparison.baseline + comparison.size; ++id) {
        ranked.push_back(&cases[id]);
    }
    std::ranges::stable_sort(ranked, {}, [](const CaseRuns* runs) { return overload_of(*runs); });
    const CaseRuns& best = *ranked[0];
    const CaseRuns& baseline = cases[comparison.baseline];
    const CaseRuns& other = &best == &baseline ? *ranked[1] : baseline;
    const std::string cost = cost_in_words(&best == &baseline ? other : best, baseline, comparison.size - 1);
    if (overload_of(best) == overload_of(*ranked.back())) {
        return {fmt::format("Every variant has {} violations per 100 cars.", said(best, "violations_per_100")), cost};
    }
    const double saved = overload_of(other) > 0 ? 1 - overload_of(best) / overload_of(other) : 0;
    return {
        fmt::format("{} does best on overload: {} violations per 100 cars against {} under {}, which is {:.0f}% fewer.",
                    name_of(best), said(best, "violations_per_100"), said(other, "violations_per_100"), name_of(other),
                    100 * saved),
        cost, certainty_in_words(best, *ranked[1], comparison)};
}

std::string range_in_words(const std::deque<CaseRuns>& cases, const char* name, const char* subject, const char* unit) {
    const auto [least, most] =
        std::ranges::minmax_element(cases, {}, [&](const CaseRuns& runs) { return runs.mean(kpi_index(name)).mean; });
    if (said(*least, name) == said(*most, name)) {
        return fmt::format("{} is {}{} in every case.", subject, said(*least, name), unit);
    }
    const auto where = [&](const CaseRuns& runs) {
        return baseline_comparisons(cases) > 0 ? runs.label() : runs.factors_text();
    };
    return fmt::format("{} runs from {}{} ({}) to {} ({}).", subject, said(*least, name), unit, where(*least),
                       said(*most, name), where(*most));
}

std::vector<std::string> sweep_in_words(const std::deque<CaseRuns>& cases, const std::vector<Comparison>& comparisons) {
    const std::string overload = range_in_words(cases, "violations_per_100", "Overload", " violations per 100 cars");
    if (comparisons.front().size == 1) {
        return {overload, range_in_words(cases, "in_sequence", "The share of cars in sequence", ""),
                range_in_words(cases, "throughput_per_hour", "Output", " cars an hour")};
    }
    std::vector<int> wins(comparisons.front().size);
    for (const Comparison& comparison : comparisons) {
        ++wins[comparison.best - comparison.baseline];
    }
    const auto winner = static_cast<std::size_t>(std::ranges::max_element(wins) - wins.begin());
    const auto clear_wins = std::ranges::count_if(comparisons, [&](const Comparison& comparison) {
        return comparison.clear && comparison.best == comparison.baseline + winner;
    });
    const Comparison& middle = *std::ranges::find_if(
        comparisons, [&](const Comparison& comparison) { return cases[comparison.baseline].definition.typical; });
    return {
        fmt::format("{} has the least overload at {} of the {} points of the sweep, at {} of them by more than noise.",
                    name_of(cases[winner]), wins[winner], comparisons.size(), clear_wins),
        overload,
        fmt::format("At {}: {}", cases[middle.baseline].factors_text(),
                    "u" + cost_in_words(cases[middle.baseline + std::max<std::size_t>(1, winner)],
                                        cases[middle.baseline], baseline_comparisons(cases))
                              .substr(1))};
}

} // namespace

std::size_t baseline_comparisons(const std::deque<CaseRuns>& cases) {
    return std::ranges::count_if(cases,
                                 [&](const CaseRuns& runs) { return &cases[runs.definition.baseline] != &runs; });
}

std::vector<Comparison> compare_variants(const std::deque<CaseRuns>& cases) {
    std::vector<Comparison> comparisons;
    for (std::size_t id = 0; id < cases.size(); ++id) {
        if (cases[id].definition.baseline == id) {
            comparisons.push_back({.baseline = id, .best = id});
        }
        Comparison& comparison = comparisons.back();
        ++comparison.size;
        comparison.best = overload_of(cases[id]) < overload_of(cases[comparison.best]) ? id : comparison.best;
    }
    for (Comparison& comparison : comparisons) {
        // The best was picked after seeing the results, so any pair might have been the one in question.
        const std::size_t pairs = comparisons.size() * comparison.size * (comparison.size - 1) / 2;
        comparison.clear = comparison.size > 1;
        for (std::size_t id = comparison.baseline; id < comparison.baseline + comparison.size; ++id) {
            const Estimate lead = cases[id].less(cases[comparison.best], overload_kpi());
            comparison.clear &= id == comparison.best || (lead.mean > 0 && lead.differs_from_zero(pairs));
        }
    }
    return comparisons;
}

std::vector<std::string> answer_in_words(const std::deque<CaseRuns>& cases,
                                         const std::vector<Comparison>& comparisons) {
    if (const auto failed = std::ranges::count_if(cases, [](const CaseRuns& runs) { return runs.kpis.empty(); })) {
        return {
            fmt::format("{} of the {} cases had no run that finished, so there is no answer.", failed, cases.size())};
    }
    if (cases.size() == 1) {
        return one_case_in_words(cases.front());
    }
    return comparisons.size() == 1 ? variants_in_words(cases, comparisons.front()) : sweep_in_words(cases, comparisons);
}

} // namespace takt
