#include "cli/plan/plan_summary.hpp"

#include "analysis/planning/rule_json.hpp"
#include "cli/plan/rule_table.hpp"
#include "cli/terminal/text_table.hpp"
#include "scenarios/orders/book_day.hpp"
#include "scenarios/text/quantities.hpp"

#include <boost/json/serialize.hpp>
#include <boost/json/value.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

namespace json = boost::json;

std::string counted(std::size_t count, std::string_view thing) {
    return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

std::string objective_label(const OrderBook& book, DayObjective objective) {
    if (objective == DayObjective::colour_changes) {
        return "colour changes";
    }
    if (objective == DayObjective::hard_violations) {
        return "violations of hard rules";
    }
    const bool weighted =
        std::ranges::any_of(all_rules(book), [](const Rule& rule) { return !rule.hard && rule.weight != 1; });
    const char* priority = objective == DayObjective::low_violations         ? "low-priority "
                           : has_use_for(book, DayObjective::low_violations) ? "high-priority "
                                                                             : "";
    return fmt::format("{}{}violations", weighted ? "weighted " : "", priority);
}

/// The ranked objectives, then any others that the book has a use for.
std::vector<DayObjective> objectives_shown(const OrderBook& book) {
    std::vector<DayObjective> shown = day_of(book, 0).objectives;
    for (const auto objective :
         {DayObjective::high_violations, DayObjective::low_violations, DayObjective::colour_changes}) {
        if (has_use_for(book, objective) && std::ranges::count(shown, objective) == 0) {
            shown.push_back(objective);
        }
    }
    return shown;
}

std::string figure_of(DayObjective objective, std::span<const RuleReport> rules, std::int64_t colour_changes) {
    return objective == DayObjective::colour_changes ? std::to_string(colour_changes)
                                                     : fmt::format("{:.12g}", violations_in(rules, objective));
}

std::string figure_of(DayObjective objective, const PlanCounts& counts) {
    return figure_of(objective, counts.rules, counts.colour_changes);
}

std::string totals_table(const OrderBook& book, const PlanOutcome& outcome) {
    const PlanCounts given = total_of(outcome.given);
    const PlanCounts planned = total_of(outcome.planned);
    const auto row = [&outcome](std::string label, auto before, auto after, auto bound) {
        std::vector<std::string> cells = {std::move(label), fmt::to_string(before), fmt::to_string(bound)};
        if (outcome.searched) {
            cells.insert(cells.end() - 1, fmt::to_string(after));
        }
        return cells;
    };
    TextTable table(
        row("objective", "as given", "planned", book.days.size() > 1 ? "sum of the days' bounds" : "lower bound"));
    const std::size_t ranked = day_of(book, 0).objectives.size();
    std::size_t rank = 0;
    for (const DayObjective objective : objectives_shown(book)) {
        const std::string label = objective_label(book, objective);
        table.add(row(++rank <= ranked ? fmt::format("{}. {}", rank, label) : label + " (not ranked)",
                      figure_of(objective, given), figure_of(objective, planned),
                      figure_of(objective, planned.bounds, planned.least_colour_changes)));
    }
    if (book.level && !book.options.empty()) {
        table.add(row(fmt::format("{}. level: cars off an even share", ranked + 1),
                      fmt::format("{:.1f}", given.unevenness), fmt::format("{:.1f}", planned.unevenness), ""));
    }
    if (book.batch_limit > 0) {
        table.add(row(fmt::format("longest batch (limit {})", book.batch_limit), given.longest_batch,
                      planned.longest_batch, ""));
    }
    if (book.format == OrderBook::Format::renault) {
        table.add(row("Renault's score", given.score, planned.score, ""));
    }
    return table.text();
}

std::string days_table(const OrderBook& book, const PlanOutcome& outcome) {
    const std::vector<DayObjective> objectives = objectives_shown(book);
    std::vector<std::string> heading = {"day", "cars"};
    for (const DayObjective objective : objectives) {
        heading.push_back(objective_label(book, objective));
    }
    TextTable table(heading);
    for (std::size_t day = 0; day < book.days.size(); ++day) {
        std::vector<std::string> cells = {book.days[day].name, std::to_string(outcome.given[day].cars)};
        for (const DayObjective objective : objectives) {
            const std::string after = " -> " + figure_of(objective, outcome.planned[day]);
            cells.push_back(figure_of(objective, outcome.given[day]) + (outcome.searched ? after : ""));
        }
        table.add(cells);
    }
    return table.text();
}

std::string verdict(const OrderBook& book, const PlanOutcome& outcome) {
    const PlanCounts planned = total_of(outcome.planned);
    if (!planned.keeps_batch_limit) {
        return "This order breaks the paint batch limit.";
    }
    if (planned.proven_best) {
        const char* aside = book.level && planned.unevenness >= 1 ? ", unless it is more level" : "";
        return fmt::format("{}{}.",
                           book.days.size() == 1 ? "No order is better"
                                                 : "No day has a better order, given the days before it",
                           aside);
    }
    if (!outcome.searched) {
        return "Leave out --as-given to search for a better order.";
    }
    return fmt::format("This is the best order found {} {}. A lower bound cannot always be reached.",
                       outcome.interrupted ? "until the interruption at" : "in", format_duration(outcome.seconds));
}

json::object score_json(std::span<const RuleReport> rules, std::int64_t colour_changes) {
    std::int64_t low = 0;
    for (const RuleReport& rule : rules) {
        low += rule.low_priority ? rule.violations : 0;
    }
    return {{"violations", plain_sum(rules)},
            {"high_violations", plain_sum(rules) - low},
            {"low_violations", low},
            {"colour_changes", colour_changes}};
}

json::object counts_json(const OrderBook& book, const PlanCounts& counts) {
    json::object object = score_json(counts.rules, counts.colour_changes);
    const json::object rules = rules_json(counts.rules);
    object.insert(rules.begin(), rules.end());
    object["level"] = counts.unevenness;
    if (book.format == OrderBook::Format::renault) {
        object["score"] = counts.score;
    }
    object["longest_batch"] = counts.longest_batch;
    object["keeps_batch_limit"] = counts.keeps_batch_limit;
    return object;
}

json::object change_json(const OrderBook& book, const PlanCounts& given, const PlanCounts& planned) {
    json::object object = counts_json(book, planned);
    object["cars"] = planned.cars;
    object["optimal"] = planned.proven_best;
    object["lower_bound"] = score_json(planned.bounds, planned.least_colour_changes);
    json::object as_given = counts_json(book, given);
    as_given.erase("places");
    object["as_given"] = std::move(as_given);
    return object;
}

} // namespace

