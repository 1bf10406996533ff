#pragma once

#include "python/bindings/names.hpp"

namespace takt::python {

/// takt.Problem. It is a copy, and so outlives the launch that it was made from.
struct ShownProblem {
    Problem problem;
    std::int64_t highest_planned = 0;
    std::shared_ptr<Names> names;
    std::string document; ///< in YAML, if it was read from one

    /// Throws unless the bodies are its cars, each once.
    Order order_of(const py::iterable& bodies) const;
};

/// A setting of `rolling`: the one in `policy` if that is `rolling`, and else the default.
double rolling_setting(std::string_view name, const KindSpec& policy = {});

/// The caller's value if it is one that `rolling` would take; without one, the default.
double rolling_argument(const char* name, std::optional<double> given);

} // namespace takt::python
