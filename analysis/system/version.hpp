#pragma once

#include <string_view>

namespace takt {

std::string_view version();
/// The commit that it was built from, with "-dirty" after changes; empty outside a checkout.
std::string_view commit();

} // namespace takt
