#include "scenarios/builders/build_scenario.hpp"

#include "scenarios/builders/build_now.hpp"
#include "scenarios/builders/build_parts.hpp"
#include "scenarios/builders/build_rules.hpp"
#include "scenarios/builders/build_shops.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/model/kinds.hpp"
#include "sim/paint/paint_policy.hpp"
#include "sim/policies/policies.hpp"
#include "sim/supply/disruption.hpp"
#include "sim/supply/foresight.hpp"
#include "solver/rules/at_most_in.hpp"

#include <fmt/format.h>

namespace takt {
namespace {

Replications build_replications(const Setting& setting) {
    if (!setting.is_map()) {
        return {.count = setting.whole()};
    }
    if (setting["precision"].number() == 0) {
        setting["precision"].refuse("is zero, which no number of runs reaches", "Write it like 2%");
    }
    return {setting["max"].whole(), setting["precision"].number(), kpi_index(setting["of"].text())};
}

void build_times(const Setting& root, Scenario& scenario) {
    scenario.horizon = from_seconds(root["horizon"].number());
    if (scenario.horizon < one_second) {
        root["horizon"].refuse("is less than a second", "Write it like 5w");
    }
    if (root.has("warmup") && !root["warmup"].is_text()) {
        scenario.warmup = from_seconds(root["warmup"].number());
        if (*scenario.warmup >= scenario.horizon) {
            root["warmup"].refuse(
                fmt::format("leaves nothing of the horizon of {} to count", format_duration(root["horizon"].number())),
                "Shorten it, or lengthen `horizon`, which includes it");
        }
    }
}

void build_floor(const Setting& root, const RunDates& run, Plant& plant, Mistakes& mistakes) {
    Calendar calendar;
    if (root.has("calendar")) {
        mistakes.collect([&] { calendar = build_calendar(root["calendar"], run); });
    }
    for (std::size_t shop = 0; shop < plant.shops.size() && root.has("shops"); ++shop) {
        mistakes.collect([&] { plant.shops[shop] = build_shop(root["shops"][shop_names[shop]], calendar, run); });
    }
    for (std::size_t buffer = 0; buffer < plant.buffers.size() && root.has("buffers"); ++buffer) {
        mistakes.collect([&] { plant.buffers[buffer] = build_buffer(root["buffers"][buffer_names[buffer]]); });
    }
}

Traits build_traits(const Setting& swap, const std::vector<OptionSpec>& options) {
    Traits traits;
    for (const Setting& trait : swap.items()) {
        const auto option = std::ranges::find(options, trait.text(), &OptionSpec::name);
        if (option != options.end()) {
            traits.options |= OptionSet{1} << (option - options.begin());
        } else if (is_among(folded(trait.text()), "colour color")) {
            traits.colour = true;
        } else {
            std::vector<std::string> names = names_of(options);
            names.emplace_back("colour");
            trait.refuse("is neither `colour` nor an option", suggest(trait.text(), names));
        }
    }
    return traits;
}

} // namespace

std::vector<OptionSpec> build_options(const Setting& options, double cycle) {
    std::vector<OptionSpec> all;
    for (const Setting& option : options.items()) {
        const RatioRule rule = option.has("ratio") ? parse_ratio(option["ratio"].text()) : no_ratio;
        const auto stated = [&](const char* key) {
            return option.has("work") && option["work"].has(key) ? std::optional(option["work"][key].number())
                                                                 : std::nullopt;
        };
        all.push_back(
            {option.name(), rule, station_work(rule, cycle, stated("with"), stated("without"), stated("length"))});
    }
    return all;
}

Scenario build_scenario(const Setting& root, Mistakes& mistakes, const LogSource& logs) {
    Scenario scenario;
    const auto with = [&](const char* key, const auto& build) {
        if (root.has(key)) {
            mistakes.collect([&] { build(root[key]); });
        }
    };
    with("name", [&](const Setting& name) { scenario.name = name.text(); });
    with("seed", [&](const Setting& seed) { scenario.seed = static_cast<std::uint64_t>(seed.number()); });
    with("start", [&](const Setting& date) { scenario.start = DateReader().read(date.text()).day; });
    with("costs", [&](const Setting&) { scenario.costs = build_costs(root); });
    with("horizon", [&](const Setting&) { build_times(root, scenario); });
    with("replications", [&](const Setting& setting) { scenario.replications = build_replications(setting); });
    build_floor(root, {scenario.start, scenario.horizon}, scenario.plant, mistakes);
    with("options", [&](const Setting& options) {
        scenario.plant.options = build_options(options, scenario.plant.shops[assembly_shop].takt());
        std::vector<BookOption> ranked;
        for (const OptionSpec& option : scenario.plant.options) {
            read_rank(options[option.name], ranked.emplace_back(BookOption{option.name, option.rule}));
        }
        scenario.plant.rules = all_rules(ranked, declared_rules(root, ranked).rules);
    });
    Surroundings surroundings;
    if (root.has("options")) {
        surroundings = {&scenario.plant.options, [&](const Setting& disruption) { return logs(disruption, scenario); }};
    }
    with("disruptions", [&](const Setting& disruptions) {
        for (const Setting& each : disruptions.items()) {
            mistakes.collect(
                [&] { scenario.plant.disruptions.push_back(build_kind(disruption_kinds(), each, surroundings)); });
        }
    });
    with("parts", [&](const Setting&) { scenario.plant.parts = build_parts(root); });
    with("orders", [&](const Setting& orders) {
        if (orders.has("swap") && root.has("options")) {
            scenario.plant.swap = build_traits(orders["swap"], scenario.plant.options);
        }
    });
    with("policy", [&](const Setting& setting) { scenario.policy = build_kind(policy_kinds(), setting); });
    with("paint_policy",
         [&](const Setting& setting) { scenario.plant.paint_policy = build_kind(paint_policy_kinds(), setting); });
    with("now", [&](const Setting&) {
        scenario.from_now = true;
        if (mistakes.empty()) {
            build_parts_now(root, scenario);
        }
    });

    return scenario;
}

void add_held_bodies(std::shared_ptr<const Log> held, Plant& plant) {
    plant.disruptions.push_back({"replay", {{{"file", std::move(held)}, {Foresight::eta.name, 1.0}}}, "held bodies"});
}

Scenario rebuild_scenario(const std::string& json, const std::vector<std::shared_ptr<const Log>>& logs) {
    const auto keys = parse_json(json);
    const Node nowhere;
    Mistakes mistakes;
    std::size_t next = 0;
    Scenario scenario =
        build_scenario({keys, nowhere}, mistakes, [&](const Setting&, const Scenario&) { return logs.at(next++); });
    mistakes.throw_if_any();
    if (next < logs.size()) {
        add_held_bodies(logs[next], scenario.plant);
    }
    return scenario;
}

} // namespace takt
