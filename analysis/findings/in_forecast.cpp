#include "analysis/findings/findings.hpp"
#include "sim/supply/run_logs.hpp"

#include <utility>

namespace takt {
namespace {

namespace json = boost::json;

/// A range is left out where the clock would show one minute.
json::object figures_of(const Prospect& prospect) {
    const Band when = prospect.when.value();
    const bool spreads = when.high - when.low >= 60;
    return {{"chance", only_if(prospect.chance < 1, prospect.chance)},
            {"at", when.median},
            {"low", only_if(spreads, when.low)},
            {"high", only_if(spreads, when.high)}};
}

void find_prospects(const Prospects& prospects, const CaseRuns& runs, std::size_t id, bool named, Findings& found) {
    constexpr std::size_t most_parts = 3;
    const auto short_parts =
        std::ranges::count_if(prospects.parts, [](const auto& part) { return part.runs_out.when.has_value(); });
    const double until = to_seconds(prospects.times.back());
    if (prospects.line_stops.when) {
        json::object figures = figures_of(prospects.line_stops);
        const double first_s = prospects.stop_length->median;
        const double all_s = runs["lost_launches"] * runs.definition.scenario.plant.shops[assembly_shop].takt();
        figures.insert(
            {{"minutes", first_s / 60}, {"in_all", only_if(all_s > 1.1 * first_s + 60, all_s / 60)}, {"named", named}});
        found.add("line_stops", {id}, std::move(figures));
    } else {
        found.add("line_runs", {id}, {{"until", until}, {"named", named}});
    }
    for (const PartProspect& part : std::span(prospects.parts).first(std::min<std::size_t>(most_parts, short_parts))) {
        json::object figures = figures_of(part.runs_out);
        figures.insert({{"part", part.name}, {"already", part.runs_out.when->high <= to_seconds(prospects.times[0])}});
        found.add("runs_out", {id}, std::move(figures));
    }
    if (!prospects.parts.empty() && (short_parts == 0 || std::cmp_greater(short_parts, most_parts))) {
        found.add("other_parts", {id}, {{"more", only_if(short_parts > 0, short_parts - most_parts)}});
    }
    const Band launches = prospects.launches.back();
    const bool spreads = launches.high > launches.low;
    found.add("launches", {id},
              {{"until", until},
               {"cars", launches.median},
               {"low", only_if(spreads, launches.low)},
               {"high", only_if(spreads, launches.high)}});
}

void find_hindsight(const Scenario& scenario, const Prospects& prospects, std::size_t id, Findings& found) {
    const Hindsight seen = hindsight_of(scenario, prospects);
    if (seen.launches.size() < 2) {
        return;
    }
    const std::size_t last = seen.launches.size() - 1;
    const std::size_t first_miss = seen.outside.empty() ? 0 : seen.outside.front();
    found.add("hindsight", {id},
              {{"until", to_seconds(prospects.times[last])},
               {"cars", seen.launches[last]},
               {"expected", prospects.launches[last].median},
               {"within", seen.outside.empty()},
               {"left", to_seconds(prospects.times[first_miss])},
               {"outside", static_cast<double>(seen.outside.size()) / static_cast<double>(last)}});
}

void find_doubts(const Scenario& scenario, const ForecastOutcome& forecast, Findings& found) {
    if (!forecast.list.failure.empty()) {
        found.add("no_list", {forecast.listed}, {{"why", forecast.list.failure}});
    }
    if (forecast.list.orders_end) {
        found.add("orders_end", {forecast.listed}, {{"at", to_seconds(*forecast.list.orders_end)}});
    }
    json::array uncounted;
    for (const PartSpec& part : scenario.plant.parts) {
        if (part.stock && !part.on_hand) {
            uncounted.emplace_back(part.name);
        }
    }
    if (!uncounted.empty()) {
        const auto count = uncounted.size();
        uncounted.resize(std::min<std::size_t>(count, 3));
        found.add("full_stock", {}, {{"parts", uncounted}, {"more", only_if(count > 3, count - 3)}});
    }
    for (const KindSpec& disruption : scenario.plant.disruptions) {
        const auto log = log_of(disruption);
        const auto to_come = [&](const LoggedBlock& row) {
            return row.from > scenario.warmup && row.from < scenario.horizon;
        };
        if (const auto rows =
                log && !disruption.settings.find(resample) ? std::ranges::count_if(log->rows, to_come) : 0) {
            found.add("later_rows", {}, {{"file", log->file}, {"rows", rows}});
        }
    }
}

} // namespace

void find_in_forecast(const Outcome& outcome, Findings& found) {
    const ForecastOutcome& forecast = *outcome.forecast;
    const std::size_t listed = forecast.listed;
    const Scenario& scenario = outcome.cases[listed].definition.scenario;
    const std::size_t today = forecast.today;
    if (forecast.cases[listed].launches.empty() || forecast.cases[today].launches.empty()) {
        found.add("no_answer");
        return;
    }
    if (outcome.choice) {
        find_verdict(outcome, found);
    }
    find_prospects(forecast.cases[today], outcome.cases[today], today, outcome.cases.size() > 1, found);
    if (listed != today) {
        const Prospects& better = forecast.cases[listed];
        json::object figures = better.line_stops.when ? figures_of(better.line_stops) : json::object();
        figures.insert({{"minutes", better.stop_length ? json::value(better.stop_length->median / 60) : nullptr},
                        {"cars", better.launches.back().median}});
        found.add("otherwise", {listed}, std::move(figures));
    }
    find_in_targets(outcome, listed, found);
    find_hindsight(outcome.cases[today].definition.scenario, forecast.cases[today], today, found);
    find_doubts(scenario, forecast, found);
}

} // namespace takt
