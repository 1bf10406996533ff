#pragma once

#include "scenarios/tables/table_file.hpp"
#include "scenarios/yaml/document.hpp"

namespace takt {

/// A table of parts as it would stand under `parts`. Each value has its row for its place, so it is checked, and its
/// mistakes are named, like any other key's.
struct TabledParts {
    Node parts;
    Remarks remarks;
};

/// Throws an InputError with all mistakes.
TabledParts parse_parts_table(const TableFile& file);

/// The `parts` of a scenario that has a `parts_table`: what it says itself, laid over the table's.
Node merged_parts(const Node& scenario, Node tabled);

} // namespace takt
