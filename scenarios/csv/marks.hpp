#pragma once

#include <optional>
#include <string_view>

namespace takt {

/// Yes or no, of a cell such as "1", "0.0", "x", "", "TRUE", "nein" or "VRAI". Nothing for any other text.
std::optional<bool> read_mark(std::string_view cell);

} // namespace takt
