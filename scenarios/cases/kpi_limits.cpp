#include "scenarios/cases/kpi_limits.hpp"

#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {

bool KpiLimit::holds(double figure) const {
    constexpr double rounding = 1e-12; // a mean of runs that each lie on the limit lies on it too
    if (std::abs(figure - value) <= rounding * std::abs(value)) {
        return !strict;
    }
    return upper ? figure < value : figure > value;
}

bool KpiLimit::misses(double figure) const {
    return !std::isnan(figure) && !holds(figure);
}

std::string KpiLimit::text() const {
    return fmt::format("{}{} {}", upper ? "<" : ">", strict ? "" : "=", typed_kpi_value(kpi, value));
}

double read_kpi_value(const Setting& setting, std::string_view text) {
    if (const auto names = kpi_names(); std::ranges::count(names, setting.name()) == 0) {
        setting.refuse("is not a KPI", suggest(setting.name(), names));
    }
    const std::string& unit = kpis()[kpi_index(setting.name())].unit;
    try {
        return unit == "share" ? parse_share(text) : unit == "s" ? parse_duration(text) : parse_number(text);
    } catch (const InputError& error) {
        setting.refuse("is wrong: " + error.mistakes().front().cause, error.mistakes().front().fix);
    }
}

std::string typed_kpi_value(std::size_t kpi, double value) {
    const std::string& unit = kpis()[kpi].unit;
    if (unit == "s" && parse_duration(format_duration(value)) == value) {
        return format_duration(value);
    }
    return unit == "share" ? fmt::format("{:.8g}%", 100 * value) : fmt::to_string(value);
}

KpiLimit read_limit(const Setting& setting) {
    const std::string typed = setting.text();
    std::string_view text = trimmed(typed);
    const bool upper = text.starts_with("<") || text.starts_with("≤");
    const bool strict =
        !take_prefix(text, "<=") && !take_prefix(text, ">=") && !take_prefix(text, "≤") && !take_prefix(text, "≥");
    if (strict && !take_prefix(text, "<") && !take_prefix(text, ">")) {
        setting.refuse("is not a limit", R"(Write it like "<= 5" or ">= 58", with the quotes)");
    }
    const double value = read_kpi_value(setting, trimmed(text));
    return {kpi_index(setting.name()), value, upper, strict};
}

std::vector<KpiLimit> read_targets(const Node& experiment) {
    Mistakes mistakes;
    const boost::json::value checked = check_keys(experiment_keys(), experiment, "", mistakes).value();
    const Setting root(checked, experiment);
    const std::vector<std::string> counted = kpi_names();
    std::vector<std::string> own = log_kpi_names(); // a run passes their targets over, as one scenario serves for both
    std::erase_if(own, [&](const std::string& name) { return std::ranges::count(counted, name) > 0; });
    own.insert(own.begin(), counted.begin() + std::ssize(built_in_kpis()), counted.end());
    const OwnKpis with_those_of_logs(own);
    std::vector<KpiLimit> targets;
    for (const Setting& target : root.has("targets") ? root["targets"].items() : std::vector<Setting>()) {
        mistakes.collect([&] { targets.push_back(read_limit(target)); });
    }
    mistakes.throw_if_any();
    std::erase_if(targets, [&](const KpiLimit& target) { return target.kpi >= counted.size(); });
    return targets;
}

std::vector<std::string> missed_targets(std::span<const KpiLimit> targets, std::span<const double> values) {
    std::vector<std::string> names;
    for (const KpiLimit& target : targets) {
        if (target.kpi < values.size() && target.misses(values[target.kpi])) {
            names.push_back(kpis()[target.kpi].name);
        }
    }
    return names;
}

} // namespace takt
