#pragma once

#include <map>
#include <string>
#include <vector>

namespace takt {

/// One of this folder's *.in files, with each @NAME@ replaced.
std::string fill_in(std::string_view form, const std::map<std::string, std::string>& blanks);

/// Plain text, in which only backquotes mean something, for a Markdown cell or paragraph.
std::string markdown_text(std::string_view text);

std::string markdown_code(std::string_view text);

/// The first row holds the headings.
std::string markdown_table(const std::vector<std::vector<std::string>>& rows);

} // namespace takt
