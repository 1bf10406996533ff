#include "cli/resequence/resequence_answer.hpp"

#include "analysis/study/answer_object.hpp"
#include "cli/terminal/text_table.hpp"
#include "scenarios/text/json_text.hpp"
#include "solver/model/cost.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace takt {
namespace {

std::string option_names(const NamedProblem& named, OptionSet carried) {
    std::vector<std::string_view> names;
    for (std::size_t option = 0; option < named.options.size(); ++option) {
        if (carries(carried, option)) {
            names.push_back(named.options[option]);
        }
    }
    return fmt::format("{}", fmt::join(names, ", "));
}

std::string broken_at(std::span<const RuleReport> rules, std::int64_t position) {
    std::vector<std::string_view> names;
    for (const RuleReport& rule : rules) {
        if (std::ranges::binary_search(rule.places, position)) {
            names.push_back(rule.name);
        }
    }
    return fmt::format("{}", fmt::join(names, ", "));
}

std::string movement(std::ptrdiff_t places) {
    return places == 0 ? "" : fmt::format("{} {}", std::abs(places), places < 0 ? "sooner" : "later");
}

std::string orders_side_by_side(const NamedProblem& named, const Order& old, const Order& order) {
    const Problem& problem = named.problem;
    const std::vector<std::string> heading = {"position", "old", "new", "moved", "planned", "options", "still breaks"};
    TextTable table(heading, heading.size());
    const std::vector<RuleReport> rules = rules_in(named, order);
    std::int64_t position = problem.first_position;
    for (std::ptrdiff_t place = 0; place < std::ssize(order); ++place) {
        const Car& car = problem.cars[order[place]];
        table.add({std::to_string(position), named.ids[old[place]], named.ids[order[place]],
                   movement(place - (std::ranges::find(old, order[place]) - old.begin())), std::to_string(car.planned),
                   option_names(named, car.options), broken_at(rules, position)});
        ++position;
    }
    for (const OptionSet options : problem.following) {
        if (const std::string over = broken_at(rules, position); !over.empty()) {
            table.add({std::to_string(position), "", "", "following", "", option_names(named, options), over});
        }
        ++position;
    }
    return table.text();
}

std::vector<std::string> figures(std::string label, const Problem& problem, const Order& order, const Bounds& bounds) {
    const Score counted = score(problem, order);
    return {std::move(label), fmt::format("{:.12g}", static_cast<double>(counted.violations) * violation_unit(problem)),
            std::to_string(counted.displacement), std::to_string(reordered_in(problem, order)),
            fmt::format("{:.3f}", objective(counted, bounds, problem.alpha))};
}

TextTable figures_table(std::string first_heading, const NamedProblem& named) {
    const bool weighted = std::ranges::any_of(named.rules.rules(), [](const Rule& rule) { return rule.weight != 1; });
    return TextTable({std::move(first_heading), weighted ? "weighted violations" : "violations", "displacement",
                      "cars reordered", "objective"});
}

std::string verdict(const Answer& answer) {
    if (answer.optimal) {
        return "This order is proved optimal.";
    }
    if (answer.gap == 0) {
        return "This order is the best within the bounds that were found, but those are not proved.";
    }
    return answer.gap ? fmt::format("This order is not proved optimal: the best is at most {:.3f} lower.", *answer.gap)
                      : "This order is not proved optimal.";
}

} // namespace

std::string answer_json(const NamedProblem& named, const Answer& answer) {
    return to_json(answer_object(named, answer)) + "\n";
}

std::string front_json(const NamedProblem& named, const ParetoFront& front) {
    return to_json(front_object(named, front)) + "\n";
}

std::string error_json(const std::string& message) {
    return to_json(boost::json::object{{"error", message}}) + "\n";
}

std::string answer_text(const NamedProblem& named, const Answer& answer) {
    const Order old = continue_order(named.problem);
    TextTable totals = figures_table("order", named);
    totals.add(figures("old (continue)", named.problem, old, answer.bounds));
    totals.add(figures("new", named.problem, answer.order, answer.bounds));
    return fmt::format("{}\n{}\n{}\n", orders_side_by_side(named, old, answer.order), totals.text(), verdict(answer));
}

std::string front_text(const NamedProblem& named, const ParetoFront& front) {
    TextTable totals = figures_table("choice", named);
    TextTable orders({"choice", "order"}, 2);
    int choice = 0;
    for (const Answer& answer : front.answers) {
        totals.add(figures(std::to_string(++choice), named.problem, answer.order, answer.bounds));
        orders.add({std::to_string(choice), fmt::format("{}", fmt::join(ids_in(named, answer.order), " "))});
    }
    return fmt::format("{}\n{}\n{}\n", orders.text(), totals.text(),
                       front.complete ? "The front is exact: no choice is missing and none can be beaten."
                                      : "The front is not proved exact: a choice may be missing, or may be beaten.");
}

} // namespace takt
