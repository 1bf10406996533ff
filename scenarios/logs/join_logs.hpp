#pragma once

#include "scenarios/logs/actual_sequence.hpp"

namespace takt {

/// Makes one log of several, none of which is empty. Scans with dates go by their times, and others by the order of the
/// `logs`. A remark that holds for several files is made once. Throws an InputError if only some have dates.
ActualSequence join_logs(std::vector<ActualSequence> logs, bool has_zone);

} // namespace takt
