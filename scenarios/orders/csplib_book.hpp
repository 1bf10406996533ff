#pragma once

#include "scenarios/orders/order_book.hpp"

namespace takt {

/// Whether the first line of `text` that holds only numbers has the three that start a CSPLib instance.
bool looks_like_csplib(std::string_view text);

/// The names of the instances in a CSPLib file's text. One with no `# Problem NAME` line is named after `file`.
std::vector<std::string> csplib_instances(const std::string& file, std::string_view text);

/// One instance of a CSPLib file; `instance` may be empty when there is no other. The cars are numbered from 1, class
/// by class, and the options are `option1`, `option2` and so on.
OrderBook parse_csplib_book(const std::string& file, std::string_view text, const std::string& instance);

} // namespace takt
