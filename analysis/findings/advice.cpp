#include "analysis/findings/advice.hpp"

#include "analysis/findings/findings.hpp"
#include "analysis/results/capacity.hpp"
#include "analysis/results/part_needs.hpp"
#include "scenarios/text/quantities.hpp"
#include "sim/buffers/buffer.hpp"
#include "sim/policies/policies.hpp"
#include "sim/supply/disruption.hpp"
#include "sim/supply/run_logs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

void advise_on_options(const Plant& plant, const std::vector<double>& shares, Findings& advice) {
    for (std::size_t index = 0; index < shares.size(); ++index) {
        const OptionSpec& option = plant.options[index];
        if (shares[index] * option.rule.window > option.rule.most + 1e-9) {
            advice.add("option_load", {},
                       {{"subject", option.name}, {"share", shares[index]}, {"ratio", format_ratio(option.rule)}});
        }
    }
}

void advise_on_buffer(const Scenario& scenario, const std::vector<double>& shares, Findings& advice) {
    const BufferSpec& buffer = scenario.plant.buffers[paint_to_assembly];
    const int room = buffer.capacity > 0 ? find_kind(buffer_kinds(), buffer.kind).room_for_blocked(buffer) : 0;
    double blocked = 0;
    for (const KindSpec& disruption : scenario.plant.disruptions) {
        if (const auto estimate = find_kind(disruption_kinds(), disruption.kind).blocked_at_once) {
            blocked += estimate(disruption.settings, shares, scenario.plant.shops[assembly_shop].takt());
        }
    }
    if (scenario.plant.swap) {
        return; // a blocked order need hold no body, and a free one may take another's
    }
    if (blocked > room && !scenario.from_now) { // a forecast may be over before the buffer fills
        advice.add("small_buffer", {}, {{"room", room}, {"blocked", std::ceil(blocked)}});
    }
    if (!scenario.policy.settings.given.contains(PolicyKind::window.name) || scenario.plant.rules.empty()) {
        return;
    }
    if (room == 0) {
        advice.add("no_choice", {},
                   {{"subject", scenario.policy.kind}, {"buffer", buffer.kind}, {"capacity", buffer.capacity}});
    } else if (const int window = scenario.policy.settings[PolicyKind::window]; buffer.capacity < window) {
        advice.add("wide_window", {}, {{"capacity", buffer.capacity}, {"window", window}});
    }
}

void advise_on_sorting(const Plant& plant, Findings& advice) {
    const bool batches = plant.paint_policy.kind != "continue";
    for (const BufferId id : {body_to_paint, paint_to_assembly}) {
        const BufferSpec& buffer = plant.buffers[id];
        const BufferKind& kind = find_kind(buffer_kinds(), buffer.kind);
        if (const int places = make_buffer(buffer)->places(); buffer.fill > places) {
            advice.add("high_fill", {},
                       {{"subject", buffer_names[id]}, {"fill", buffer.fill.value()}, {"places", places}});
        }
        const auto* const slowest = &*std::ranges::min_element(plant.shops, {}, cars_a_week);
        const bool runs_full =
            buffer.capacity > 0 && slowest > &plant.shops[id] && (batches || id == paint_to_assembly);
        if (const std::string text =
                runs_full && kind.advice_when_full != nullptr ? kind.advice_when_full(buffer, id) : "";
            !text.empty()) {
            advice.add("full_buffer", {}, {{"subject", buffer_names[id]}, {"message", text}});
        }
        if (id == body_to_paint && batches && (buffer.capacity == 0 || kind.room_for_blocked(buffer) == 0)) {
            advice.add("no_choice");
        }
    }
    if (plant.buffers[body_to_paint].settings.given.contains("return_lane")) {
        advice.add("idle_lane");
    }
}

void advise_on_calendars(const Plant& plant, Findings& advice) {
    const auto has_dates = [](const ShopSpec& shop) { return shop.calendar.regular_from() > 0; };
    for (std::size_t id = 0; id < plant.shops.size(); ++id) {
        if (!has_dates(plant.shops[id]) && std::ranges::any_of(plant.shops, has_dates)) {
            advice.add("own_calendar", {}, {{"subject", shop_names[id]}});
        }
    }
}

