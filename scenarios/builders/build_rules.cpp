#include "scenarios/builders/build_rules.hpp"

#include "scenarios/builders/table_settings.hpp"
#include "scenarios/orders/car_selection.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "sim/model/kinds.hpp"
#include "solver/rules/at_most_in.hpp"
#include "solver/rules/rule_kinds.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace takt {
namespace {

RatioRule ratio_of(const Setting& option) {
    std::vector<std::string> given = {"ratio", "min_gap", "max_run"};
    std::erase_if(given, [&](const std::string& key) { return !option.has(key); });
    if (given.size() > 1) {
        option.refuse(fmt::format("has more than one rule: `{}`", fmt::join(given, "` and `")),
                      "Keep one, and put the others under `rules`. An override takes a key away by setting it to null");
    }
    if (option.has("min_gap")) {
        return {1, option["min_gap"].whole() + 1};
    }
    if (option.has("max_run")) {
        return {option["max_run"].whole(), option["max_run"].whole() + 1};
    }
    return option.has("ratio") ? parse_ratio(option["ratio"].text()) : no_ratio;
}

template <typename Ranked>
void read_weight_and_hard(const Setting& keys, Ranked& rule) {
    rule.weight = keys.has("weight") ? keys["weight"].number() : rule.weight;
    rule.hard = keys.has("hard") && keys["hard"].flag();
    if (rule.weight > 0 && rule.weight < finest_weight) {
        keys["weight"].refuse(fmt::format("is below {}", finest_weight), "Use 0, or raise the other weights");
    }
}

RuleTerms::Term positions_of(const Setting& setting) {
    const std::string text = setting.text();
    const std::size_t dots = text.find("..");
    std::int64_t first = 0;
    std::int64_t last = 0;
    Mistakes().collect([&] {
        first = parse_whole(text.substr(0, dots), -limits::cars_per_day, limits::cars_per_day);
        last = dots == std::string::npos
                   ? first
                   : parse_whole(text.substr(dots + 2), -limits::cars_per_day, limits::cars_per_day);
    });
    if (first == 0 || last == 0 || ((first < 0) == (last < 0) && first > last)) {
        setting.refuse("cannot be " + quote(text), "Write the first and the last position, as in 1..400. Positions "
                                                   "count from 1, or from -1 at the day's end");
    }
    return {static_cast<double>(first), static_cast<double>(last)};
}

std::vector<Setting> rules_in(const Setting& root) {
    return root.has("rules") ? root["rules"].items() : std::vector<Setting>{};
}

class RuleReader {
public:
    explicit RuleReader(std::span<const BookOption> options) : options_(options) {}

    void read(const Setting& keys) {
        if (const auto twin = std::ranges::find(options_, keys.name(), &BookOption::name);
            twin != options_.end() && twin->rule != no_ratio) {
            keys.refuse("has the name of an option's own rule", "Give it another name");
        }
        Rule rule{.name = keys.name(), .cars = bit_of(keys["cars"])};
        read_weight_and_hard(keys, rule);
        try {
            for (auto& kind : kinds_spelt(terms_of(keys, rule))) {
                rule.kind = std::move(kind);
                declared.rules.push_back(rule);
            }
        } catch (const std::invalid_argument& error) {
            keys.refuse(error.what(),
                        "Write it like `{cars: roof, at_most: 2, in: 5}`; docs/model/rules.md has every kind");
        }
    }

    DeclaredRules declared;

private:
    RuleTerms terms_of(const Setting& keys, Rule& rule) {
        RuleTerms terms;
        for (const RuleSpelling& spelling : rule_spellings()) {
            for (const RuleKey& key : spelling.keys) {
                if (!keys.has(key.name)) {
                    continue;
                }
                const Setting value = keys[key.name];
                RuleTerms::Term& term = terms.given[key.name];
                if (key.type == RuleKey::Type::cars) {
                    rule.others = bit_of(value);
                } else if (key.type == RuleKey::Type::positions) {
                    term = positions_of(value);
                } else {
                    term.value = value.is_text() ? RuleTerms::a_row : value.number();
                }
            }
        }
        return terms;
    }

    /// Groups take their bits from the top, so that options keep theirs.
    int bit_of(const Setting& cars) {
        if (cars.is_text()) {
            return option_named(cars, options_);
        }
        std::vector<CarGroup>& groups = declared.groups;
        const std::vector<Condition> when = build_conditions(cars);
        if (const auto known = std::ranges::find(groups, when, &CarGroup::when); known != groups.end()) {
            return known->bit;
        }
        if (options_.size() + groups.size() == max_options) {
            cars.refuse(fmt::format("makes more than {} sets of cars, the options included", max_options),
                        "Leave out the rules that never bind");
        }
        groups.push_back({when, max_options - 1 - static_cast<int>(groups.size())});
        return groups.back().bit;
    }

