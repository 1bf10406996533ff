#pragma once

#include "scenarios/text/remarks.hpp"

#include <string>
#include <vector>

namespace takt {

/// Counts the rows of a file that were passed over for one reason, to tell of all in one warning.
class LeftOutRows {
public:
    /// `value` is what the row says, and may be empty. Its `file` is named for a table that is in several.
    void add(int line, const std::string& value = "", const std::string& file = "");

    int size() const { return count_; }

    /// Takes them off the rows used in the last table of the `remarks`.
    void count_in(Remarks& remarks, const std::string& reason) const;
    /// The same with a warning, if there are any: "log.csv: left out `reason`: 12 of its rows (`A7` on line 4, ...).
    /// `fix`"
    void warn(Remarks& remarks, const std::string& reason, const std::string& fix = "") const;
    /// The warning alone, for rows that are passed over long after their table was read.
    void warn(std::vector<std::string>& warnings, const std::string& file, const std::string& reason,
              const std::string& fix = "") const;

private:
    int count_ = 0;
    std::vector<std::pair<std::string, std::string>> examples_; ///< values and places
};

} // namespace takt
