#pragma once

#include "analysis/results/outcome.hpp"

// What results mean. These functions are pure: they read no file, run nothing, and put nothing in words.
namespace takt {

/// The answer, whose first finding says what to do, and then the warnings.
Findings findings_of(const Outcome& outcome);

/// What can be said of cases that have not run.
Findings findings_before_running(const Cases& cases);

/// The figure in which the cases differ most tellingly: a KPI, `cost_per_year` or `cost_per_car`.
std::string leading_figure(const Outcome& outcome);

// The parts of findings_of(), a file for each.

void find_in_run(const Outcome& outcome, Findings& found);

void find_in_forecast(const Outcome& outcome, Findings& found);

void find_in_tuning(const Outcome& outcome, Findings& found);
void find_in_score(const SequenceScore& score, const Scenario& scenario, Findings& found);
void find_warnings(const Cases& cases, const CaseIds& ids, Findings& found);

// What several parts find.

/// The one finding that says what to do, and then those that go with it.
void find_verdict(const Outcome& outcome, Findings& found);
void find_beside_verdict(const Outcome& outcome, Findings& found);
/// How the case `about` and the others stand to the targets, and how much of a swept buffer or stock is enough.
void find_in_targets(const Outcome& outcome, std::size_t about, Findings& found);
/// How one case stands to another, whatever else was run.
void find_in_pair(const Cases& cases, std::size_t id, std::size_t other, Findings& found);
void find_catch(const Cases& cases, std::size_t id, std::size_t other, Findings& found);
void find_costs(const Cases& cases, const Choice& choice, Findings& found);
void find_cost(const Cases& cases, std::size_t id, Findings& found);
/// Which cause, and which supplier, cost the most launches. Nothing where none was lost.
void find_causes(const Cases& cases, std::size_t id, Findings& found);

/// A figure that is left out of its sentence unless it `matters`.
inline boost::json::value only_if(bool matters, boost::json::value figure) {
    return matters ? std::move(figure) : nullptr;
}

} // namespace takt
