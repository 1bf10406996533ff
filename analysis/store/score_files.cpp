#include "analysis/store/score_files.hpp"

#include "analysis/runs/rule_rows.hpp"
#include "analysis/store/review_json.hpp"
#include "analysis/system/output_file.hpp"
#include "scenarios/tables/csv_writer.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/quantities.hpp"
#include "sim/kpis/kpis.hpp"
#include "solver/rules/at_most_in.hpp"

#include <boost/json/value_from.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace takt {
namespace {

namespace json = boost::json;

/// Empty unless a review knows its date and its time of day.
std::string scan_time(const SequenceScore& score, const LaunchedCar& car) {
    return score.review && score.dated && score.timed ? format_iso_time(0, score.review->clock_s(car.time_s.value()))
                                                      : "";
}

json::object known_kpis_json(const std::vector<double>& values) {
    json::object known;
    for (std::size_t kpi = 0; kpi < values.size(); ++kpi) {
        if (!std::isnan(values[kpi])) {
            known[kpis()[kpi].name] = values[kpi];
        }
    }
    return known;
}

json::array scored_options_json(const SequenceScore& score, const std::vector<OptionSpec>& options) {
    json::array all;
    for (std::size_t option = 0; option < options.size(); ++option) {
        const auto has_it = [&](const LaunchedCar& car) { return carries(car.options, option); };
        const auto own = std::ranges::find(score.rules, options[option].name, &RuleReport::name);
        all.push_back({{"option", options[option].name},
                       {"rule", options[option].rule == no_ratio ? "" : format_ratio(options[option].rule)},
                       {"cars", std::ranges::count_if(score.cars, has_it)},
                       {"in_sequence", in_sequence_among(score.cars, has_it)},
                       {"in_sequence_of_others", in_sequence_among(score.cars, std::not_fn(has_it))},
                       {"violations", own != score.rules.end() ? static_cast<double>(own->violations) : 0.0},
                       {"overload_s", score.tally.overload[option]}});
    }
    return all;
}

/// Of many places, only the first stand here.
json::array scored_rules_json(const SequenceScore& score) {
    constexpr std::size_t most_places = 1000;
    json::array all;
    for (const RuleReport& rule : score.rules) {
        const auto places = std::span(rule.places).first(std::min(rule.places.size(), most_places));
        all.push_back({{"name", rule.name},
                       {"limit", rule.wording},
                       {"hard", rule.hard},
                       {"weight", rule.weight},
                       {"violations", rule.violations},
                       {"where", list_places(rule.places)},
                       {"places", json::array(places.begin(), places.end())}});
    }
    return all;
}

/// The cars in a row among which rules are broken at the most places, for the page to draw.
json::object worst_stretch_json(const SequenceScore& score) {
    constexpr std::int64_t most_cars = 64;
    constexpr std::int64_t lead_in = 8; // cars before the first place
    std::vector<std::int64_t> places;
    for (const RuleReport& rule : score.rules) {
        places.insert(places.end(), rule.places.begin(), rule.places.end());
    }
    std::ranges::sort(places);
    const auto places_from = [&](std::int64_t place) {
        return std::ranges::lower_bound(places, place + most_cars - lead_in) - std::ranges::lower_bound(places, place);
    };
    const std::int64_t worst = places.empty() ? 0 : std::ranges::max(places, {}, places_from);
    const std::int64_t last =
        std::min<std::int64_t>(std::ssize(score.cars), std::max(most_cars, worst - lead_in + most_cars - 1));
    RuleCounter counter = score.before_first;
    const RuleRows rows(counter.rules());
    json::array cars;
    json::array breaches;
    for (const LaunchedCar& car : std::span(score.cars).first(last)) {
        const json::array own = rows.breaches(counter, car.options, car.position);
        if (car.position > last - most_cars) {
            cars.push_back(json::array{car.id, car.planned, car.position, rows.naming(car.options)});
            breaches.insert(breaches.end(), own.begin(), own.end());
        }
    }
    return {{"rules", rows.heads()}, {"cars", std::move(cars)}, {"breaches", std::move(breaches)}};
}

json::array latest_cars_json(const SequenceScore& score, const OrderBook& book) {
    constexpr std::size_t most = 20;
    json::array all;
    for (const LaunchedCar& car : score.latest(most)) {
        json::array options;
        for (std::size_t option = 0; option < book.options.size(); ++option) {
            if (carries(car.options, option)) {
                options.emplace_back(book.options[option].name);
            }
        }
        all.push_back({{"id", car.id},
                       {"day", book.days[car.book_day].name},
                       {"planned", car.planned},
                       {"position", car.position},
                       {"delay", car.delay()},
                       {"options", std::move(options)},
                       {"delay_s", score.delay_seconds(car)}});
        if (const std::string time = scan_time(score, car); !time.empty()) {
            all.back().as_object()["time"] = time;
        }
    }
    return all;
}

} // namespace

json::object score_json(const SequenceScore& score, const Scenario& scenario) {
    json::array days;
    for (const ScoredDay& day : score.days) {
        json::object row{{"day", day.name}};
        for (const auto& entry : known_kpis_json(day.kpis)) {
            row[entry.key()] = entry.value();
        }
        days.push_back(std::move(row));
    }
    json::object all{{"file", score.file},
                     {"kpis", known_kpis_json(score.kpis)},
                     {"delays", json::value_from(score.tally.delays)},
                     {"days_are", score.dated ? "launched" : "planned"},
                     {"days", std::move(days)},
                     {"options", scored_options_json(score, scenario.plant.options)},
                     {"rules", scored_rules_json(score)},
                     {"worst_stretch", worst_stretch_json(score)},
                     {"latest", latest_cars_json(score, *scenario.orders->book)}};
    for (auto& part : score.review ? review_json(score, *scenario.orders->book) : json::object()) {
        all[part.key()] = std::move(part.value());
    }
    return all;
}

void write_scored_cars(const std::filesystem::path& file, const SequenceScore& score, const OrderBook& book) {
    OutputFile csv(file);
    csv.write("id,day,planned,position,delay,in_sequence\n");
    for (const LaunchedCar& car : score.cars) {
        csv.write(fmt::format("{},{},{},{},{},{:d}\n", csv_text(car.id), csv_text(book.days[car.book_day].name),
                              car.planned, car.position, car.delay(), car.in_sequence));
    }
    csv.commit();
}

} // namespace takt
