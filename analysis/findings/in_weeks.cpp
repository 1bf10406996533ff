#include "analysis/findings/in_weeks.hpp"

#include "analysis/findings/findings.hpp"
#include "analysis/score/review.hpp"
#include "scenarios/text/dates.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/value_from.hpp>

#include <cmath>

namespace takt {
namespace {

namespace json = boost::json;

/// "Tue 2026-03-03 09:14"
std::string spoken_moment(double clock_s) {
    const double minute = 60 * std::floor(clock_s / 60);
    const auto day = static_cast<int>(std::floor(minute / to_seconds(one_day)));
    std::string weekday(weekday_names.at(day - monday_of(day)));
    weekday[0] = static_cast<char>(std::toupper(weekday[0]));
    return weekday + " " + format_moment(0, minute);
}

json::array against_targets(std::span<const KpiLimit> targets, const std::vector<double>& values) {
    json::array all;
    for (const KpiLimit& target : targets) {
        all.push_back({{"kpi", kpis()[target.kpi].name},
                       {"mean", values[target.kpi]},
                       {"limit", target.value},
                       {"asked", target.text()}});
    }
    return all;
}

double share_in_sequence(std::span<const Period> periods) {
    double cars = 0;
    double kept = 0;
    for (const Period& period : periods) {
        cars += period["launched"];
        kept += period["launched"] > 0 ? period["launched"] * period["in_sequence"] : 0;
    }
    return kept / cars;
}

void find_last_week(const Review& review, Findings& found) {
    const Period& week = review.weeks[review.last_week];
    const auto earlier = std::span(review.weeks).first(review.last_week);
    const bool is_judged = !week.missed.empty() || !week.met.empty();
    if (!is_judged && review.weeks.size() == 1) {
        return; // the sentence on the whole log says it
    }
    const json::object figures{{"week", format_week(week.span.day)},
                               {"partial", week.partial},
                               {"cars", week["launched"]},
                               {"in_sequence", week["in_sequence"]},
                               {"missed", against_targets(week.missed, week.kpis)},
                               {"met", against_targets(week.met, week.kpis)}};
    found.add("last_week", {0}, figures);
    if (!week.missed.empty() && !week.met.empty()) {
        found.add("also_met", {0}, {{"met", figures.at("met")}});
    }
    if (!earlier.empty()) {
        const auto missing = std::ranges::count_if(earlier, [](const Period& each) { return !each.missed.empty(); });
        found.add("weeks_before", {0},
                  {{"cars", week["launched"]},
                   {"in_sequence", week["in_sequence"]},
                   {"previous", format_week(earlier.back().span.day)},
                   {"before", earlier.back()["in_sequence"]},
                   {"weeks", only_if(earlier.size() > 1, earlier.size())},
                   {"usual", share_in_sequence(earlier)},
                   {"missing", only_if(missing > 0, missing)}});
    }
    if (const Period& begun = review.weeks.back(); &begun != &week) {
        found.add("week_begun", {0},
                  {{"week", format_week(begun.span.day)},
                   {"cars", begun["launched"]},
                   {"in_sequence", begun["in_sequence"]}});
    }
}

/// A log with no dates has no weeks, so its targets are for all of it.
void find_unjudged_targets(const SequenceScore& score, Findings& found) {
    const Review& review = *score.review;
    std::array<std::vector<KpiLimit>, 2> whole_log; // missed, met
    std::array<json::array, 2> unjudged;            // not in the log, not in a part of a week
    for (const KpiLimit& target : review.targets) {
        const auto has_it = [&](const auto& some) { return std::ranges::count(some, target.kpi, &KpiLimit::kpi) > 0; };
        if (std::isnan(score.kpis[target.kpi])) {
            unjudged[0].emplace_back(kpis()[target.kpi].name);
        } else if (review.weeks.empty()) {
            whole_log.at(target.holds(score.kpis[target.kpi]) ? 1 : 0).push_back(target);
        } else if (const Period& week = review.weeks[review.last_week];
                   week.partial && !has_it(week.met) && !has_it(week.missed)) {
            unjudged[1].emplace_back(kpis()[target.kpi].name);
        }
    }
    if (!whole_log[0].empty() || !whole_log[1].empty()) {
        found.add("log_targets", {0},
                  {{"missed", against_targets(whole_log[0], score.kpis)},
                   {"met", against_targets(whole_log[1], score.kpis)}});
    }
    if (!unjudged[0].empty()) {
        found.add("not_in_log", {}, {{"kpis", unjudged[0]}});
    }
    if (!unjudged[1].empty()) {
        found.add("not_in_part", {0}, {{"kpis", unjudged[1]}});
    }
}

/// A shift of a few cars, as at either end of a log, says little.
void find_worst_shift(const SequenceScore& score, Findings& found) {
    const Review& review = *score.review;
    std::vector<const Period*> full;
    for (const Period& shift : review.shifts) {
        if (shift["launched"] >= score["launched"] / static_cast<double>(4 * review.shifts.size())) {
            full.push_back(&shift);
        }
    }
    const auto share = [](const Period* shift) { return (*shift)["in_sequence"]; };
    const Period* of_log = full.size() > 1 ? std::ranges::min(full, {}, share) : nullptr;
    if (of_log == nullptr || share(of_log) == 1) {
        return;
    }
    const int monday = review.weeks[review.last_week].span.day;
    std::erase_if(full, [&](const Period* shift) { return monday_of(shift->span.day) != monday || share(shift) == 1; });
    const Period* of_week = full.empty() ? of_log : std::ranges::min(full, {}, share);
    for (const Period* shift : share(of_week) == share(of_log) ? std::vector{of_week} : std::vector{of_week, of_log}) {
        const bool is_of_week = shift == of_week && !full.empty() && review.weeks.size() > 1;
        found.add("worst_shift", {0},
                  {{"week", only_if(is_of_week, json::value(format_week(monday)))},
                   {"began", spoken_moment(review.plant.clock_s(shift->span.from))},
                   {"from", format_iso_time(0, review.plant.clock_s(shift->span.from))},
                   {"cars", (*shift)["launched"]},
                   {"in_sequence", share(shift)}});
    }
}

void find_longest_stops(const Review& review, Findings& found) {
    const Stops& stops = review.stops.value();
    std::vector<Stop> of_week = stops.all;
    std::erase_if(of_week, [&](const Stop& stop) { return review.week_at(stop.from) != review.last_week; });
    const auto add = [&](const std::vector<Stop>& some, bool is_week) {
        json::object figures{
            {"week", only_if(is_week, json::value(format_week(review.weeks[review.last_week].span.day)))},
            {"shortest", to_seconds(stops.shortest)}};
        if (!some.empty()) {
            const Stop longest = std::ranges::max(some, {}, &Stop::idle);
            double lost = 0;
            std::ranges::for_each(some, [&](const Stop& stop) { lost += review.lost_in(stop); });
            figures.insert({{"stops", some.size()},
                            {"lost", lost},
                            {"began", spoken_moment(review.plant.clock_s(longest.from))},
                            {"length", 60 * std::round(to_seconds(longest.idle) / 60)},
                            {"its_lost", review.lost_in(longest)}});
        }
        found.add("stops", {0}, figures);
    };
    if (review.weeks.size() > 1 && !stops.all.empty()) {
        add(of_week, true);
    }
    if (review.weeks.size() == 1 || stops.all.empty() || of_week.size() < stops.all.size()) {
        add(stops.all, false);
    }
    if (stops.pauses > 0 || (!review.knows_losses && !stops.all.empty())) {
        found.add("losses_unknown", {0},
                  {{"pauses", only_if(stops.pauses > 0, stops.pauses)}, {"no_cycle", !review.plant.cycle}});
    }
}

/// Signs that the calendar is not the one that the plant kept.
void find_calendar_doubts(const SequenceScore& score, Findings& found) {
    constexpr std::int64_t one_in = 50;
    const Review& review = *score.review;
    if (one_in * review.scans_outside > std::ssize(score.cars)) {
        found.add("outside_shifts", {}, {{"scans", review.scans_outside}});
    }
    const auto is_empty = [](const Period& shift) { return shift["launched"] == 0 && shift.unordered == 0; };
    if (const auto first = std::ranges::find_if(review.shifts, is_empty); first != review.shifts.end()) {
        found.add("empty_shifts", {},
                  {{"shifts", std::ranges::count_if(review.shifts, is_empty)},
                   {"began", spoken_moment(review.plant.clock_s(first->span.from))}});
    }
    if (const std::optional<Time> daily = review.stops->daily) {
        const std::string moment = format_moment(0, to_seconds(*daily));
        found.add("daily_stop", {}, {{"at", moment.substr(moment.find(' ') + 1)}});
    }
    const auto passes_midnight = [&](const LaunchedCar& one, const LaunchedCar& next) {
        const Time from = review.time_of(one.time_s.value());
        const Time until = review.time_of(next.time_s.value());
        return from / one_day != until / one_day && until - from < review.stops->shortest;
    };
    if (!review.plant.has_shifts && review.plant.day_starts == 0 &&
        std::ranges::adjacent_find(score.cars, passes_midnight) != score.cars.end()) {
        found.add("night_shift");
    }
    if (const std::optional<int> day = review.stops->clocks_changed) {
        found.add("clocks_changed", {}, {{"day", format_date(*day)}});
    }
}

void find_missing_cars(const SequenceScore& score, Findings& found) {
    constexpr std::size_t most_named = 5;
    const Review& review = *score.review;
    const std::vector<MissingCar>& passed = review.missing.passed;
    json::array cars;
    for (const MissingCar& car : std::span(passed).first(std::min(passed.size(), most_named))) {
        cars.push_back({{"id", car.id}, {"due", review.stops ? spoken_moment(review.clock_s(car.due_s.value())) : ""}});
    }
    if (!passed.empty()) {
        found.add("missing_cars", {0},
                  {{"count", passed.size()}, {"more", passed.size() > most_named}, {"cars", cars}});
    }
    if (review.missing.not_reached > 0) {
        found.add("not_reached", {0}, {{"count", review.missing.not_reached}});
    }
}

} // namespace

void find_in_weeks(const SequenceScore& score, Findings& found) {
    const Review& review = *score.review;
    if (!review.weeks.empty()) {
        find_last_week(review, found);
    }
    find_unjudged_targets(score, found);
}

void find_on_the_line(const SequenceScore& score, Findings& found) {
    const Review& review = *score.review;
    if (review.stops) {
        find_worst_shift(score, found);
        find_longest_stops(review, found);
        find_calendar_doubts(score, found);
    }
    find_missing_cars(score, found);
}

/// A supplier's cars also lose their turn for other suppliers' parts, so only its trucks are laid at its door.
void find_in_suppliers(const SequenceScore& score, Findings& found) {
    const std::vector<SupplierScore>& suppliers = score.review->suppliers;
    const auto late_of = [](const SupplierScore& supplier) { return supplier.late.size(); };
    std::size_t late = 0;
    std::ranges::for_each(suppliers, [&](const SupplierScore& supplier) { late += late_of(supplier); });
    if (const auto worst = std::ranges::max_element(suppliers, {}, late_of); worst != suppliers.end()) {
        found.add("supplier_pages", {0},
                  {{"late", only_if(late > 0, late)}, {"name", worst->name}, {"its", late_of(*worst)}});
    }
}

} // namespace takt
