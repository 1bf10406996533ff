#include "cli/resequence/study_tables.hpp"

#include "analysis/results/figures.hpp"
#include "cli/terminal/text_table.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

constexpr std::size_t solvers_side_by_side = 6;

struct StudyLevel {
    std::string name;
    std::function<bool(const SolvedProblem&)> has;
};

struct StudyMeasure {
    const char* name;
    std::string (*text)(const StudyMeans&);
};

constexpr std::array study_measures = {
    StudyMeasure{"mean objective", [](const StudyMeans& means) { return fixed_figure(means.objective, 4); }},
    StudyMeasure{"mean gap", [](const StudyMeans& means) { return fixed_figure(means.gap, 4); }},
    StudyMeasure{"mean time (ms)", [](const StudyMeans& means) { return fixed_figure(1000 * means.seconds, 1); }},
};

std::vector<StudyLevel> study_levels() {
    std::vector<StudyLevel> levels;
    levels.reserve(study_windows.size() + study_intervals.size() + study_rates.size() + study_alphas.size());
    for (const int window : study_windows) {
        levels.push_back(
            {fmt::format("window {}", window), [=](const auto& one) { return one.cell.window == window; }});
    }
    for (const int cars : study_intervals) {
        levels.push_back(
            {fmt::format("interval {}", cars), [=](const auto& one) { return one.cell.interval == cars; }});
    }
    for (const double rate : study_rates) {
        levels.push_back(
            {fmt::format("rate {:g}%", 100 * rate), [=](const auto& one) { return one.cell.rate == rate; }});
    }
    for (const double alpha : study_alphas) {
        levels.push_back({fmt::format("alpha {}", alpha), [=](const auto& one) { return one.alpha == alpha; }});
    }
    return levels;
}

/// The contenders from `first` to before `until`, side by side.
std::string table_by_level(const Study& study, const StudyMeasure& measure, std::size_t first, std::size_t until) {
    std::vector<std::string> heading = {measure.name};
    for (std::size_t contender = first; contender < until; ++contender) {
        heading.push_back(study.contenders.size() > solvers_side_by_side ? fmt::format("no. {}", contender + 1)
                                                                         : study.contenders[contender]);
    }
    TextTable table(heading);
    for (const StudyLevel& level : study_levels()) {
        std::vector<std::string> row = {level.name};
        for (std::size_t contender = first; contender < until; ++contender) {
            const StudyMeans means = study_means(study, contender, level.has);
            row.push_back(means.problems > 0 ? measure.text(means) : "");
        }
        table.add(row);
    }
    return table.text();
}

std::string overall_table(const Study& study) {
    std::vector<std::string> heading = {"solver"};
    std::ranges::transform(study_measures, std::back_inserter(heading), &StudyMeasure::name);
    heading.insert(heading.end(), {"at best", "proved"});
    TextTable table(heading);
    for (std::size_t contender = 0; contender < study.contenders.size(); ++contender) {
        const StudyMeans means = study_means(study, contender, [](const SolvedProblem&) { return true; });
        const bool numbered = study.contenders.size() > solvers_side_by_side;
        std::vector row = {(numbered ? fmt::format("{:2} ", contender + 1) : "") + study.contenders[contender]};
        for (const StudyMeasure& measure : study_measures) {
            row.push_back(measure.text(means));
        }
        row.push_back(fixed_figure(100 * means.at_best, 1) + "%");
        row.push_back(fixed_figure(100 * means.proved, 1) + "%");
        table.add(row);
    }
    return table.text();
}

} // namespace

std::string study_tables(const Study& study) {
    constexpr std::size_t columns = 2 * solvers_side_by_side; // numbers are narrower than names
    std::string text;
    for (const StudyMeasure& measure : study_measures) {
        for (std::size_t first = 0; first < study.contenders.size(); first += columns) {
            text += table_by_level(study, measure, first, std::min(first + columns, study.contenders.size())) + "\n";
        }
    }
    return fmt::format("{}{}\n{} problems. Lower is better; a gap is to the best of these solvers on each problem.\n",
                       text, overall_table(study), study.problems.size());
}

} // namespace takt
