#include "analysis/report/experiment_data.hpp"

#include "analysis/report/key_words.hpp"
#include "analysis/report/rounded.hpp"
#include "analysis/results/figures.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace takt {
namespace {

namespace json = boost::json;

std::string currency_of(const json::array& cases) {
    const json::value* costs = cases.empty() ? nullptr : cases.front().as_object().if_contains("costs");
    return costs != nullptr ? std::string(costs->at("currency").as_string()) : "";
}

json::object kpi_description(const Kpi& kpi, const json::array& cases) {
    constexpr std::array directions = {"lower", "higher", "neither"};
    double largest = 0;
    for (const json::value& each : cases) {
        const json::value& mean = each.at("kpis").at(kpi.name).at("mean");
        largest = mean.is_null() ? largest : std::max(largest, std::abs(mean.to_number<double>()));
    }
    const ShownUnit unit(kpi, largest, currency_of(cases));
    return {{"name", kpi.name},
            {"label", kpi.label},
            {"group", kpi.group},
            {"meaning", kpi.meaning},
            {"better", directions.at(static_cast<std::size_t>(kpi.better))},
            {"headline", kpi.headline || kpi.name == "cost"},
            {"unit", unit.name},
            {"scale", unit.scale},
            {"decimals", unit.decimals}};
}

/// The mean and half the interval.
json::array compact_estimate(const json::value& interval) {
    const json::value& mean = interval.at("mean");
    const json::value& high = interval.at("high");
    return json::array{mean, high.is_null() ? high : rounded(high.to_number<double>() - mean.to_number<double>())};
}

json::array compact_estimates(const json::value& intervals, const std::vector<Kpi>& shown_kpis) {
    json::array estimates;
    for (const Kpi& kpi : shown_kpis) {
        estimates.push_back(compact_estimate(intervals.at(kpi.name)));
    }
    return estimates;
}

/// The name and the `figure` of each item.
json::array compact_shares(const json::value& items, const char* figure) {
    json::array shares;
    for (const json::value& item : items.as_array()) {
        shares.push_back(json::array{item.at("name"), compact_estimate(item.at(figure))});
    }
    return shares;
}

/// A `Loss` for each cause and shop that cost a launch.
json::array compact_losses(const json::object& stored) {
    json::array losses;
    for (const char* list : {"causes", "shop_losses"}) {
        for (const json::value& item : stored.contains(list) ? stored.at(list).as_array() : json::array()) {
            const json::value* supplier = item.as_object().if_contains("supplier");
            if (const json::value& mean = item.at("lost_launches").at("mean");
                mean.is_number() && mean.to_number<double>() > 0) {
                losses.push_back(json::array{item.at("name"), compact_estimate(item.at("lost_launches")),
                                             supplier != nullptr ? *supplier : json::value("")});
            }
        }
    }
    return losses;
}

json::object compact_costs(const json::value& costs) {
    return {{"currency", costs.at("currency")},
            {"perCar", compact_estimate(costs.at("per_car"))},
            {"perYear", compact_estimate(costs.at("per_year"))},
            {"timesAYear", costs.at("times_a_year")},
            {"causes", compact_shares(costs.at("causes"), "amount")}};
}

/// The top-level keys in which a scenario differs from the first; null stands for one that it lacks.
json::object scenario_changes(const json::object& scenario, const json::object& first) {
    json::object changes;
    for (const auto& entry : first) {
        if (!scenario.contains(entry.key())) {
            changes[entry.key()] = nullptr;
        }
    }
    for (const auto& entry : scenario) {
        if (const json::value* old = first.if_contains(entry.key()); old == nullptr || *old != entry.value()) {
            changes[entry.key()] = entry.value();
        }
    }
    return changes;
}

json::object compact_case(const json::object& stored, const json::object& first_scenario,
                          const std::vector<Kpi>& shown_kpis) {
    json::array settings;
    for (const auto& factor : stored.at("factors").as_object()) {
        settings.push_back({{"value", factor.value()}, {"typed", stored.at("factors_as_typed").at(factor.key())}});
    }
    json::object compact{{"variant", stored.at("variant").as_string()},
                         {"settings", std::move(settings)},
                         {"baseline", stored.at("baseline").as_int64()},
                         {"replications", stored.at("replications").as_int64()},
                         {"bottleneck", stored.at("bottleneck")},
                         {"changes", scenario_changes(stored.at("scenario").as_object(), first_scenario)},
                         {"losses", compact_losses(stored)},
                         {"kpis", compact_estimates(stored.at("kpis"), shown_kpis)}};
    if (const json::value* differences = stored.if_contains("versus_baseline")) {
        compact["differences"] = compact_estimates(*differences, shown_kpis);
        compact["real"] = stored.at("real_differences").as_array();
    }
    for (const char* key : {"flattered", "takt_s", "working_s", "forecast", "targets", "standing"}) {
        if (const json::value* value = stored.if_contains(key)) {
            compact[key] = *value;
        }
    }
    if (const json::value* rules = stored.if_contains("rules")) {
        compact["rules"] = compact_shares(*rules, "violations");
    }
    if (const json::value* costs = stored.if_contains("costs")) {
        compact["costs"] = compact_costs(*costs);
    }
    return compact;
}

/// Release 1.0 stored no decision, and its answer went by violations alone.
bool ranked_by_violations_alone(const json::object& summary) {
    const json::array& points = summary.at("comparisons").as_array();
    return !points.empty() && !points.front().as_object().contains("recommended") &&
           summary.at("cases").as_array().size() > points.size();
}

void add_decision(const json::object& summary, json::object& data) {
    if (const json::value* decision = summary.if_contains("decision")) {
        json::object& copy = (data["decision"] = *decision).as_object();
        if (copy.contains("saving")) {
            copy["saving"] = compact_estimate(decision->at("saving"));
        }
    } else if (ranked_by_violations_alone(summary) && summary.at("comparisons").as_array().size() == 1) {
        const std::int64_t best = summary.at("comparisons").at(0).at("best").as_int64();
        data["decision"] = {
            {"case", best},
            {"against", best == 0 ? 1 : 0},
            {"by", "violations_per_100"},
            {"real_differences", summary.at("cases").at(std::max<std::int64_t>(best, 1)).at("real_differences")}};
    }
    json::array& recommended = data["recommended"].emplace_array();
    for (const json::value& point : summary.at("comparisons").as_array()) {
        if (const json::value* id = point.as_object().if_contains("recommended"); id != nullptr && !id->is_null()) {
            recommended.push_back(*id);
        }
    }
}

/// Results stored before there were findings lack some of what the page reads.
void complete_older(const json::array& cases, json::object& data) {
    const bool priced = cases.front().as_object().contains("costs");
    data["leading_figure"] = data.contains("decision") ? data["decision"].at("by")
                                                       : json::value(priced ? "cost_per_year" : "throughput_per_hour");
    if (json::value* decision = data.if_contains("decision")) {
        std::array<json::array, 2> changed; // for the worse, for the better
        for (const json::value& name : decision->at("real_differences").as_array()) {
            const auto mean = [&](const char* which) {
                return cases.at(decision->at(which).as_int64())
                    .at("kpis")
                    .at(name.as_string())
                    .at("mean")
                    .to_number<double>();
            };
            const bool rises = mean("case") > mean("against");
            changed[rises == (kpis()[kpi_index(name.as_string())].better == Kpi::Better::higher) ? 1 : 0].push_back(
                name);
        }
        decision->as_object().insert({{"worse", changed[0]},
                                      {"better", changed[1]},
                                      {"urged", true},
                                      {"against_today", !decision->as_object().contains("stays") ||
                                                            decision->at("stays") == json::value(false)}});
    }
    if (json::value* tune = data.if_contains("tune")) {
        json::array words; // of "minimise wip, with launched >= 9"
        for (std::string_view goal = tune->at("goal").as_string(); !goal.empty();) {
            std::string_view word = take_until(goal, ' ');
            words.emplace_back(take_until(word, ','));
        }
        tune->as_object().insert(
            {{"objective", words.at(0) == "match" ? json::value("") : words.at(1)}, {"kpis", words}});
    }
}

} // namespace

