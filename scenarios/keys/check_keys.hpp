#pragma once

#include "scenarios/keys/key.hpp"
#include "scenarios/yaml/document.hpp"

#include <boost/json/value.hpp>

#include <optional>

namespace takt {

/// Checks what a user wrote against what may stand there, and adds every mistake to `mistakes`. Gives the value with
/// defaults filled in, durations as seconds and shares as fractions, or nothing when a part of it is unusable.
/// At the top (an empty `path`) the usable parts of a record are given all the same, so that checking can go on.
std::optional<boost::json::value> check_keys(const Key& key, const Node& node, const std::string& path,
                                             Mistakes& mistakes);

} // namespace takt
