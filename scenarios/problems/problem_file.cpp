#include "scenarios/problems/problem_file.hpp"

#include "scenarios/builders/build_rules.hpp"
#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/rule_keys.hpp"
#include "scenarios/orders/car_selection.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/yaml/json_document.hpp"
#include "solver/model/cost.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace takt {
namespace {

/// Small enough that the displacement of a whole problem is exact in a double.
constexpr std::int64_t largest_position = 1'000'000'000'000;
constexpr std::int64_t largest_bound = largest_position * limits::problem_cars;

class ProblemReader {
public:
    NamedProblem read(const Node& document) {
        if (!is_record(document, "a problem",
                       {"options", "rules", "launched", "first_position", "cars", "following", "alpha", "bounds"})) {
            mistakes_.throw_if_any();
        }
        Problem& problem = named_.problem;
        read_options_and_rules(document);
        book_.tail = read_line(given(document, "launched"));
        const std::vector<BookCar> following = read_line(given(document, "following"));
        read_cars(needed(document, "cars", "cars: [{id: c17, planned: 17, options: [sunroof]}]"));
        book_.days[0].cars.insert(book_.days[0].cars.end(), following.begin(), following.end());
        problem.first_position = whole(needed(document, "first_position", "first_position: 41"), 0, largest_position);
        parse(given(document, "alpha"), [&](const std::string& text) { problem.alpha = parse_share(text); });
        read_bounds(given(document, "bounds"));
        mistakes_.throw_if_any();
        check_deliverable(*document.find("cars"));
        apply_rules(document);
        return std::move(named_);
    }

private:
    void refuse(const Node& node, std::string cause, std::string fix) {
        mistakes_.add(node.mistake(std::move(cause), std::move(fix)));
    }

    static const Node* given(const Node& record, std::string_view key) {
        const Node* node = record.find(key);
        return node != nullptr && !node->is_null() ? node : nullptr;
    }

    const Node* needed(const Node& record, std::string_view key, std::string_view example) {
        const Node* node = given(record, key);
        if (node == nullptr) {
            refuse(record, fmt::format("`{}` is missing", key), fmt::format("Add it, as in `{}`", example));
        }
        return node;
    }

    bool is_record(const Node& node, const std::string& what, const std::vector<std::string>& keys) {
        if (!node.is_map()) {
            refuse(node, fmt::format("{} cannot be {}", what, node.is_null() ? "empty" : quote(to_line(node))),
                   fmt::format("Write `key: value` pairs with the keys {}", fmt::join(keys, ", ")));
            return false;
        }
        for (const Node& item : node.items) {
            if (std::ranges::count(keys, item.key) == 0) {
                refuse(item, fmt::format("{} has no key {}", what, quote(item.key)), suggest(item.key, keys));
            }
        }
        return true;
    }

    std::span<const Node> list(const Node* node, std::string_view example) {
        if (node != nullptr && !node->is_list()) {
            refuse(*node, quote(to_line(*node)) + " is not a list", fmt::format("Write a list, as in `{}`", example));
        }
        return node != nullptr && node->is_list() ? std::span<const Node>(node->items) : std::span<const Node>();
    }

    /// Hands a single value's text to `read`, and collects what that throws.
    template <typename Read>
    void parse(const Node* node, Read read) {
        if (node == nullptr) {
            return;
        }
        const std::string key = node->key.empty() ? "" : quote(node->key) + ": ";
        try {
            if (!node->is_scalar()) {
                throw InputError(quote(to_line(*node)) + " is not a single value", "Write one word or number");
            }
            read(node->text);
        } catch (const InputError& error) {
            refuse(*node, key + error.mistakes().front().cause, error.mistakes().front().fix);
        }
    }

    std::int64_t whole(const Node* node, std::int64_t least, std::int64_t most) {
        std::int64_t value = least;
        parse(node, [&](const std::string& text) { value = parse_whole(text, least, most); });
        return value;
    }

