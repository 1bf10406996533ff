#pragma once

#include "analysis/results/finding.hpp"

namespace takt {

/// Gives each finding its text from sentences.yaml, and puts the warnings last.
void put_in_words(Findings& findings, const Cases& cases);

/// "10:10" of a moment in a forecast, with the date if that is not today's.
std::string clock_time(const Scenario& scenario, double seconds);

} // namespace takt
