#include "scenarios/keys/key.hpp"

#include "scenarios/text/words.hpp"

#include <algorithm>

namespace takt {

Key Key::named(std::string key_name, std::string key_help) && {
    name = std::move(key_name);
    help = std::move(key_help);
    return std::move(*this);
}

Key Key::labelled(std::string key_label) && {
    label = std::move(key_label);
    return std::move(*this);
}

Key Key::or_else(std::string yaml) && {
    fallback = std::move(yaml);
    return std::move(*this);
}

Key Key::needed() && {
    required = true;
    return std::move(*this);
}

Key Key::as(Role key_role) && {
    role = key_role;
    return std::move(*this);
}

Key Key::only_for(std::vector<std::string> key_kinds) && {
    kinds = std::move(key_kinds);
    return std::move(*this);
}

const Key* Key::part(std::string_view part_name) const {
    const auto found = std::ranges::find(parts, part_name, &Key::name);
    return found != parts.end() ? &*found : nullptr;
}

bool Key::applies_to(std::string_view kind) const {
    return kinds.empty() || std::ranges::find(kinds, kind) != kinds.end();
}

const Key& Key::shape_for(bool map) const {
    const auto found = std::ranges::find_if(parts, [&](const Key& shape) {
        return map ? shape.type == Type::map || shape.type == Type::record : shape.type == Type::list;
    });
    return found != parts.end() ? *found : parts.back();
}

Key with_none_required(Key key) {
    key.required = false;
    for (Key& part : key.parts) {
        part = with_none_required(std::move(part));
    }
    return key;
}

const Key* find_key(const Key& root, std::string_view path) {
    if (path.empty()) {
        return &root;
    }
    if (root.type == Key::Type::either) {
        return find_key(root.parts.back(), path); // the last shape is the one with parts
    }
    const std::string_view first = take_until(path, '.');
    const bool uniform = root.type == Key::Type::list || root.type == Key::Type::map;
    const Key* next = uniform ? &root.parts.front() : root.part(first);
    return next != nullptr ? find_key(*next, path) : nullptr;
}

Role role_of(const Key& root, std::string_view path) {
    Role role = Role::decision;
    for (const Key* key = &root; key != nullptr && !path.empty();) {
        key = find_key(*key, take_until(path, '.'));
        role = key != nullptr ? key->role.value_or(role) : role;
    }
    return role;
}

} // namespace takt