    void read_options_and_rules(const Node& document) {
        if (given(document, "rules") == nullptr &&
            needed(document, "options", "options: {sunroof: {ratio: 1/3}}") == nullptr) {
            return;
        }
        boost::json::value checked = boost::json::object{{"options", boost::json::object()}};
        bool usable = true;
        for (const Key& key : {options_key(), rules_key()}) {
            if (const Node* node = given(document, key.name)) {
                const auto value = check_keys(key, *node, key.name, mistakes_);
                checked.as_object()[key.name] = value.value_or(nullptr);
                usable &= value.has_value();
            }
        }
        const Setting root(checked, document);
        knows_options_ = usable && mistakes_.collect([&] { book_.options = declared_options(root["options"]); });
        if (knows_options_) {
            std::ranges::transform(book_.options, std::back_inserter(named_.options), &BookOption::name);
            mistakes_.collect([&] { add_rules(root, book_); });
        }
    }

    /// The problem's positions are those of one day, which ends with its last car.
    void apply_rules(const Node& document) {
        for (int bit = 0; bit < std::ssize(book_.options); ++bit) { // a problem's cars have no other column
            const std::vector<Condition>& when = book_.options[bit].when;
            if (when.size() == 1 && is_among(folded(when.front().column), "colour color")) {
                book_.groups.push_back({when, bit});
            }
        }
        mark_groups(book_);
        std::vector<OptionSet> line;
        for (const auto* cars : {&book_.tail, &book_.days[0].cars}) {
            std::ranges::transform(*cars, std::back_inserter(line), &BookCar::options);
        }
        Problem& problem = named_.problem;
        auto next = line.begin() + std::ssize(book_.tail);
        problem.launched.assign(line.begin(), next);
        std::ranges::for_each(problem.cars, [&](Car& car) { car.options = *next++; });
        problem.following.assign(next, line.end());

        const std::int64_t yesterday =
            std::ssize(problem.launched) - std::max<std::int64_t>(0, problem.first_position - 1);
        const auto by_day =
            std::ranges::find_if(book_.rules, [](const Rule& rule) { return rule.kind->counts_by_day(); });
        if (yesterday < 0 && by_day != book_.rules.end()) {
            throw InputError(
                document.find("first_position")
                    ->mistake(
                        fmt::format(
                            "the rule {} counts by the day, and `launched` has {} of the {} cars before this position",
                            quote(by_day->name), problem.launched.size(), problem.first_position - 1),
                        "List them all, or leave the rule out"));
        }
        const auto cut = static_cast<std::size_t>(std::max<std::int64_t>(0, yesterday));
        named_.rules = RuleCounter(all_rules(book_), {std::span(line).first(cut), std::span(line).subspan(cut)});
        named_.rules.add(problem.launched);
        set_rules(problem, named_.rules, book_.options.size());
        if (problem.bounds) {
            for (std::int64_t* bound : {&problem.bounds->violations.best, &problem.bounds->violations.worst}) {
                *bound *= std::llround(1 / named_.rules.unit());
            }
        }
    }

    /// Of a record with `options` and a `colour`.
    BookCar read_traits(const Node& record) {
        BookCar car{.options = read_carried(given(record, "options"))};
        parse(given(record, "colour"), [&](const std::string& colour) {
            car.colour = static_cast<int>(std::ranges::find(book_.colours, colour) - book_.colours.begin());
            book_.colours.insert(book_.colours.end(), car.colour == std::ssize(book_.colours) ? 1 : 0, colour);
        });
        return car;
    }

    OptionSet read_carried(const Node* names) {
        OptionSet carried = 0;
        for (const Node& name : list(names, "[sunroof, hybrid]")) {
            parse(&name, [&](const std::string& text) {
                const auto found = std::ranges::find(named_.options, text);
                if (found != named_.options.end()) {
                    carried |= OptionSet{1} << (found - named_.options.begin());
                } else if (knows_options_) {
                    throw InputError(quote(text) + " is not under `options`", suggest(text, named_.options));
                }
            });
        }
        return carried;
    }

