#pragma once

#include "scenarios/cases/kpi_limits.hpp"
#include "scenarios/cases/scenario_reader.hpp"

namespace takt {

/// One key that `takt tune` varies. Its values are numbered by a coordinate from `least` to `most`.
struct TunedKey {
    enum class Scale { list, whole, number, share, duration };

    Node written; ///< its `key` is the dotted key, and for a list its `items` are the values
    Scale scale = Scale::list;
    double least = 0;
    double most = 0;

    bool discrete() const { return scale == Scale::list || scale == Scale::whole; }

    /// The value at a coordinate, ready for ScenarioReader::single_case().
    Node value_at(double coordinate) const;
};

struct KpiTarget {
    std::size_t kpi = 0;
    double value = 0;
    double observed_cars = 0; ///< over which a real sequence gave the value, so that it has noise; 0 for an exact one
};

/// The `tune` section, checked.
struct Tuning {
    std::vector<TunedKey> keys;
    std::vector<KpiTarget> targets; ///< of `match`; when empty, the goal is below
    bool match_actual = false;      ///< the targets are those of the actual sequence, and are yet to be filled in
    std::string goal;               ///< the KPI or key of `minimise` or `maximise`
    std::optional<std::size_t> goal_kpi;
    std::size_t goal_key = 0; ///< an index into `keys`, when the goal is no KPI
    bool maximise = false;
    std::vector<KpiLimit> limits;
    std::size_t trials = 0;
};

/// Also checks the scenario at the ends of each range and with each listed value. Throws an InputError.
Tuning read_tuning(ScenarioReader& reader);

/// The value of each varied key in the scenario as it stands; none if one has no plain value there. Throws an
/// InputError when that scenario is not valid.
std::optional<std::vector<Node>> untuned_values(ScenarioReader& reader, const Tuning& tuning);

} // namespace takt
