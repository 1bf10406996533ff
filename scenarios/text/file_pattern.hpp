#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace takt {

/// The files that a shell would find for `pattern` in `folder`, but for the lock files of Office. They are sorted by
/// name, with numbers by their value: 9.csv comes before 10.csv.
std::vector<std::filesystem::path> files_matching(const std::filesystem::path& folder, const std::string& pattern);

} // namespace takt
