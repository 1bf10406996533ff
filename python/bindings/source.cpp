#include "python/bindings/source.hpp"

#include "scenarios/yaml/json_document.hpp"
#include "scenarios/yaml/overrides.hpp"

namespace takt::python {
namespace {

constexpr int no_line = 0;

} // namespace

ScenarioReader reader_of(const Source& source) {
    const auto& [path, json, set, flags] = source;
    Node document = path ? load_yaml(*path) : parse_json_document(json, "scenario", no_line);
    for (const auto& [flag, text] : flags) {
        if (document.is_map()) { // the reader refuses any other
            apply_override(document, parse_override(text, flag));
        }
    }
    return {std::move(document), std::filesystem::path(path.value_or("")).parent_path(), {.set = set}};
}

Node problem_document(const Source& source) {
    const auto& [path, json, set, flags] = source;
    return path ? load_problem_document(*path) : parse_json_document(json, "problem", no_line);
}

} // namespace takt::python
