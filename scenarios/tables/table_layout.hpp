#pragma once

#include "scenarios/text/dates.hpp"

#include <map>
#include <string>
#include <vector>

namespace takt {

/// One line of a `when`: the cell under `column` is one of `values`, or has one of them among its codes.
struct Condition {
    std::string column;
    std::vector<std::string> values;
    bool among_codes = false;

    bool operator==(const Condition&) const = default;
};

/// What a user has said of how a table is to be read.
struct TableLayout {
    std::string sheet;
    std::map<std::string, std::string> columns; ///< from takt's name for a column to the file's heading
    std::optional<bool> day_first;
    std::string encoding;
    std::vector<Condition> when; ///< the rows that count
    bool from_flags = false;     ///< so advice names flags, and not a scenario's keys

    // Each of these settles what takt would otherwise assume, and say so.
    std::optional<bool> has_header;
    std::optional<bool> has_totals;
    std::vector<std::string> fill_down; ///< headings
    char decimal_mark = 0;
    std::string times; ///< what a time with no date is: seconds, minutes, hours, days, excel, unix or clock
    std::optional<double> day_starts_s; ///< on the clock, of the production days that the dates are
    std::string lengths;                ///< calendar or working
    std::optional<TimeZone> zone;       ///< the scenario's

    bool maps(const std::string& role) const { return columns.contains(role); }
    const std::string& heading(const std::string& role) const { return maps(role) ? columns.at(role) : role; }
    std::vector<std::string> headings(std::initializer_list<const char*> roles) const;
    /// Those of `columns`, `when` and `fill_down`, which the table must have.
    std::vector<std::string> named_headings() const;

    /// For advice: "`sheet: W10`" or "`--sheet W10`".
    std::string setting(const std::string& key, const std::string& value) const;
    /// Likewise "`columns: {id: VIN}`".
    std::string mapping(const std::string& role, const std::string& heading) const;
    /// Likewise "`fill_down: [Colour]`".
    std::string filling(const std::string& heading) const;

    DateReader date_reader() const;
};

} // namespace takt
