#include "analysis/store/review_json.hpp"

#include "analysis/store/results_folder.hpp"
#include "scenarios/text/dates.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/value_from.hpp>

#include <cmath>

namespace takt {
namespace {

namespace json = boost::json;

json::array target_names(std::span<const KpiLimit> targets) {
    json::array names;
    for (const KpiLimit& target : targets) {
        names.emplace_back(kpis()[target.kpi].name);
    }
    return names;
}

/// Every row has the same keys: those of the KPIs that any of them has.
json::array periods_json(const std::vector<Period>& periods, const auto& heading_of) {
    std::vector<std::size_t> known;
    for (std::size_t kpi = 0; kpi < kpis().size(); ++kpi) {
        if (std::ranges::any_of(periods, [&](const Period& period) { return !std::isnan(period.kpis[kpi]); })) {
            known.push_back(kpi);
        }
    }
    json::array all;
    for (const Period& period : periods) {
        json::object row = heading_of(period);
        row["partial"] = period.partial;
        for (const std::size_t kpi : known) {
            row[kpis()[kpi].name] = period.kpis[kpi];
        }
        row["not_in_orders"] = period.unordered;
        row["missed_targets"] = target_names(period.missed);
        row["met_targets"] = target_names(period.met);
        all.push_back(std::move(row));
    }
    return all;
}

json::array suppliers_json(const Review& review) {
    json::array all;
    std::set<std::string> pages;
    for (const SupplierScore& supplier : review.suppliers) {
        json::array weeks;
        for (std::size_t week = 0; week < review.weeks.size(); ++week) {
            weeks.push_back({{"week", format_week(review.weeks[week].span.day)},
                             {"partial", review.weeks[week].partial},
                             {"cars", supplier.weeks[week].cars},
                             {"in_sequence", supplier.weeks[week].share()}});
        }
        json::array late;
        for (const auto& [part, times] : supplier.late) {
            const auto& arrived = times.arrived_s;
            const std::string due = format_iso_time(0, times.due_s);
            late.push_back({{"part", part},
                            {"due", times.grace_s > 0 ? due.substr(0, due.find('T')) : due},
                            {"arrived", arrived ? json::value(format_iso_time(0, *arrived)) : nullptr},
                            {"late_s", arrived ? json::value(*arrived - times.due_s - times.grace_s) : nullptr}});
        }

        all.push_back({{"supplier", supplier.name},
                       {"cars", supplier.all.cars},
                       {"in_sequence", supplier.all.share()},
                       {"parts", json::value_from(supplier.parts)},
                       {"page", supplier_page_name(supplier.name, pages)},
                       {"trucks", supplier.trucks ? json::value(*supplier.trucks) : nullptr},
                       {"late_trucks", std::move(late)},
                       {"weeks", std::move(weeks)}});
    }
    return all;
}

} // namespace

json::object review_json(const SequenceScore& score, const OrderBook& book) {
    const Review& review = *score.review;
    const auto clock = [&](Time time) { return format_iso_time(0, review.plant.clock_s(time)); };
    json::array targets;
    for (const KpiLimit& target : review.targets) {
        targets.push_back({{"kpi", kpis()[target.kpi].name}, {"limit", target.text()}, {"value", target.value}});
    }
    json::array weeks = periods_json(review.weeks, [](const Period& week) {
        return json::object{{"week", format_week(week.span.day)}, {"monday", format_date(week.span.day)}};
    });
    for (std::size_t week = 0; week < weeks.size(); ++week) {
        json::object& rules = weeks[week].as_object()["rules"].emplace_object();
        for (std::size_t rule = 0; rule < score.rules.size(); ++rule) {
            rules[score.rules[rule].name] = review.weeks[week].violations[rule];
        }
    }
    json::array stops;
    for (const Stop& stop : review.stops ? std::span(review.stops->all) : std::span<const Stop>()) {
        stops.push_back({{"from", clock(stop.from)},
                         {"until", clock(stop.until)},
                         {"week", format_week(review.weeks[review.week_at(stop.from)].span.day)},
                         {"working_s", to_seconds(stop.idle)},
                         {"lost_launches", review.lost_in(stop)}});
    }
    json::array missing;
    for (const MissingCar& car : review.missing.passed) {
        const bool has_time = score.dated && score.timed;
        missing.push_back(
            {{"id", car.id},
             {"day", book.days[car.book_day].name},
             {"due", has_time ? json::value(format_iso_time(0, review.clock_s(car.due_s.value()))) : nullptr}});
    }
    const auto shift_heading = [&](const Period& shift) {
        return json::object{{"day", format_date(shift.span.day)},
                            {"from", clock(shift.span.from)},
                            {"until", clock(shift.span.until)},
                            {"week", format_week(shift.span.day)},
                            {"planned", shift.span.planned}};
    };
    json::value last_week = weeks.empty() ? json::value() : weeks[review.last_week].at("week");
    json::object all{{"targets", std::move(targets)}, {"last_week", std::move(last_week)}};
    all["weeks"] = std::move(weeks);
    all["shifts"] = periods_json(review.shifts, shift_heading);
    all["shortest_stop_s"] = review.stops ? json::value(to_seconds(review.stops->shortest)) : nullptr;
    all["stops"] = std::move(stops);
    all["missing"] = std::move(missing);
    all["not_reached"] = review.missing.not_reached;
    all["suppliers"] = suppliers_json(review);
    return all;
}

} // namespace takt
