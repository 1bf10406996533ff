#pragma once

#include "scenarios/tables/csv_table.hpp"

namespace takt {

/// One line of a `when`, ready to be tried on cells.
class CellTest {
public:
    explicit CellTest(Condition condition);

    bool holds(std::string_view cell) const;
    const Condition& condition() const { return condition_; }

private:
    Condition condition_; ///< with its values spelt as the cells will be
};

/// A `when`, bound to the columns of a table, which must outlive it.
class Conditions {
public:
    /// A missing column is a mistake of the table's; `purpose` says what it is for.
    Conditions(const CsvTable& table, std::span<const Condition> when, std::string_view purpose);

    /// Whether every condition holds. Throws an InputError with no place for a cell that holds an error.
    bool holds(const CsvReader& row) const;

    /// For a `when` that never holds: the commonest values or codes in each of its columns.
    std::string values_there_are() const;

private:
    struct BoundCondition {
        CellTest test;
        std::size_t column = 0;
    };

    const CsvTable* table_;
    std::vector<BoundCondition> conditions_;
};

/// Warns of listed values that no row has, as they may be misspelt, unless every value of the column is in one of the
/// `conditions`. A list of which no value is met is left to the warning of a `when` that never holds.
void warn_of_unmet_values(const CsvTable& table, std::span<const Condition> conditions,
                          std::vector<std::string>& warnings);

/// A cell or a value without what does not count: case, stray spaces, and the ".0" that pandas puts after a number.
std::string comparable(std::string_view text);

/// The codes in a cell such as "PAN, TOW" or "PAN TOW".
std::vector<std::string_view> codes_in(std::string_view cell);

} // namespace takt
