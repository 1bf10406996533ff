#pragma once

#include "scenarios/tables/csv_table.hpp"

namespace takt {

/// A column of times, and that of their dates if they are only times of day. For bare dates the two are one.
struct TimeColumn {
    std::size_t time = 0;
    std::optional<std::size_t> date;
};

/// A time in a form that needs no other cell: a date with its time of day, or a duration from the start of the run.
struct SpeltTime {
    std::string text;          ///< empty for a time that has not come
    int days_later = 0;        ///< 25:30 is 01:30 a day later
    bool borrows_date = false; ///< from the column of dates
};

/// Spells out the times of a log, whose cells may be bare numbers or lack their dates. The table must outlive it.
class TimeCells {
public:
    /// Finds out what the bare numbers are, unless the layout says. Throws an InputError when that is in doubt.
    TimeCells(const CsvTable& table, std::vector<TimeColumn> columns);

    const std::vector<TimeColumn>& columns() const { return columns_; }

    /// Throws an InputError with no place.
    SpeltTime spell(const CsvReader& row, const TimeColumn& column) const;

    /// What was assumed of bare numbers.
    const Remarks& remarks() const { return remarks_; }

private:
    bool has_clock_hours() const;
    void find_unit();
    double number_in(const CsvReader& row, std::size_t column) const;
    std::string spell_bare_number(const CsvReader& row, const TimeColumn& column) const;
    std::string date_in(const CsvReader& row, std::size_t column) const;

    const CsvTable& table_;
    std::vector<TimeColumn> columns_;
    DecimalMark decimals_;
    std::string unit_;             ///< one of the layout's `times`, or empty
    bool hours_are_clock_ = false; ///< "8h" is 08:00, as in French
    Remarks remarks_;
};

} // namespace takt
