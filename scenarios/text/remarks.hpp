#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace takt {

/// What takt has made of one table, for a user to hold against the totals that they know.
struct TableReading {
    static constexpr std::size_t rows_shown = 3;

    std::string file;
    int rows_used = 0;
    std::vector<std::pair<int, std::string>> left_out; ///< so many rows, and why
    std::string totals;                                ///< "480 cars, from 2026-03-02 to 2026-03-06"
    std::vector<std::string> headings;                 ///< of `first_rows`
    std::vector<std::vector<std::string>> first_rows;

    bool operator==(const TableReading&) const = default;
};

/// What a user should know of how sound input was read.
struct Remarks {
    std::vector<std::string> notes;    ///< for the terminal alone
    std::vector<std::string> warnings; ///< they may change what a result means, and so stay with it
    std::vector<TableReading> tables;  ///< for `takt check`; the last is the one being read

    /// Adds those that are new.
    void merge(const Remarks& more) {
        const auto add = [](auto& list, const auto& others) {
            for (const auto& other : others) {
                if (std::ranges::count(list, other) == 0) {
                    list.push_back(other);
                }
            }
        };
        add(notes, more.notes);
        add(warnings, more.warnings);
        add(tables, more.tables);
    }
};

} // namespace takt