std::vector<Kpi> kpis_to_show(const json::array& cases) {
    const bool priced =
        std::ranges::any_of(cases, [](const json::value& each) { return each.as_object().contains("costs"); });
    std::vector<Kpi> shown = kpis();
    for (const auto& stored : cases.at(0).at("kpis").as_object()) {
        if (const std::string name(stored.key()); std::ranges::count(shown, name, &Kpi::name) == 0) {
            shown.push_back(own_kpi(name));
        }
    }
    std::erase_if(shown, [&](const Kpi& kpi) {
        return !cases.at(0).at("kpis").as_object().contains(kpi.name) || (kpi.name == "cost" && !priced);
    });
    return shown;
}

json::array warnings_and_failures(const json::object& summary) {
    json::array warnings = summary.at("warnings").as_array();
    if (const json::array& failures = summary.at("failures").as_array();
        !failures.empty() && !summary.contains("tune")) {
        warnings.emplace(warnings.begin(),
                         fmt::format("{} of the runs failed, and the figures leave them out. The first failure: {}",
                                     failures.size(), failures.front().at("message").as_string().c_str()));
    }
    if (ranked_by_violations_alone(summary)) {
        warnings.emplace(warnings.begin(),
                         "This answer is from release 1.0, which ranked variants by their violations alone. Check "
                         "the output and the longest delay before you follow it, or run the scenario again");
    }
    return warnings;
}

json::object experiment_data(const json::object& summary) {
    const json::array& cases = summary.at("cases").as_array();
    const json::object& scenario = cases.at(0).at("scenario").as_object();
    json::object data{{"warnings", warnings_and_failures(summary)},
                      {"scenario", scenario},
                      {"keys", json::array()},
                      {"kpis", json::array()},
                      {"cases", json::array()}};
    for (const char* key : {"kind", "name", "version", "command", "answer"}) {
        data[key] = summary.at(key);
    }
    for (const char* key : {"commit", "inputs", "tune", "actual", "forecast", "leading_figure", "enough"}) {
        if (const json::value* part = summary.if_contains(key)) {
            data[key] = *part;
        }
    }
    for (const auto& factor : cases.front().at("factors").as_object()) {
        data["keys"].as_array().emplace_back(factor.key());
    }
    add_decision(summary, data);
    if (!summary.contains("findings")) {
        complete_older(cases, data);
    }
    data["words"] = key_words(cases);
    const std::vector<Kpi> shown_kpis = kpis_to_show(cases);
    for (const Kpi& kpi : shown_kpis) {
        data["kpis"].as_array().push_back(kpi_description(kpi, cases));
    }
    if (json::value* actual = data.if_contains("actual")) {
        json::array described;
        for (const Kpi& kpi : kpis()) {
            if (!kpi.of_sequence && actual->at("kpis").as_object().contains(kpi.name)) {
                described.push_back(kpi_description(kpi, {}));
            }
        }
        actual->as_object()["clock_kpis"] = std::move(described);
    }
    for (const json::value& each : cases) {
        data["cases"].as_array().push_back(compact_case(each.as_object(), scenario, shown_kpis));
    }
    return data;
}

} // namespace takt
