#pragma once

#include "analysis/results/finding.hpp"
#include "analysis/score/sequence_score.hpp"

namespace takt {

// The parts of find_in_score() that rest on the score's `review`.

/// How last week went, against the targets and the weeks before.
void find_in_weeks(const SequenceScore& score, Findings& found);
/// The worst shift, the stops and the missing cars.
void find_on_the_line(const SequenceScore& score, Findings& found);
void find_in_suppliers(const SequenceScore& score, Findings& found);

} // namespace takt
