#include "analysis/findings/findings.hpp"

#include "analysis/results/output.hpp"

#include <cmath>

namespace takt {

Findings findings_of(const Outcome& outcome) {
    Findings found;
    CaseIds judged;
    if (outcome.tune) {
        find_in_tuning(outcome, found);
        judged = {outcome.tune->confirmed};
    } else if (outcome.actual) {
        find_in_score(*outcome.actual, outcome.cases.front().definition.scenario, found);
    } else if (outcome.forecast) {
        find_in_forecast(outcome, found);
        judged = all_ids(outcome.cases);
    } else {
        find_in_run(outcome, found);
        judged = all_ids(outcome.cases);
    }
    for (const auto& remarks :
         {outcome.actual ? outcome.actual->warnings : std::vector<std::string>(), outcome.remarks}) {
        for (const std::string& message : remarks) {
            found.add("input", {}, {{"message", message}});
        }
    }
    find_warnings(outcome.cases, judged, found);
    return found;
}

Findings findings_before_running(const Cases& cases) {
    Findings found;
    find_warnings(cases, all_ids(cases), found);
    return found;
}

std::string leading_figure(const Outcome& outcome) {
    const CaseList all = listed_cases(outcome.cases, outcome.choice ? outcome.choice->rivals : all_ids(outcome.cases));
    const Criterion criterion = criterion_for(all);
    if (is_money(criterion)) {
        return figure_name(criterion);
    }

    const char* output = output_kpi(all);
    const CaseRuns& busiest =
        *std::ranges::max(all, {}, [&](const CaseRuns* runs) { return std::fmax(0, (*runs)[output]); });
    if (std::ranges::any_of(all, [&](const CaseRuns* runs) { return shortfall(*runs, busiest) == Shortfall::real; })) {
        return output;
    }
    return busiest["violations"] > 0 || (*all.front())["violations"] > 0 ? figure_name(criterion) : "in_sequence";
}

} // namespace takt
