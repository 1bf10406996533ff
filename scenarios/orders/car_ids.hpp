#pragma once

#include "scenarios/tables/csv_table.hpp"

#include <unordered_map>

namespace takt {

/// How many cars each row of a table stands for, and their ids. A row of several cars gives "A7#1", "A7#2" and so on,
/// and in a table without ids the cars are numbered from 1. The table must outlive it.
class CarIds {
public:
    CarIds(const CsvTable& table, std::optional<std::size_t> id_column, std::optional<std::size_t> quantity_column)
        : table_(table), id_column_(id_column), quantity_column_(quantity_column) {}

    bool has_column() const { return id_column_.has_value(); }
    bool has_quantities() const { return quantity_column_.has_value(); }

    /// Throws an InputError with no place.
    int cars_in(const CsvReader& row) const;
    /// The same. Show it every row once, before the first next().
    int count(const CsvReader& row);

    /// The id of the next of the row's cars. Throws an InputError with no place.
    std::string next(const CsvReader& row);

private:
    struct Numbering {
        int cars = 0;
        int given = 0;
    };

    const CsvTable& table_;
    std::optional<std::size_t> id_column_;
    std::optional<std::size_t> quantity_column_;
    std::unordered_map<std::string, Numbering> numberings_; ///< by the rows' id
    bool has_groups_ = false;
    int given_ = 0;
};

} // namespace takt
