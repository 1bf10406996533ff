#pragma once

#include "analysis/runs/job.hpp"
#include "python/bindings/module.hpp"

namespace takt::python {

/// The KPIs of a stretch, by their names and in their order in runs.csv. Of the caller's, it has those given.
py::dict kpis_by_name(const Tally& counted, const Setup& setup, const std::vector<double>& own = {});

} // namespace takt::python
