#pragma once

#include "scenarios/orders/car_ids.hpp"
#include "scenarios/orders/column_values.hpp"
#include "scenarios/orders/option_columns.hpp"
#include "scenarios/orders/planned_places.hpp"

namespace takt {

/// What a format calls its columns, unless a layout says otherwise.
struct CarHeadings {
    std::string id = "id";
    std::string day = "day";
    std::string colour = "colour";
    std::vector<std::string> others; ///< columns that the format or a rule has, and that are not worth a note
    bool has_tail = false;           ///< the first of two days only leads up to the second, so its ids play no part
};

/// The headings that a table of cars must have. A plant's own export, which has `columns` or a `when`, may lack ids.
std::vector<std::string> needed_headings(const TableLayout& layout, std::span<const BookOption> options);

/// A table with a row for each car and a column for each option: an order book, or Renault's vehicles.txt.
/// It is read twice, so that every limit is checked before any car takes memory.
class CarTable {
public:
    /// Finds the columns and counts the rows. Throws an InputError for a wrong header, no cars or too many.
    CarTable(const TableFile& file, std::span<const BookOption> options, Mistakes& mistakes,
             const CarHeadings& headings = {});

    /// The values of the day column, which the caller ranks.
    const std::vector<ColumnValue>& days() const { return days_.values(); }

    /// Fills in the book's days, colours and notes. There is one of `ranks` for each of days(): the lowest comes first,
    /// and those of equal rank are one day. Throws an InputError with all mistakes.
    void read_into(OrderBook& book, std::span<const std::int64_t> ranks, const KeptColumns& kept = {});

private:
    std::vector<std::size_t> lay_out_days(std::vector<BookDay>& days, std::span<const std::int64_t> ranks);
    void read_cars(OrderBook& book, std::span<const std::size_t> day_places, OtherColumns* others);
    void describe_book(OrderBook& book) const;
    std::string might_be(const std::string& heading) const;
    bool gives_another_order(const std::string& heading) const;
    void keep_other_cells(const CsvReader& row, OtherColumns& others);
    std::optional<std::size_t> find_column(const std::string& role, const std::string& heading);
    void count_cars(const CsvReader& row);
    std::shared_ptr<OtherColumns> start_other_columns(const KeptColumns& kept, OrderBook& book);

    Mistakes& mistakes_;
    bool has_tail_;
    CsvTable table_;
    std::vector<std::size_t> own_columns_;   ///< of ids, days, colours and quantities
    std::vector<std::size_t> other_columns_; ///< to be kept
    CarIds ids_;
    ColumnValues days_;
    ColumnValues colours_;
    OptionColumns options_;
    std::optional<PlannedPlaces> places_;
    std::optional<Mistake> lost_formula_; ///< the first among the other columns
    std::size_t cars_ = 0;
};

} // namespace takt
