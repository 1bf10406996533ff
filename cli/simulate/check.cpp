#include "analysis/findings/advice.hpp"
#include "analysis/findings/findings.hpp"
#include "analysis/findings/wording.hpp"
#include "analysis/results/capacity.hpp"
#include "analysis/results/figures.hpp"
#include "analysis/results/part_needs.hpp"
#include "analysis/score/sequence_score.hpp"
#include "cli/commands/commands.hpp"
#include "cli/simulate/experiment_command.hpp"
#include "cli/simulate/table_readings.hpp"
#include "cli/terminal/text_table.hpp"
#include "scenarios/builders/real_plant.hpp"
#include "scenarios/cases/tuning.hpp"
#include "scenarios/text/quantities.hpp"
#include "sim/buffers/buffer.hpp"
#include "solver/rules/rule_report.hpp"

#include <fmt/format.h>

namespace takt {
namespace {

std::string buffer_in_brief(const BufferSpec& buffer) {
    const int fill = make_buffer(buffer)->places();
    return fmt::format("{} of {}{}", buffer.kind, buffer.capacity,
                       fill < buffer.capacity ? fmt::format(", filled to {}{}", fill, buffer.fill ? "" : " or more")
                                              : "");
}

std::string shops_table(const Plant& plant) {
    TextTable table({"shop", "buffer after it", "stations", "cycle", "hours a week", "cars an hour", "cars a week"}, 2);
    for (std::size_t id = 0; id < plant.shops.size(); ++id) {
        const ShopSpec& shop = plant.shops[id];
        const double hours = to_seconds(shop.calendar.weekly_working_time()) / 3600;
        table.add({std::string(shop_names[id]), id < plant.buffers.size() ? buffer_in_brief(plant.buffers[id]) : "",
                   std::to_string(shop.stations()), format_duration(shop.takt()), fmt::format("{:.4g}", hours),
                   fmt::format("{:.1f}", hourly_capacity(shop)), fmt::format("{:.0f}", hourly_capacity(shop) * hours)});
    }
    return table.text() +
           "Each capacity allows for sections, breakdowns and rework, but not for purges or for other shops.\n";
}

std::string options_table(const OrderBook& book) {
    const std::vector<double> shares = option_shares(book);
    TextTable table({"option", "ratio", "share of cars", "load"});
    for (std::size_t index = 0; index < shares.size(); ++index) {
        const RatioRule rule = book.options[index].rule;
        table.add({book.options[index].name, rule == no_ratio ? "" : format_ratio(rule),
                   fixed_figure(100 * shares[index], 1) + "%",
                   rule == no_ratio ? "" : fixed_figure(100 * option_load(shares[index], rule), 0) + "%"});
    }
    return shares.empty() ? "There are no options.\n"
                          : table.text() + "The load is the share over what the ratio allows.\n";
}

std::string rules_table(const OrderBook& book) {
    TextTable table({"rule", "limit", "its cars"}, 2);
    for (const RuleReport& rule : blank_reports(book.rules)) {
        std::int64_t cars = 0;
        for (const BookDay& day : book.days) {
            cars +=
                std::ranges::count_if(day.cars, [&](const BookCar& car) { return carries(car.options, rule.cars); });
        }
        table.add({rule.name, rule.wording + (rule.hard ? ", hard" : ""), std::to_string(cars)});
    }
    return book.rules.empty() ? "" : "\n" + table.text();
}

std::string parts_table(const Scenario& scenario) {
    constexpr std::size_t most_shown = 20;
    const std::vector<PartNeed> needs =
        part_needs(scenario, CarParts(*scenario.orders->book, scenario.orders->parts).shares());
    TextTable table({"part", "supplier", "share of cars", "needs", "has"}, 2);
    for (const PartNeed& need : std::span(needs).first(std::min(needs.size(), most_shown))) {
        const auto pieces = [&](double count) { return need.part->stock ? fmt::format("{:.0f}", count) : ""; };
        table.add({need.part->name, need.part->supplier, fixed_figure(100 * need.share, 1) + "%", pieces(need.needs),
                   pieces(need.has)});
    }
    return needs.empty() ? ""
                         : fmt::format("\n{}{}A part needs what the line uses in `every` plus `lead`, or with no "
                                       "call-offs up to the horizon.\n",
                                       table.text(),
                                       needs.size() > most_shown
                                           ? fmt::format("These are the tightest of {} parts. ", needs.size())
                                           : "");
}

/// A scenario with no plant to simulate.
int check_for_score(ScenarioReader& reader) {
    const ActualSequence actual = reader.actual();
    const Scenario scenario = reader.scored_case(actual).first.scenario;
    read_targets(reader.experiment());
    const OrderBook& book = *scenario.orders->book;
    print_notes(reader.notes());
    fmt::print("{}\n\n{}{}\n", scenario.name, readings_text(reader.tables()), options_table(book) + rules_table(book));
    std::fflush(stdout);
    print_warnings(reader.warnings());
    print_warnings(score_sequence(scenario, actual).warnings);
    fmt::print("The scenario is valid for `takt score`. To be run, it needs `horizon`, `shops` and `buffers`.\n");
    return 0;
}

int check_scenario(const Arguments& arguments) {
    ScenarioReader reader(arguments.operands.front(), overrides_of(arguments));
    if (reader.is_only_for_scoring()) {
        return check_for_score(reader);
    }
    if (reader.has_now()) {
        reader.start_from_now();
    }
    Cases cases;
    std::int64_t runs = 0;
    for (Case& each : runnable_cases(reader)) {
        runs += each.scenario.replications.count;
        cases.push_back({std::move(each)});
    }
    if (const Node* tune = reader.experiment().find("tune"); tune != nullptr && !tune->is_null()) {
        read_tuning(reader);
    }
    read_targets(reader.experiment());
    if (reader.has_actual()) {
        reader.actual();
    }
    Findings warnings = findings_before_running(cases);
    put_in_words(warnings, cases);
    const Scenario& first = cases.front().definition.scenario;
    const OrderBook& book = *first.orders->book;
    print_notes(reader.notes());
    fmt::print("{}\nCases: {}. Runs: {}{}, each of {}. Order books: {}, with {} cars in all.\n\n{}{}\n{}\n", first.name,
               cases.size(), first.replications.precision ? "up to " : "", runs,
               format_duration(to_seconds(first.horizon - first.plant.start->time)), book.days.size(), cars_in(book),
               readings_text(reader.tables()), shops_table(first.plant),
               options_table(book) + rules_table(book) + parts_table(first));
    std::fflush(stdout);
    print_warnings(reader.warnings());
    print_warnings(warnings.texts(true));
    fmt::print("The scenario is valid.{}\n",
               cases.size() > 1 ? " The capacities and loads are those of its first case." : "");
    return 0;
}

} // namespace

Command check_command() {
    return {"check",
            "SCENARIO",
            "Validate a scenario, and show what it read, its capacities and its loads",
            {set_flag()},
            {"takt check scenario.yaml"},
            check_scenario};
}

} // namespace takt
