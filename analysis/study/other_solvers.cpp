#include "analysis/study/other_solvers.hpp"

#include "analysis/system/output_file.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/yaml/json_document.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

namespace json = boost::json;

/// CSPLib has instances such as 4/72.
std::string file_stem_of(const StudyProblem& posed) {
    std::string stem = posed.name;
    std::ranges::replace(stem, '/', '_');
    return stem;
}

json::object exported_problem(const Problem& problem) {
    const auto name = [](std::size_t option) { return fmt::format("option{}", option + 1); };
    const auto names = [&](OptionSet carried) {
        json::array all;
        for (std::size_t option = 0; option < problem.rules.size(); ++option) {
            if (carries(carried, option)) {
                all.emplace_back(name(option));
            }
        }
        return all;
    };
    json::object options;
    for (const RatioRule rule : problem.rules) {
        options.emplace(name(options.size()), json::object{{"ratio", format_ratio(rule)}});
    }
    json::array launched;
    std::ranges::transform(problem.launched, std::back_inserter(launched), names);
    json::array cars;
    for (const Car& car : problem.cars) {
        cars.push_back(
            {{"id", std::to_string(car.planned)}, {"planned", car.planned}, {"options", names(car.options)}});
    }
    const auto& [violations, displacement] = problem.bounds.value();
    return {{"options", options},
            {"launched", launched},
            {"first_position", problem.first_position},
            {"cars", cars},
            {"alpha", problem.alpha},
            {"bounds",
             {{"violations", json::array{violations.best, violations.worst}},
              {"displacement", json::array{displacement.best, displacement.worst}}}}};
}

Attempt given_attempt(const Node& solver, const StudyProblem& posed) {
    const Node* answer = solver.find(file_stem_of(posed));
    const Node* ids = answer != nullptr ? answer->find("order") : nullptr;
    if (ids == nullptr || answer->find("seconds") == nullptr) {
        throw InputError(
            solver.mistake(fmt::format("{} has no `order` and `seconds` for {}", quote(solver.key), quote(posed.name)),
                           "Answer every problem that --export writes for the same orders and seed"));
    }
    const Problem& problem = posed.problem;
    Order order;
    for (const Node& id : ids->items) {
        const auto car =
            std::ranges::find(problem.cars, id.text, [](const Car& each) { return std::to_string(each.planned); });
        order.push_back(static_cast<int>(car - problem.cars.begin()));
    }
    if (!std::ranges::is_permutation(order, continue_order(problem))) {
        throw InputError(ids->mistake(
            fmt::format("the `order` of {} for {} is not one of its cars", quote(solver.key), quote(posed.name)),
            "List each car's id once"));
    }
    Attempt made{score(problem, order)};
    made.objective = objective(made.score, problem.bounds.value(), problem.alpha);
    Mistakes mistakes;
    mistakes.at(answer->file(), answer->line, [&] { made.seconds = parse_number(answer->find("seconds")->text); });
    mistakes.throw_if_any();
    return made;
}

} // namespace

void export_problems(const std::vector<StudyProblem>& problems, const std::filesystem::path& folder) {
    create_directories(folder);
    for (const StudyProblem& posed : problems) {
        write_file(folder / (file_stem_of(posed) + ".json"), to_json(exported_problem(posed.problem)) + "\n");
    }
}

std::vector<Contender> read_answers(const std::filesystem::path& file, const std::vector<StudyProblem>& problems,
                                    const std::vector<Contender>& taken) {
    const Node solvers = parse_json_document(read_text_file(file, limits::json_bytes), file.string());
    if (!solvers.is_map() || solvers.items.empty()) {
        throw InputError(
            solvers.mistake("it names no solver", R"(Write {"mine": {"PROBLEM": {"order": [...], "seconds": 0.1}}})"));
    }
    std::vector<Contender> all;
    for (const Node& solver : solvers.items) {
        if (solver.key.empty() || std::ranges::count(taken, solver.key, &Contender::name) > 0) {
            throw InputError(
                solver.mistake("a solver of your own cannot be called " + quote(solver.key), "Give it another name"));
        }
        Contender& contender = all.emplace_back(Contender{solver.key});
        for (const StudyProblem& posed : problems) {
            contender.given.push_back(given_attempt(solver, posed));
        }
    }
    return all;
}

} // namespace takt