    std::vector<BookCar> read_line(const Node* cars) {
        std::vector<BookCar> line;
        for (const Node& car : list(cars, "[[], [sunroof]]")) {
            line.push_back(car.is_map() && is_record(car, "a car", {"options", "colour"})
                               ? read_traits(car)
                               : BookCar{.options = car.is_null() ? 0 : read_carried(&car)});
        }
        return line;
    }

    void read_cars(const Node* node) {
        const std::span<const Node> cars = list(node, "[{id: c17, planned: 17, options: [sunroof]}]");
        if (cars.size() > limits::problem_cars) {
            refuse(
                *node, fmt::format("there are {} cars", cars.size()),
                fmt::format("Resequence at most {} at a time; `takt plan` orders a whole day", limits::problem_cars));
            return;
        }
        for (const Node& car : cars) {
            read_car(car, std::ssize(cars) - 1);
        }
        for (std::size_t index = 0; index < cars.size(); ++index) {
            parse(given(cars[index], "behind"), [&](const std::string& id) {
                if (!index_of_.contains(id)) {
                    throw InputError("there is no car " + quote(id), suggest(id, named_.ids));
                }
                named_.problem.cars[index].behind = index_of_[id];
            });
        }
    }

    void read_car(const Node& node, std::int64_t other_cars) {
        Car& car = named_.problem.cars.emplace_back();
        std::string& id = named_.ids.emplace_back();
        if (!is_record(node, "a car", {"id", "planned", "options", "colour", "earliest", "behind"})) {
            return;
        }
        parse(needed(node, "id", "id: c17"), [&](const std::string& text) {
            id = text;
            if (!index_of_.emplace(id, named_.ids.size() - 1).second) {
                throw InputError("two cars are called " + quote(id), "Give each an id of its own");
            }
        });
        car.planned = whole(needed(node, "planned", "planned: 17"), 0, largest_position);
        book_.days[0].cars.emplace_back(read_traits(node)).id = id;
        car.earliest = static_cast<int>(whole(given(node, "earliest"), 0, limits::problem_cars));
        if (car.earliest > other_cars) {
            refuse(*node.find("earliest"),
                   fmt::format("`earliest` is {}, but at most {} can go before this car", car.earliest, other_cars),
                   "List more cars, or leave it out until it is nearly back");
        }
    }

    void read_bounds(const Node* bounds) {
        if (bounds != nullptr && is_record(*bounds, "`bounds`", {"violations", "displacement"})) {
            named_.problem.bounds = Bounds{read_range(needed(*bounds, "violations", "violations: [2, 3]")),
                                           read_range(needed(*bounds, "displacement", "displacement: [24, 26]"))};
        }
    }

    Range read_range(const Node* node) {
        if (node == nullptr) {
            return {};
        }
        if (!node->is_list() || node->items.size() != 2) {
            refuse(*node, fmt::format("{} cannot be {}", quote(node->key), quote(to_line(*node))),
                   "Write [best, worst]");
            return {};
        }
        const Range range{whole(&node->items.front(), 0, largest_bound), whole(&node->items.back(), 0, largest_bound)};
        if (range.best > range.worst) {
            refuse(*node, quote(node->key) + " has its best above its worst", "Write the smaller number first");
        }
        return range;
    }

    void check_deliverable(const Node& cars) const {
        try {
            continue_order(named_.problem);
        } catch (const std::invalid_argument& error) {
            throw InputError(cars.mistake(
                error.what(),
                "Check that no cars are behind each other in a ring, and that some car can go at each place"));
        }
    }

    NamedProblem named_;
    OrderBook book_{.days = {{}}}; ///< its tail is launched, and its day the problem's own cars and the following
    std::map<std::string, int> index_of_;
    bool knows_options_ = false; ///< without them, every name would be reported too
    Mistakes mistakes_;
};

} // namespace

NamedProblem read_problem(const Node& document) {
    return ProblemReader().read(document);
}

Node load_problem_document(const std::filesystem::path& file) {
    return folded(file.extension().string()) == ".json"
               ? parse_json_document(read_text_file(file, limits::json_bytes), file.string())
               : load_yaml(file);
}

NamedProblem load_problem(const std::filesystem::path& file) {
    return read_problem(load_problem_document(file));
}

} // namespace takt
