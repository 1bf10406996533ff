#pragma once

#include "sim/supply/run_logs.hpp"

namespace takt {

class PaintPolicy;

/// Code of the caller's that takes part in one run, beside its policy.
struct OwnParts {
    /// In place of the plant's. A copy of the run has the plant's again.
    std::function<std::unique_ptr<PaintPolicy>()> make_paint_policy;
    DrawLog draw_log;
};

} // namespace takt
