#include "analysis/store/target_files.hpp"

#include "scenarios/text/json_text.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/array.hpp>

namespace takt {

void add_standings(const CaseRuns& runs, Targets targets, Targets counted, boost::json::object& entry) {
    boost::json::array missed;
    boost::json::array all;
    for (const KpiLimit& target : targets) {
        const Standing standing = standing_of(runs, target, targets);
        const std::string& name = kpis()[target.kpi].name;
        all.push_back({{"kpi", name}, {"limit", target.text()}, {"standing", name_of_standing(standing)}});
        if (is_missed(standing)) {
            missed.emplace_back(name);
        }
    }
    entry["missed_targets"] = std::move(missed);
    if (!targets.empty()) {
        entry["targets"] = std::move(all);
        entry["standing"] = name_of_standing(counted.empty() ? Standing::unknown : standing_of(runs, counted));
    }
}

boost::json::array sizings_json(const Cases& cases, Targets targets) {
    const auto id = [](std::optional<std::size_t> known) { return known ? boost::json::value(*known) : nullptr; };
    boost::json::array all;
    for (const Sizing& sizing : sizings_of(cases, targets)) {
        boost::json::array needs;
        for (const Need& need : sizing.needs) {
            const Case& own = cases[need.enough.value_or(need.swept.back())].definition;
            boost::json::object at;
            for (const Factor& factor : own.factors) {
                if (&factor != &own.factors[sizing.factor]) {
                    at[factor.key] = parse_json(factor.json);
                }
            }
            needs.push_back({{"variant", own.variant},
                             {"at", std::move(at)},
                             {"least", need.enough ? parse_json(own.factors[sizing.factor].json) : nullptr},
                             {"case", id(need.enough)},
                             {"largest", need.swept.back()},
                             {"leanest", need.leanest()},
                             {"narrow", need.narrow},
                             {"lesser", id(need.lesser)},
                             {"fails", id(need.fails)},
                             {"builds_less", need.builds_less}});
        }
        boost::json::array names;
        for (const KpiLimit& limit : sizing.goal) {
            names.emplace_back(kpis()[limit.kpi].name);
        }
        all.push_back({{"key", cases.front().definition.factors[sizing.factor].key},
                       {"by_targets", sizing.by_targets},
                       {"kpis", std::move(names)},
                       {"needs", std::move(needs)}});
    }
    return all;
}

} // namespace takt
