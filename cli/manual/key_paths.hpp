#pragma once

#include "scenarios/keys/key.hpp"

namespace takt {

struct KeyPath {
    std::string path; ///< dotted, with 0 for any item of a list and NAME for any name of the user's
    const Key* key;
};

enum class SharedShapes { enter, skip };

/// The named keys at any depth inside `key`, which stands at `path`. Each comes before its own parts.
std::vector<KeyPath> keys_inside(const Key& key, const std::string& path, SharedShapes shapes);

} // namespace takt