    std::span<const BookOption> options_;
};

/// Every `when` that stands in a rule.
std::vector<Setting> whens_in_rules(const Setting& root) {
    std::vector<Setting> whens;
    for (const Setting& rule : rules_in(root)) {
        std::ranges::copy_if(rule.items(), std::back_inserter(whens), &Setting::is_map);
    }
    return whens;
}

/// With the sum that shows it; empty if each day has room for the rule's cars.
std::string why_unkeepable(const Rule& rule, const OrderBook& book) {
    std::string first;
    int days = 0;
    for (const BookDay& day : book.days) {
        const auto cars = std::ranges::count_if(day.cars, [&](const BookCar& car) { return rule.names(car.options); });
        const Room room = rule.kind->room(static_cast<int>(day.cars.size()));
        if ((cars > room.most || cars < room.least) && days++ == 0) {
            first = fmt::format("it names {} of the {} cars{}, and \"{}\" {} {}", cars, day.cars.size(),
                                book.days.size() == 1 ? "" : " of day " + quote(day.name), rule.kind->describe(),
                                cars > room.most ? "has room for" : "needs", cars > room.most ? room.most : room.least);
        }
    }
    return days == 0 ? ""
                     : fmt::format("no sequence can keep the {}rule {}{}: {}", rule.hard ? "hard " : "",
                                   quote(rule.name), days > 1 ? fmt::format(" on {} days", days) : "", first);
}

} // namespace

int option_named(const Setting& name, std::span<const BookOption> options) {
    const auto option = std::ranges::find(options, name.text(), &BookOption::name);
    if (option == options.end()) {
        name.refuse(fmt::format("names {}, which is no option", quote(name.text())),
                    options.empty() ? "Declare it under `options`, or write the cars' values like {Body: van}"
                                    : suggest(name.text(), names_of(options)));
    }
    return static_cast<int>(option - options.begin());
}

void read_rank(const Setting& keys, BookOption& option) {
    read_weight_and_hard(keys, option);
}

std::vector<BookOption> declared_options(const Setting& options) {
    std::vector<BookOption> declared;
    for (const Setting& option : options.items()) {
        if (option.name().empty() || option.name().find('|') != std::string::npos) {
            option.refuse("is no name for an option, as a trace joins them with `|`", "Rename it");
        }
        declared.push_back({option.name(), ratio_of(option),
                            option.has("when") ? build_conditions(option["when"]) : std::vector<Condition>{}});
        read_rank(option, declared.back());
    }
    return declared;
}

DeclaredRules declared_rules(const Setting& root, std::span<const BookOption> options) {
    RuleReader reader(options);
    Mistakes mistakes;
    for (const Setting& rule : rules_in(root)) {
        mistakes.collect([&] { reader.read(rule); });
    }
    mistakes.throw_if_any();
    return std::move(reader.declared);
}

void add_rules(const Setting& root, OrderBook& book) {
    Mistakes mistakes;
    mistakes.collect([&] {
        DeclaredRules declared = declared_rules(root, book.options);
        book.rules = std::move(declared.rules);
        book.groups = std::move(declared.groups);
    });
    for (const Setting& when : whens_in_rules(root)) {
        mistakes.at(when.written().file(), when.written().line, [&] { CarSelection(book, build_conditions(when)); });
    }
    mistakes.throw_if_any();
}

std::vector<std::string> headings_in_rules(const Setting& root) {
    std::vector<std::string> headings;
    for (const Setting& when : whens_in_rules(root)) {
        std::ranges::transform(when.items(), std::back_inserter(headings), &Setting::name);
    }
    return headings;
}

std::vector<std::string> rule_warnings(const OrderBook& book) {
    OptionSet met = 0;
    for (const BookDay& day : book.days) {
        for (const BookCar& car : day.cars) {
            met |= car.options;
        }
    }
    Remarks remarks;
    for (const Rule& rule : book.rules) {
        if ((rule.marks() & ~met) != 0) {
            remarks.merge(
                {.warnings = {fmt::format("the rule {} names no car{}. Check the spelling of its values",
                                          quote(rule.name), rule.names(met) ? " to set its own against" : "")}});
        }
    }
    const Rules all = all_rules(book);
    for (const Rule& rule : all) {
        const bool is_soft_ratio = &rule - all.data() < std::ssize(all) - std::ssize(book.rules) && !rule.hard;
        if (const std::string why = is_soft_ratio ? "" : why_unkeepable(rule, book); !why.empty()) {
            remarks.merge({.warnings = {why}});
        }
    }
    return remarks.warnings;
}

} // namespace takt