void advise_on_hand_overs(const Plant& plant, Findings& advice) {
    const double takt = std::ranges::max(plant.shops, {}, &ShopSpec::takt).takt();
    const auto check = [&](const SectionSpec& from, const SectionSpec& to, const std::string& place, bool inside) {
        if (const double pace = hand_over_pace(from, to); pace > takt * (1 + 1e-9)) {
            advice.add("hand_over", {}, {{"subject", place}, {"pace", std::round(pace)}, {"sections", inside}});
        }
    };
    for (std::size_t id = 0; id < plant.shops.size(); ++id) {
        const auto& sections = plant.shops[id].sections;
        for (std::size_t next = 1; next < sections.size(); ++next) {
            check(sections[next - 1], sections[next],
                  fmt::format("sections `{}` and `{}` of {}", next - 1, next, shop_names[id]), true);
        }
        if (id == assembly_shop || plant.buffers[id].capacity > 0) {
            continue;
        }
        const std::string shops = fmt::format("{} and {}", shop_names[id], shop_names[id + 1]);
        if (plant.cut_at(static_cast<BufferId>(id))) {
            advice.add("cut", {}, {{"subject", shops}});
        } else {
            check(sections.back(), plant.shops[id + 1].sections.front(), shops, false);
        }
    }
}

void advise_on_logs(const Plant& plant, Findings& advice) {
    for (const KindSpec& disruption : plant.disruptions) {
        const auto log = disruption.settings.find(resample) ? log_of(disruption) : nullptr;
        if (const auto rows =
                log ? std::ranges::count_if(log->rows, [](const LoggedBlock& row) { return !row.id.empty(); }) : 0;
            rows > 0) {
            advice.add("resampled_cars", {}, {{"subject", log->file}, {"rows", rows}});
        }
    }
}

void advise_on_policy(const KindSpec& policy, Findings& advice) {
    if (const auto own = find_kind(policy_kinds(), policy.kind).advice;
        own != nullptr && !own(policy.settings).empty()) {
        advice.add("policy", {}, {{"subject", policy.kind}, {"message", own(policy.settings)}});
    }
}

} // namespace

std::vector<double> option_shares(const OrderBook& book) {
    std::vector<double> shares(book.options.size());
    double cars = 0;
    for (const BookDay& day : book.days) {
        for (const BookCar& car : day.cars) {
            ++cars;
            for (std::size_t option = 0; option < shares.size(); ++option) {
                shares[option] += carries(car.options, option) ? 1 : 0;
            }
        }
    }
    std::ranges::transform(shares, shares.begin(), [&](double count) { return count / cars; });
    return shares;
}

double option_load(double share, RatioRule rule) {
    return share == 0 ? 0 : share * rule.window / rule.most;
}

void advise_on_parts(const Scenario& scenario, const std::vector<double>& part_shares, Findings& advice) {
    const std::vector<PartNeed> needs = part_needs(scenario, part_shares);
    const auto tell = [&](std::string_view kind, const auto& is_so) { // of the first, as there may be a thousand
        if (const auto first = std::ranges::find_if(needs, is_so); first != needs.end()) {
            const auto others = std::ranges::count_if(needs, is_so) - 1;
            advice.add(kind, {},
                       {{"subject", first->part->name},
                        {"needs", first->needs},
                        {"has", first->has},
                        {"lacks", first->lacks()},
                        {"cover", only_if(first->part->every > 0, to_seconds(first->part->every + first->part->lead))},
                        {"others", only_if(others > 0, others)}});
        }
    };
    // A forecast starts with what is on hand, and says itself when a part runs out.
    tell("short_supply", [&](const PartNeed& need) { return need.lacks() > 0 && !scenario.from_now; });
    tell("unused_part", [](const PartNeed& need) { return need.share == 0; });
    tell("no_stock", [](const PartNeed& need) {
        return !need.part->stock && (need.part->every > 0 || !need.part->trucks.empty());
    });
}

Findings advise(const Scenario& scenario, const std::vector<double>& shares) {
    Findings advice;
    advise_on_options(scenario.plant, shares, advice);
    advise_on_buffer(scenario, shares, advice);
    advise_on_sorting(scenario.plant, advice);
    advise_on_calendars(scenario.plant, advice);
    advise_on_hand_overs(scenario.plant, advice);
    advise_on_policy(scenario.policy, advice);
    advise_on_logs(scenario.plant, advice);
    if (const Time filling = crossing_time(scenario.plant, scenario.plant.shops.size(), true);
        scenario.warmup && *scenario.warmup < filling && !scenario.from_now) {
        advice.add("short_warmup", {}, {{"warmup", to_seconds(*scenario.warmup)}, {"filling", to_seconds(filling)}});
    }
    if (hourly_capacity(scenario.plant.shops[paint_shop]) == 0) {
        advice.add("no_repair");
    }
    return advice;
}

} // namespace takt
