#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace takt {

/// A user's text, fit to stand between tags.
std::string html_text(std::string_view text);

/// The `slots` stand in the order of the page. One pass fills them, so a slot's name in a user's text is only text.
std::string filled_page(std::string_view page, std::initializer_list<std::pair<std::string_view, std::string>> slots);

} // namespace takt
