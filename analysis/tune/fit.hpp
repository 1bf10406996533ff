#pragma once

#include "analysis/results/outcome.hpp"

// Whether a model could have made a plant's log. One log is one sample, so it is set beside single simulated stretches.
namespace takt {

/// When to start counting and when to stop, for as much of assembly's working time as the log has. It is the log's own
/// stretch, or the first after that which the `model` counts and can launch in. A log without times gets as many cars.
std::pair<Time, Time> stretch_like(const SequenceScore& log, const CaseRuns& model);

/// For each KPI of the log, the range of the runs in any of `stretches`. A log that they made lies within all the
/// ranges 19 times in 20.
std::vector<KpiFit> fit_of(const SequenceScore& log, const std::vector<CaseRuns>& stretches);

} // namespace takt
