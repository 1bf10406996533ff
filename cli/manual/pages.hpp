#pragma once

#include <string>

// Each page is made from the lists that the program itself runs on, so none can fall behind it.
namespace takt {

// Markdown, as committed in docs/.
std::string command_reference();
std::string scenario_reference();
std::string kpi_reference();

/// takt(1), in roff.
std::string man_page();

std::string bash_completion();

} // namespace takt
