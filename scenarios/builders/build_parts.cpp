#include "scenarios/builders/build_parts.hpp"

#include "scenarios/builders/build_kinds.hpp"
#include "scenarios/builders/build_rules.hpp"
#include "scenarios/builders/build_shops.hpp"
#include "scenarios/builders/table_settings.hpp"
#include "scenarios/logs/log_clock.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "sim/supply/foresight.hpp"

#include <cmath>
#include <map>
#include <set>

namespace takt {
namespace {

/// Gives the setting's place to what `parse` throws.
auto parsed_at(const Setting& setting, const auto& parse) {
    try {
        return parse(setting.text());
    } catch (const InputError& error) {
        setting.refuse("is wrong: " + error.mistakes().front().cause, error.mistakes().front().fix);
    }
}

void build_deliveries(const Setting& keys, const Setting& root, PartSpec& part) {
    if (keys.is_list() || keys.has("trucks")) {
        part.trucks = build_trucks(keys.is_list() ? keys : keys["trucks"], root);
    }
    if (!keys.has("every")) {
        for (const char* key : {"lead", "late", "eta", "notice"}) {
            if (keys.has(key)) {
                keys[key].refuse("counts only for trucks that are called off",
                                 "Say how often that is, as in `every: 2h`");
            }
        }
        if (keys.is_map() && !keys.has("trucks")) {
            keys.refuse("brings no trucks", "Give it `every`, a `file` or a list");
        }
        return;
    }
    part.every = from_seconds(keys["every"].number());
    if (part.every < one_second) {
        keys["every"].refuse("is less than a second", "Write it like 2h");
    }
    part.lead = keys.has("lead") ? from_seconds(keys["lead"].number()) : 0;
    if (keys.has("late")) {
        part.late_rate = keys["late"]["rate"].number();
        part.late_by = build_distribution(keys["late"]["by"]);
    }
    part.foresight = build_settings({.settings = {Foresight::eta, Foresight::notice}}, keys, {});
}

} // namespace

std::vector<Setting> parts_in(const Setting& root) {
    return root.has("parts") && root["parts"].is_map() ? root["parts"].items() : std::vector<Setting>{};
}

Moment build_moment(const Setting& time, const Setting& root) {
    const DateReader dates(std::nullopt, "write the year first", build_zone(root));
    return parsed_at(time, [&](const std::string& text) { return dates.read(text); });
}

Time next_time_of_day(Time of_day, Time now) {
    const Time earliest = now - 6 * one_hour;
    return earliest + ((of_day - earliest) % one_day + one_day) % one_day;
}

Time build_time(const Setting& time, const Setting& root) {
    if (!time.is_text()) {
        return from_seconds(time.number());
    }
    if (!looks_like_date(time.text())) {
        return from_seconds(parsed_at(time, read_log_duration));
    }
    if (!root.has("start")) {
        time.refuse("is a date, and the scenario has no `start`",
                    "Add the date of time zero, as in `start: 2026-03-02`");
    }
    const double seconds = build_moment(time, root).clock_s() - DateReader().read(root["start"].text()).clock_s();
    if (std::abs(seconds) > limits::duration_s) {
        time.refuse("is centuries from `start`", "Check the years");
    }
    return seconds < 0 ? -from_seconds(-seconds) : from_seconds(seconds);
}

std::vector<ListedTruck> build_trucks(const Setting& list, const Setting& root, std::optional<Time> now) {
    std::vector<ListedTruck> trucks;
    for (const Setting& truck : list.items()) {
        const std::vector<Setting> pair = truck.is_list() ? truck.items() : std::vector{truck["at"], truck["quantity"]};
        const auto pieces = [](const std::string& text) { return parse_whole(text, 0, limits::pieces); };
        trucks.push_back({build_time(pair[0], root), pair[1].is_text() ? parsed_at(pair[1], pieces) : pair[1].whole()});
        if (now && pair[0].is_text() && !looks_like_date(pair[0].text()) &&
            pair[0].text().find(':') != std::string::npos) {
            trucks.back().at = next_time_of_day(trucks.back().at, *now);
        }
        if (now && trucks.back().at < now) {
            pair[0].refuse("is before `now.time`",
                           "If the truck has come, count it in `stock`; if not, say when it is now expected");
        }

        if (trucks.back().at < 0) {
            pair[0].refuse("is before `start`", "Remove the truck, and count what is left of it in `stock`");
        }
    }
    std::ranges::stable_sort(trucks, {}, &ListedTruck::at);
    return trucks;
}

std::vector<PartSpec> build_parts(const Setting& root) {
    std::vector<PartSpec> parts;
    std::map<std::string, std::string> suppliers; // each as it is first spelt
    Mistakes mistakes;
    for (const Setting& keys : parts_in(root)) {
        const std::string supplier = text_or_nothing(keys, "supplier");
        PartSpec& part =
            parts.emplace_back(PartSpec{keys.name(), suppliers.try_emplace(folded(supplier), supplier).first->second});
        if (keys.has("stock")) {
            part.stock = keys["stock"].whole();
        }
        if (keys.has("deliveries")) {
            mistakes.collect([&] { build_deliveries(keys["deliveries"], root, part); });
        }
    }
    mistakes.throw_if_any();
    return parts;
}

std::vector<PartUse> build_part_uses(const Setting& root, const OrderBook& book) {
    std::vector<PartUse> uses;
    Mistakes mistakes;
    for (const Setting& part : parts_in(root)) {
        PartUse& use = uses.emplace_back();
        if (!part.has("for")) {
            continue;
        }
        const Setting cars = part["for"];
        mistakes.at(cars.written().file(), cars.written().line, [&] {
            if (cars.is_text()) {
                use.options = OptionSet{1} << option_named(cars, book.options);
            } else {
                CarSelection(book, use.when = build_conditions(cars));
            }
        });
    }
    mistakes.throw_if_any();
    return uses;
}

std::vector<std::string> headings_in_parts(const Setting& root) {
    std::set<std::string> headings;
    for (const Setting& part : parts_in(root)) {
        if (part.has("for") && part["for"].is_map()) {
            std::ranges::transform(part["for"].items(), std::inserter(headings, headings.end()), &Setting::name);
        }
    }
    return {headings.begin(), headings.end()};
}

} // namespace takt
