#pragma once

#include "scenarios/keys/key.hpp"
#include "sim/model/kinds.hpp"

// From the settings that the simulator's kinds declare to a scenario's keys.
namespace takt {

/// A duration, or one of the distributions.
Key random_duration();

Key key_of(const Declared& setting);

/// Adds a kind to a record whose first key is `kind`: its name to the choices, and its settings to the keys.
void add_kind(Key& record, const Kind& kind);

/// The record of `keys`, the first of which is `kind`, with all that the `kinds` declare.
template <typename Kinds>
Key record_of_kinds(std::vector<Key> keys, const Kinds& kinds) {
    Key record{.type = Key::Type::record, .parts = std::move(keys)};
    for (const Kind& kind : kinds) {
        add_kind(record, kind);
    }
    return record;
}

} // namespace takt
