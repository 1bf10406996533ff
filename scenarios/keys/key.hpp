#pragma once

#include "sim/model/role.hpp"

#include <optional>
#include <string>
#include <vector>

namespace takt {

/// What may stand at one place in a scenario. Checking, defaults, the JSON Schema and the reference all read it.
struct Key {
    enum class Type {
        text,
        flag,
        whole,
        number,
        share,
        duration,
        ratio,
        daily_span, ///< "06:00-14:00"
        date,       ///< "2026-03-02"
        choice,
        any,    ///< a value for another key, which is checked there
        list,   ///< of `parts[0]`
        map,    ///< from names of the user's to `parts[0]`
        record, ///< with the keys in `parts`
        either  ///< one of `parts`, told apart by their shapes
    };

    Type type = Type::text;
    std::string name;
    std::string help;
    std::string label; ///< for a plant manager; empty where the name will do
    std::vector<Key> parts;
    std::vector<std::string> choices;
    std::vector<std::string> choice_labels; ///< one for each choice, or none
    double least = 0;                       ///< of a number, or the length of a list or a map
    double most = 0;
    std::string fallback; ///< the default, as YAML; empty when there is none
    bool required = false;
    std::vector<std::string> kinds; ///< it counts only when the record's `kind` is one of these; empty for all
    bool strict_kinds = false;      ///< of a record: a key of another kind is a mistake
    std::string shape_name;         ///< of a shape that stands in many places and is described once
    std::optional<Role> role;       ///< by default that of the key above, and at the top a decision

    Key named(std::string key_name, std::string key_help) &&;
    Key labelled(std::string key_label) &&;
    Key or_else(std::string yaml) &&;
    Key needed() &&;
    Key as(Role key_role) &&;
    Key only_for(std::vector<std::string> key_kinds) &&;

    /// The part of a record with this name, or null.
    const Key* part(std::string_view part_name) const;
    /// Whether it counts in a record of this `kind`.
    bool applies_to(std::string_view kind) const;
    /// Of an `either`: the shape that takes a map, or else the one that takes a list.
    const Key& shape_for(bool map) const;
};

/// The same keys with none required, to check a document that overrides have yet to complete.
Key with_none_required(Key key);

/// The key at a dotted path such as "disruptions.0.rate", or null.
const Key* find_key(const Key& root, std::string_view path);

/// Of the key at a dotted path.
Role role_of(const Key& root, std::string_view path);

} // namespace takt
