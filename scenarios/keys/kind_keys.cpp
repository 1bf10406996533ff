#include "scenarios/keys/kind_keys.hpp"

#include "scenarios/keys/file_keys.hpp"
#include "scenarios/keys/shapes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace takt {
namespace {

using namespace shapes;

Key record_of_parts(const Declared& setting) {
    Key keys = record({});
    std::ranges::transform(setting.parts, std::back_inserter(keys.parts), key_of);
    return keys;
}

Key shape_of_setting(const Declared& setting) {
    switch (setting.type) {
    case Declared::Type::flag:
        return setting.parts.empty() ? plain(Type::flag) : either(plain(Type::flag), record_of_parts(setting));
    case Declared::Type::group:
        return record_of_parts(setting);
    case Declared::Type::whole:
        return whole(setting.least, setting.most);
    case Declared::Type::number:
        return number(setting.least, setting.most);
    case Declared::Type::share:
        return share();
    case Declared::Type::duration:
        return duration();
    case Declared::Type::random_duration:
    case Declared::Type::period:
        return random_duration();
    case Declared::Type::choice:
        return choice(setting.choices);
    case Declared::Type::choices:
        return list_of(choice(setting.choices), 1, static_cast<double>(setting.choices.size()));
    case Declared::Type::numbers:
        return map_of(number(-1e15, 1e15), 0, 1000);
    case Declared::Type::text:
    case Declared::Type::option:
    case Declared::Type::log:
        break;
    }
    return plain(Type::text);
}

std::string default_as_yaml(const Declared& setting) {
    if (!setting.fallback) {
        return "";
    }
    if (const auto* value = std::get_if<double>(&*setting.fallback)) {
        return setting.type != Declared::Type::flag ? fmt::to_string(*value) : *value != 0 ? "true" : "false";
    }
    if (const auto* words = std::get_if<std::vector<std::string>>(&*setting.fallback)) {
        return fmt::format("[{}]", fmt::join(*words, ", "));
    }
    return std::get<std::string>(*setting.fallback);
}

} // namespace

Key key_of(const Declared& setting) {
    Key key = shape_of_setting(setting)
                  .named(setting.name.substr(setting.name.rfind('.') + 1), setting.meaning)
                  .labelled(setting.label)
                  .or_else(default_as_yaml(setting));
    key.required = setting.required;
    key.role = setting.role;
    return key;
}

Key random_duration() {
    const auto mean_and_sd = [] {
        return record(
            {duration().named("mean", "The mean").needed(), duration().named("sd", "The standard deviation").needed()});
    };
    const auto shape_and_scale = [] {
        return record({number(0.05, 1000).named("shape", "The shape, often written k").needed(),
                       duration().named("scale", "The scale").needed()});
    };
    return shared_shape(
        "distribution",
        either(duration(),
               record({
                   duration().named("fixed", "Always this value; for `mtbf` and `mttr`, where a bare one is a mean"),
                   duration().named("exponential", "Exponential, with this mean"),
                   list_of(duration(), 2, 2).named("uniform", "Uniform: [least, most]"),
                   list_of(duration(), 3, 3).named("triangular", "Triangular: [least, likeliest, most]"),
                   mean_and_sd().named("normal", "Normal; a draw below zero is drawn again"),
                   mean_and_sd().named("lognormal", "Lognormal, by the mean and deviation of the duration itself"),
                   shape_and_scale().named("weibull", "Weibull"),
                   shape_and_scale().named("gamma", "Gamma"),
                   observed_keys().named("empirical", "One of these observed values"),
               })));
}

void add_kind(Key& record, const Kind& kind) {
    record.parts.front().choices.push_back(kind.name);
    record.parts.front().choice_labels.push_back(kind.label);
    for (const Declared& setting : kind.settings) {
        for (Key& key : setting.type == Declared::Type::log ? log_keys() : std::vector{key_of(setting)}) {
            if (const auto shared = std::ranges::find(record.parts, key.name, &Key::name);
                shared != record.parts.end()) {
                shared->kinds.push_back(kind.name);
                shared->required &= key.required; // the builder asks for what only some of the kinds need
            } else {
                record.parts.push_back(std::move(key).only_for({kind.name}));
            }
        }
    }
}

} // namespace takt
