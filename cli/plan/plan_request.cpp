#include "cli/plan/plan_request.hpp"

#include "analysis/planning/book_counts.hpp"
#include "analysis/system/parallel.hpp"
#include "cli/plan/table_flags.hpp"
#include "scenarios/cases/scenario_reader.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "sim/model/kinds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>

namespace takt {
namespace {

constexpr auto largest_count = std::numeric_limits<std::int64_t>::max();

BookOption parse_named_ratio(std::string_view text) {
    const std::size_t sign = text.rfind('=');
    if (sign == std::string_view::npos || trimmed(text.substr(0, sign)).empty()) {
        throw InputError(quote(text) + " is not NAME=N/Q", "Write the option's column and its rule, as in sunroof=1/3");
    }
    return {std::string(trimmed(text.substr(0, sign))), parse_ratio(text.substr(sign + 1))};
}

std::vector<BookOption> requested_rules(const Arguments& arguments, Mistakes& mistakes) {
    std::vector<BookOption> options;
    for (const std::string& text : arguments.values("ratio")) {
        mistakes.at("--ratio", 0, [&] {
            const BookOption option = parse_named_ratio(text);
            if (std::ranges::count(options, option.name, &BookOption::name) > 0) {
                throw InputError(quote(option.name) + " has two rules", "Keep one");
            }
            options.push_back(option);
        });
    }
    return options;
}

std::vector<DayObjective> objectives_named(std::string_view text) {
    const std::string name = folded(text);
    if (name == "violations") {
        return {DayObjective::high_violations, DayObjective::low_violations};
    }
    if (name == "high" || name == "low") {
        return {name == "high" ? DayObjective::high_violations : DayObjective::low_violations};
    }
    if (is_among(name, "colours colors colour color paint")) {
        return {DayObjective::colour_changes};
    }
    const std::vector<std::string> names = {"violations", "high", "low", "colours", "level"};
    throw InputError(quote(text) + " is not an objective", suggest(name, names));
}

/// `level` is told whether that is among them.
std::vector<DayObjective> parse_objectives(std::string_view text, bool& level) {
    std::vector<DayObjective> objectives;
    do {
        const std::string_view name = take_until(text, ',');
        level = folded(name) == "level";
        if (level && (!text.empty() || objectives.empty())) {
            throw InputError("`level` takes what the other objectives leave", "Name it last, or write a `level` rule");
        }
        for (const DayObjective objective : level ? std::vector<DayObjective>{} : objectives_named(name)) {
            if (std::ranges::count(objectives, objective) > 0) {
                throw InputError(quote(name) + " is ranked twice", "Name each objective once");
            }
            objectives.push_back(objective);
        }
    } while (!text.empty());
    return objectives;
}

void lower_priorities(OrderBook& book, const std::vector<std::string>& wanted) {
    Mistakes mistakes;
    const std::vector<std::string> names = names_of(all_rules(book));
    for (const std::string& name : wanted) {
        if (std::ranges::count(names, name) == 0) {
            mistakes.add({"--low-priority", 0, "no rule is named " + quote(name), suggest(name, names)});
        }
        for (std::size_t option = 0; option < book.options.size(); ++option) {
            book.low_priority |= OptionSet{book.options[option].name == name} << option;
        }
        std::ranges::for_each(book.rules, [&](Rule& rule) { rule.low_priority |= rule.name == name; });
    }
    mistakes.throw_if_any();
}

/// Gives low-priority violations the rank after the others, unless they have one.
void rank_low_violations(std::vector<DayObjective>& objectives) {
    if (std::ranges::count(objectives, DayObjective::low_violations) == 0) {
        const auto high = std::ranges::find(objectives, DayObjective::high_violations);
        objectives.insert(high == objectives.end() ? high : high + 1, DayObjective::low_violations);
    }
}

void set_objectives(OrderBook& book, std::vector<DayObjective> objectives) {
    std::erase_if(objectives, [&book](DayObjective objective) { return !has_use_for(book, objective); });
    if (objectives.empty() && !has_use_for(book, DayObjective::hard_violations)) {
        throw InputError(Mistake{"--objectives", 0, "the order book has nothing that these objectives count",
                                 "`violations` needs a --ratio, `low` a --low-priority and `colours` two colours"});
    }
    book.objectives = std::move(objectives);
}

/// Gives the book the batch limit, priorities and objectives of the flags.
void apply_goals(const Arguments& arguments, OrderBook& book, const std::string& how_to_give_rules) {
    Mistakes mistakes;
    std::vector<DayObjective> objectives;
    if (const auto text = arguments.value("objectives")) {
        mistakes.at("--objectives", 0, [&] { objectives = parse_objectives(*text, book.level); });
    }
    std::optional<std::int64_t> batch_limit;
    mistakes.at("", 0, [&] { batch_limit = arguments.whole("batch-limit", 0, limits::cars_per_day); });
    mistakes.throw_if_any();

    book.batch_limit = static_cast<int>(batch_limit.value_or(book.batch_limit));
    if (book.options.empty() && book.rules.empty() && objectives.empty()) {
        throw InputError(Mistake{arguments.operands.front(), 0, "there is no rule to plan by", how_to_give_rules});
    }
    if (arguments.has("low-priority")) {
        lower_priorities(book, arguments.values("low-priority"));
        rank_low_violations(book.objectives);
    }
    if (!objectives.empty()) {
        set_objectives(book, objectives);
    }
}

/// `usual_steps` count unless a flag sets the effort.
PlanEffort requested_effort(const Arguments& arguments, std::optional<std::int64_t> usual_steps) {
    PlanEffort effort;
    effort.steps =
        arguments.has("steps") || arguments.has("time") ? arguments.whole("steps", 0, largest_count) : usual_steps;
    effort.seconds =
        arguments.seconds("time").value_or(effort.steps ? std::numeric_limits<double>::infinity() : effort.seconds);
    effort.jobs = std::min(arguments.jobs(), available_cores()); // searches that share a core only slow each other
    effort.seed = arguments.whole("seed", 0, largest_count).value_or(effort.seed);
    return effort;
}

PlanRequest plan_of_scenario(const Arguments& arguments) {
    constexpr std::array<std::pair<const char*, const char*>, 6> keys_of_flags = {{{"ratio", "options.NAME.ratio"},
                                                                                   {"instance", "orders.instance"},
                                                                                   {"column", "orders.columns.NAME"},
                                                                                   {"sheet", "orders.sheet"},
                                                                                   {"dates", "orders.dates"},
                                                                                   {"encoding", "orders.encoding"}}};
    for (const auto& [flag, key] : keys_of_flags) {
        if (arguments.has(flag)) {
            throw InputError({fmt::format("--{}", flag), 0, "a scenario says this itself",
                              fmt::format("Change it there, or with --set {}=...", key)});
        }
    }
    const std::string& path = arguments.operands.front();
    ScenarioReader reader(path, {.set = arguments.values("set")});
    const auto orders = reader.orders(arguments.has("keep-columns"));
    PlanRequest request{*orders->book, requested_effort(arguments, orders->steps)};
    request.book.files.emplace_back(path);
    if (const std::optional<int> limit = reader.paint_batch_limit()) {
        const int own = request.book.batch_limit;
        request.book.batch_limit = own > 0 ? std::min(own, *limit) : *limit;
    }
    apply_goals(arguments, request.book, "Declare `options` or `rules`, or plan with --objectives colours");
    return request;
}

} // namespace

OrderBook requested_book(const Arguments& arguments, std::string_view instead_of_rules) {
    Mistakes mistakes;
    BookRequest request{.instance = arguments.value("instance").value_or(""),
                        .options = requested_rules(arguments, mistakes),
                        .kept = {arguments.has("keep-columns")}};
    mistakes.collect([&] { request.layout = requested_layout(arguments); });
    mistakes.throw_if_any();
    OrderBook book = read_order_book(arguments.operands.front(), request);
    apply_goals(arguments, book,
                fmt::format("Give each option's column a rule, as in --ratio sunroof=1/3{}", instead_of_rules));
    return book;
}

PlanRequest requested_plan(const Arguments& arguments) {
    if (is_among(folded(std::filesystem::path(arguments.operands.front()).extension().string()), ".yaml .yml")) {
        return plan_of_scenario(arguments);
    }
    if (arguments.has("set")) {
        throw InputError({"--set", 0, "only a scenario has keys to set", "Leave it out, or name a .yaml file"});
    }
    const PlanEffort effort = requested_effort(arguments, std::nullopt);
    return {requested_book(arguments, ", or plan with --objectives colours"), effort};
}

} // namespace takt
