#include "scenarios/text/file_pattern.hpp"

#include "scenarios/text/words.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <utility>

namespace takt {
namespace {

std::string with_padded_numbers(const std::filesystem::path& path) {
    std::string padded;
    for (std::string_view rest = path.native(); !rest.empty();) {
        padded += take_while(rest, [](char letter) { return !is_digit(letter); });
        padded += fmt::format("{:0>20}", take_while(rest, is_digit));
    }
    return padded;
}

} // namespace

std::vector<std::filesystem::path> files_matching(const std::filesystem::path& folder, const std::string& pattern) {
    namespace fs = std::filesystem;
    std::error_code unreadable;
    std::vector<fs::path> found = {folder};
    for (const fs::path& step : fs::path(pattern)) {
        for (const fs::path& parent : std::exchange(found, {})) {
            if (fs::exists(parent / step, unreadable)) {
                found.push_back(parent / step);
                continue;
            }
            for (const auto& entry : fs::directory_iterator(parent.empty() ? "." : parent, unreadable)) {
                const std::string name = entry.path().filename();
                if (fnmatch(step.c_str(), name.c_str(), FNM_PERIOD) == 0 && !name.starts_with("~$")) {
                    found.push_back(parent / name);
                }
            }
        }
    }
    std::erase_if(found, [&](const fs::path& path) { return fs::is_directory(path, unreadable); });
    std::ranges::sort(found, {}, [](const fs::path& path) { return std::pair(with_padded_numbers(path), path); });
    return found;
}

} // namespace takt
