#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

namespace takt {

/// A folder for one command's results, locked against other processes while this object lives.
class ResultsFolder {
public:
    /// What to do about results that are already there.
    enum class Earlier { refuse, replace, keep };

    /// Makes the folder if need be. Replacing removes only the files that takt writes. Throws an InputError for earlier
    /// results that are to be refused or that are among the command's `inputs`, and a std::runtime_error when the
    /// folder is in use or cannot be written.
    ResultsFolder(std::filesystem::path path, Earlier earlier, const std::vector<std::filesystem::path>& inputs = {});
    ResultsFolder(const ResultsFolder&) = delete;
    ResultsFolder& operator=(const ResultsFolder&) = delete;
    ~ResultsFolder();

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(const char* name) const { return path_ / name; }

private:
    void deal_with(Earlier earlier) const;

    std::filesystem::path path_;
    int lock_ = -1;
};

/// Where in a results folder a supplier's page goes. It is safe on every system, whatever the name, and is added to
/// those that are `taken`.
std::string supplier_page_name(std::string_view supplier, std::set<std::string>& taken);

} // namespace takt
