#pragma once

#include "scenarios/text/remarks.hpp"

#include <span>

namespace takt {

/// For each table its rows, its totals and its first rows as takt understood them, and an empty line.
std::string readings_text(std::span<const TableReading> tables);

} // namespace takt
