#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/keys/shapes.hpp"
#include "scenarios/text/limits.hpp"

namespace takt {
namespace {

using namespace shapes;

Key tune_keys() {
    const Key range = record({plain(Type::any).named("from", "The least value").needed(),
                              plain(Type::any).named("to", "The greatest value").needed()});
    return record({
        map_of(either(list_of(plain(Type::any), 1, limits::tuned_values), range), 1, limits::tuned_keys)
            .named("vary", "For each dotted key, a list of values or a range")
            .needed(),
        either(choice({"actual"}), map_of(plain(Type::text), 1, limits::tuned_keys))
            .named("match", "For each KPI, the value to reproduce; `actual` takes `in_sequence` and "
                            "`mean_displacement` from the actual sequence"),
        plain(Type::text).named("minimise", "The KPI or key to make small"),
        plain(Type::text).named("maximise", "The KPI or key to make large"),
        map_of(plain(Type::text), 0, limits::tuned_keys).named("subject_to", "For each KPI, a limit such as \"<= 5\""),
        whole(4, limits::trials).named("trials", "The most settings to try; by default 40 for each key"),
    });
}

Key declare_experiment_keys() {
    constexpr int most_targets = 200;
    const Key overrides = map_of(plain(Type::any), 0, limits::variant_keys);
    const Key steps = record({plain(Type::any).named("from", "The first value").needed(),
                              plain(Type::any).named("to", "No value is greater than this").needed(),
                              plain(Type::any).named("step", "From one value to the next").needed()});
    return record({
        map_of(overrides, 0, limits::cases)
            .named("compare", "Variants by name, each some dotted keys; the first is the baseline"),
        map_of(either(list_of(plain(Type::any), 1, limits::cases), steps), 0, limits::swept_keys)
            .named("sweep",
                   "For each dotted key, a list of values or a range; every combination is run for every variant"),
        map_of(plain(Type::text), 0, most_targets)
            .named("targets", "For each KPI, a limit such as \">= 95%\", which the results meet or miss"),
        tune_keys().named("tune", "What `takt tune` searches"),
    });
}

} // namespace

const Key& experiment_keys() {
    static const Key keys = declare_experiment_keys();
    return keys;
}

} // namespace takt
