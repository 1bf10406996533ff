#pragma once

#include "analysis/results/finding.hpp"

namespace takt {

/// Gives each finding its text from sentences.yaml, and puts the warnings last.
void put_in_words(Findings& findings, const Cases& cases);

} // namespace takt
