#pragma once

#include "sim/kernel/distribution.hpp"
#include "sim/model/log.hpp"
#include "sim/model/role.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

namespace takt {

/// Flags, whole numbers and an option's index are numbers here, and durations are seconds.
using SettingValue =
    std::variant<double, std::string, std::vector<std::string>, Distribution, std::shared_ptr<const Log>>;

/// One setting of a policy, a buffer or a disruption. Checking, the schema and the reference all follow from it.
struct Declared {
    enum class Type {
        flag,  ///< true, false, or its `parts`, which mean true
        group, ///< its `parts`; true when it is given
        whole,
        number,
        share,
        duration,
        random_duration,
        period, ///< a random duration that must let time pass
        choice,
        choices,
        text,
        numbers, ///< by names of the user's; they are checked and recorded, and the kind reads them in the record
        option,  ///< one of the plant's, by name
        log      ///< a table, with all the keys that say how to read it
    };

    Type type = Type::number;
    std::string name;  ///< dotted, for one of another's parts
    std::string label; ///< for a plant manager
    std::string meaning;
    double least = 0;
    double most = 1e9;
    std::vector<std::string> choices;
    std::vector<Declared> parts;
    std::optional<SettingValue> fallback;
    bool required = false;
    std::optional<Role> role; ///< by default a disruption's is a circumstance, and any other a decision
};

/// A setting that its kind reads as a `Value`.
template <typename Value>
struct Field : Declared {
    Field(Type its_type, std::string its_name, std::string its_label, std::string its_meaning)
        : Declared{its_type, std::move(its_name), std::move(its_label), std::move(its_meaning)} {}

    Field between(double lowest, double highest) && {
        least = lowest;
        most = highest;
        return std::move(*this);
    }
    template <typename Named>
    Field among(const Named& named) && {
        for (const auto& entry : named) {
            choices.emplace_back(entry.first);
        }
        return std::move(*this);
    }
    Field with(const std::vector<Declared>& its_parts) && {
        parts = its_parts;
        return std::move(*this);
    }
    Field or_else(std::conditional_t<std::is_arithmetic_v<Value>, double, Value> value) && {
        fallback = std::move(value);
        return std::move(*this);
    }
    Field as(Role its_role) && {
        role = its_role;
        return std::move(*this);
    }
    Field needed() && {
        required = true;
        return std::move(*this);
    }
};

/// The values that a scenario gives to a kind's settings.
struct Settings {
    std::map<std::string, SettingValue> given;

    /// The value given, else the default, else nothing.
    template <typename Value>
    std::optional<Value> find(const Field<Value>& field) const {
        const auto found = given.find(field.name);
        const SettingValue* value = found != given.end() ? &found->second : field.fallback ? &*field.fallback : nullptr;
        if (value == nullptr) {
            return std::nullopt;
        }
        return static_cast<Value>(std::get<std::conditional_t<std::is_arithmetic_v<Value>, double, Value>>(*value));
    }

    /// Of a setting that is needed or has a default.
    template <typename Value>
    Value operator[](const Field<Value>& field) const {
        return find(field).value();
    }
};

/// A kind by its name, with its settings.
struct KindSpec {
    std::string kind;
    Settings settings;
    std::string name; ///< the user's own for a disruption; may be empty
};

/// The value of the entry with this name, in a list of pairs that Field::among() was given.
template <typename Named>
auto value_named(const Named& named, std::string_view name) {
    return std::ranges::find(named, name, [](const auto& entry) { return std::string_view(entry.first); })->second;
}

} // namespace takt
