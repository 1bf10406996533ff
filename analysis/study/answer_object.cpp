#include "analysis/study/answer_object.hpp"

#include "analysis/planning/rule_json.hpp"
#include "solver/model/cost.hpp"
#include "solver/model/reduction.hpp"
#include "solver/search/tidy.hpp"

#include <boost/json/value.hpp>

#include <algorithm>

namespace takt {

std::vector<std::string> ids_in(const NamedProblem& named, const Order& order) {
    std::vector<std::string> ids;
    std::ranges::transform(order, std::back_inserter(ids), [&](int car) { return named.ids[car]; });
    return ids;
}

int reordered_in(const Problem& problem, const Order& order) {
    return reordered_cars(Reduction(problem).reduce(order));
}

std::vector<RuleReport> rules_in(const NamedProblem& named, const Order& order) {
    std::vector<RuleReport> reports = report_on(named.rules, line_of(named.problem, order));
    for (RuleReport& report : reports) {
        std::ranges::for_each(report.places, [&](std::int64_t& place) { place += named.problem.first_position - 1; });
    }
    return reports;
}

boost::json::object answer_object(const NamedProblem& named, const Answer& answer) {
    const std::vector<std::string> ids = ids_in(named, answer.order);
    const auto pair = [](Range range, double unit) {
        return boost::json::array{tidy_figure(unit * static_cast<double>(range.best)),
                                  tidy_figure(unit * static_cast<double>(range.worst))};
    };
    boost::json::object object = {{"order", boost::json::array(ids.begin(), ids.end())},
                                  {"violations", 0}, // holds its place
                                  {"displacement", answer.score.displacement},
                                  {"optimal", answer.optimal},
                                  {"reordered", reordered_in(named.problem, answer.order)},
                                  {"objective", objective(answer.score, answer.bounds, named.problem.alpha)},
                                  {"bounds",
                                   {{"violations", pair(answer.bounds.violations, violation_unit(named.problem))},
                                    {"displacement", pair(answer.bounds.displacement, 1)}}}};
    for (const auto& [key, value] : rules_json(rules_in(named, answer.order))) {
        object[key] = value;
    }
    if (answer.gap) {
        object["gap"] = *answer.gap;
    }
    return object;
}

boost::json::object front_object(const NamedProblem& named, const ParetoFront& front) {
    boost::json::array answers;
    for (const Answer& answer : front.answers) {
        answers.emplace_back(answer_object(named, answer));
    }
    return {{"front", answers}, {"exact", front.complete}};
}

} // namespace takt
