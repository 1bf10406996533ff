#pragma once

#include <string>

namespace takt {

/// A JSON Schema (draft 7) of scenario files, made from the list of keys, for editors to complete and check them.
std::string scenario_json_schema();

} // namespace takt
