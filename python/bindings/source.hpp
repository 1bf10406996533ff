#pragma once

#include "scenarios/cases/scenario_reader.hpp"
#include "scenarios/problems/problem_file.hpp"

#include <tuple>

namespace takt::python {

/// What python/takt/_source.py makes of a caller's arguments: a file's path, or else a document as JSON; the KEY=VALUE
/// texts of `set`; and those of `compare` and `sweep`, each with its flag.
using Source = std::tuple<std::optional<std::string>, std::string, std::vector<std::string>,
                          std::vector<std::pair<std::string, std::string>>>;

/// The files that a document names are looked for in the working folder.
ScenarioReader reader_of(const Source& source);

Node problem_document(const Source& source);

} // namespace takt::python
