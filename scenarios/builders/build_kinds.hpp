#pragma once

#include "scenarios/keys/setting.hpp"
#include "sim/model/kinds.hpp"
#include "sim/model/plant.hpp"

#include <functional>

namespace takt {

/// What a kind's settings may refer to.
struct Surroundings {
    const std::vector<OptionSpec>* options = nullptr;                     ///< null while they are not known
    std::function<std::shared_ptr<const Log>(const Setting& record)> log; ///< may be empty, and the log then is too
};

/// Every setting that the kind declares and the `record` has. Throws an InputError.
Settings build_settings(const Kind& kind, const Setting& record, const Surroundings& surroundings);

template <typename Kinds>
KindSpec build_kind(const Kinds& kinds, const Setting& record, const Surroundings& surroundings = {}) {
    const Kind& kind = find_kind(kinds, record["kind"].text());
    return {kind.name, build_settings(kind, record, surroundings), record.has("name") ? record["name"].text() : ""};
}

BufferSpec build_buffer(const Setting& record);

/// The index of the option with this name. Throws an InputError with no place.
std::size_t find_option(const std::vector<OptionSpec>& options, const std::string& name);

} // namespace takt
