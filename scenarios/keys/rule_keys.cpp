#include "scenarios/keys/rule_keys.hpp"

#include "scenarios/keys/file_keys.hpp"
#include "scenarios/keys/shapes.hpp"
#include "scenarios/text/limits.hpp"
#include "solver/rules/rule_kinds.hpp"

namespace takt {
namespace {

using namespace shapes;

Key with_rank(Key keys) {
    keys.parts.push_back(
        number(0, heaviest_weight)
            .named("weight", "What each violation counts for in a search, to three decimals; by default 1")
            .as(Role::method));
    keys.parts.push_back(
        plain(Type::flag).named("hard", "It ranks above all else, and is forced at launch if it can be"));
    return keys;
}

Key shape_of_term(const RuleKey& key) {
    switch (key.type) {
    case RuleKey::Type::count:
        return whole(0, limits::cars_per_day);
    case RuleKey::Type::length:
        return whole(1, limits::cars_per_day);
    case RuleKey::Type::window:
        return either(choice({"a_row"}), whole(1, max_rule_window));
    case RuleKey::Type::number:
        return number(0, limits::cars_per_day);
    case RuleKey::Type::cars:
        return some_cars();
    case RuleKey::Type::positions:
        break;
    }
    return plain(Type::text);
}

} // namespace

Key some_cars() {
    return either(plain(Type::text), condition_keys());
}

Key options_key() {
    Key keys = with_rank(record({
        plain(Type::ratio).named("ratio", "N/Q: at most N of any Q consecutive cars. CSPLib and Renault books have it"),
        whole(0, max_rule_window - 1).named("min_gap", "Instead of `ratio`: at least so many other cars between two"),
        whole(1, max_rule_window - 1).named("max_run", "Instead of `ratio`: at most so many in a row"),
        condition_keys()
            .named("when", "The values, by heading, of the rows that carry it; by default its own column")
            .as(Role::method),
        share().named("share", "The share of generated orders that carry the option").as(Role::circumstance),
        record({
                   duration().named("with", "Work on a car with the option; by default `without` plus a cycle"),
                   duration().named("without", "Work on any other car; by default (1 - N/Q) cycles"),
                   duration().named("length", "The station's length; by default enough for N option cars in a row"),
               })
            .named("work", "The option's station, for `overload_s`"),
    }));
    return map_of(std::move(keys), 0, max_options).named("options", "The options, by name").or_else("{}");
}

Key rules_key() {
    Key keys = record({some_cars().named("cars", "Its cars: an option's name, or their values by heading").needed()});
    for (const RuleSpelling& spelling : rule_spellings()) {
        for (const RuleKey& key : spelling.keys) {
            if (keys.part(key.name) == nullptr) {
                keys.parts.push_back(shape_of_term(key).named(key.name, key.meaning));
            }
        }
    }
    return map_of(with_rank(std::move(keys)), 0, limits::rules)
        .named("rules", "Rules for the sequence beside the options' ratios, by name");
}

} // namespace takt
