#include "analysis/results/targets.hpp"

#include "analysis/results/output.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace takt {
namespace {

/// No other run could make up for one that misses such a limit, as with `<= 0` cars or `>= 100%`.
bool is_at_the_end_of_its_scale(const KpiLimit& limit) {
    const std::string& unit = kpis()[limit.kpi].unit;
    return limit.upper ? limit.value == 0 && !unit.empty() && unit != "money" : limit.value == 1 && unit == "share";
}

bool guards_output(const KpiLimit& limit) {
    return is_among(kpis()[limit.kpi].name, "launched completed throughput_per_hour lost_launches");
}

std::optional<double> number_of_factor(const Factor& factor) {
    const boost::json::value value = parse_json(factor.json);
    return value.is_number() ? std::optional(value.to_number<double>()) : std::nullopt;
}

/// The cases that differ in one key alone, each set in the order of that key. Those in which it is no number are left
/// out.
std::vector<CaseIds> lines_along(const Cases& cases, std::size_t factor) {
    using Place = std::pair<std::vector<std::pair<double, std::string>>, std::size_t>;
    std::map<Place, std::map<double, std::size_t>> lines;
    for (const std::size_t id : all_ids(cases)) {
        const Case& own = cases[id].definition;
        Place place{{}, id - own.baseline};
        for (const Factor& other : own.factors) {
            if (&other != &own.factors[factor]) {
                place.first.emplace_back(number_of_factor(other).value_or(HUGE_VAL), other.json);
            }
        }
        if (const auto value = number_of_factor(own.factors[factor])) {
            lines[place].emplace(*value, id);
        }
    }
    std::vector<CaseIds> all;
    for (const auto& [place, line] : lines) {
        std::ranges::transform(line, std::back_inserter(all.emplace_back()),
                               [](const auto& point) { return point.second; });
    }
    return all;
}

Need need_along(const Cases& cases, const CaseIds& swept, Targets goal) {
    const auto standing = [&](std::size_t id) { return standing_of(cases[id], goal); };
    const auto enough = [&](std::size_t id) { return is_met(standing(id)); };
    Need need{.swept = swept};
    const auto last = std::find_if(swept.rbegin(), swept.rend(), enough);
    if (last == swept.rend()) {
        need.narrow = std::ranges::any_of(swept, is_narrow, standing);
        return need;
    }
    const auto below = std::find_if_not(last, swept.rend(), enough);
    const std::size_t least = *below.base();
    need.enough = least;
    if (const std::size_t first = *std::ranges::find_if(swept, enough); first != least) {
        need.lesser = first;
    }
    if (last != swept.rbegin()) {
        need.fails = *last.base();
    }
    need.narrow = is_narrow(standing(least)) || (below != swept.rend() && is_narrow(standing(*below)));
    const auto allows_a_loss = [](const KpiLimit& limit) {
        return guards_output(limit) && !is_at_the_end_of_its_scale(limit);
    };
    need.builds_less =
        std::ranges::none_of(goal, allows_a_loss) && shortfall(cases[least], cases[swept.back()]) == Shortfall::real;
    return need;
}

} // namespace

const char* name_of_standing(Standing standing) {
    constexpr std::array names = {"met", "narrowly met", "unknown", "flattered", "narrowly missed", "missed"};
    return names.at(static_cast<std::size_t>(standing));
}

bool lies_within_noise(const KpiLimit& limit, const Estimate& mean) {
    return std::abs(mean.mean - limit.value) < mean.half_width() && !is_at_the_end_of_its_scale(limit);
}

Standing standing_of(const CaseRuns& runs, const KpiLimit& target, Targets targets) {
    const Estimate mean = runs.mean(target.kpi);
    const bool narrow = lies_within_noise(target, mean);
    const bool unpriced = kpis()[target.kpi].unit == "money" && !runs.definition.scenario.costs;
    if (std::isnan(mean.mean) || unpriced) {
        return Standing::unknown;
    }
    if (target.misses(mean.mean)) {
        return narrow ? Standing::narrowly_missed : Standing::missed;
    }
    if (!runs.complete()) {
        return Standing::unknown;
    }
    if (std::ranges::count(flattered_kpis(runs), target.kpi) > 0 && std::ranges::none_of(targets, guards_output)) {
        return Standing::flattered;
    }
    return narrow ? Standing::narrowly_met : Standing::met;
}

Standing standing_of(const CaseRuns& runs, Targets targets) {
    Standing worst = Standing::met;
    for (const KpiLimit& target : targets) {
        worst = std::max(worst, standing_of(runs, target, targets));
    }
    return worst;
}

std::vector<KpiLimit> counted_targets(const Cases& cases, Targets targets) {
    std::vector<KpiLimit> counted;
    std::ranges::copy_if(targets, std::back_inserter(counted), [&](const KpiLimit& target) {
        return std::ranges::any_of(
            cases, [&](const CaseRuns& runs) { return standing_of(runs, target, targets) != Standing::unknown; });
    });
    return counted;
}

std::vector<Sizing> sizings_of(const Cases& cases, Targets targets) {
    Sizing blank{.goal = counted_targets(cases, targets)};
    blank.by_targets = !blank.goal.empty();
    if (!blank.by_targets) {
        blank.goal = {{.kpi = kpi_index("lost_launches")}};
    }
    const bool can_block = std::ranges::any_of(cases, [](const CaseRuns& runs) {
        return !runs.definition.scenario.plant.disruptions.empty() || runs.definition.scenario.plant.has_stock();
    });
    const std::vector<Factor>& factors = cases.front().definition.factors;
    std::vector<Sizing> all;
    for (; (blank.by_targets || can_block) && blank.factor < factors.size(); ++blank.factor) {
        const auto lines =
            factors[blank.factor].role == Role::holding ? lines_along(cases, blank.factor) : std::vector<CaseIds>();
        if (!lines.empty() && lines.front().size() > 1) {
            std::ranges::transform(lines, std::back_inserter(all.emplace_back(blank).needs),
                                   [&](const CaseIds& line) { return need_along(cases, line, blank.goal); });
        }
    }
    return all;
}

} // namespace takt