std::string plan_summary(const OrderBook& book, const PlanOutcome& outcome) {
    const bool several_days = book.days.size() > 1;
    return fmt::format("{}{}, {}{}\n\n{}{}\n{}{}\n", counted(total_of(outcome.given).cars, "car"),
                       several_days ? " in " + counted(book.days.size(), "day") : "",
                       counted(outcome.given.front().rules.size(), "rule"),
                       book.colours.size() > 1 ? ", " + counted(book.colours.size(), "colour") : "",
                       several_days ? days_table(book, outcome) + "\n" : "", totals_table(book, outcome),
                       rule_table(book, total_of(outcome.planned).rules), verdict(book, outcome));
}

std::string plan_json(const OrderBook& book, const PlanOutcome& outcome) {
    json::array days;
    for (std::size_t index = 0; index < book.days.size(); ++index) {
        json::array order;
        for (const BookCar& car : book.days[index].cars) {
            order.emplace_back(car.id);
        }
        json::object day = change_json(book, outcome.given[index], outcome.planned[index]);
        day["day"] = book.days[index].name;
        day["order"] = std::move(order);
        days.emplace_back(std::move(day));
    }
    json::object all = change_json(book, total_of(outcome.given), total_of(outcome.planned));
    all["interrupted"] = outcome.interrupted;
    all["days"] = std::move(days);
    return json::serialize(all) + "\n";
}

} // namespace takt
