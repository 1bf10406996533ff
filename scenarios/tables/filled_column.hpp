#pragma once

#include <string>
#include <vector>

namespace takt {

/// A column whose value stands only on the first row of each block, as merged cells do once they are saved as CSV.
class FilledColumn {
public:
    /// When the user has `stated` it, every gap is filled.
    explicit FilledColumn(bool stated) : stated_(stated) {}

    /// Show it each row's cell, from the top.
    void see(int line, std::string cell);

    /// A gap among rows that each repeat their value is no block, but a value that is missing.
    bool repeats() const { return repeats_; }
    int gaps() const { return gaps_; }
    int first_gap_line() const { return first_gap_line_; }

    /// `cell`, or for a gap on this line the value above.
    std::string filled(int line, const std::string& cell) const;

private:
    struct Run {
        int first_line = 0; ///< of its gaps
        int last_line = 0;
        std::string value;
    };

    bool stated_;
    std::vector<Run> runs_;
    std::string last_value_;
    bool after_gap_ = false;
    bool repeats_ = false;
    int gaps_ = 0;
    int first_gap_line_ = 0;
};

} // namespace takt
