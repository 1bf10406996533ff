#pragma once

#include "scenarios/mistakes.hpp"
#include "scenarios/orders/order_book.hpp"

namespace takt {

/// The headings of a table that has a row for each car. Only `id` must be there.
struct CarHeadings {
    std::string id;
    std::string day;
    std::string colour;
    std::vector<std::string> ignored; ///< columns of the format that are not worth a note
};

/// A day or a colour, as the table first spells it.
struct SpeltValue {
    std::string name;
    int line = 0;
};

/// A table's cars, before they are sorted into days.
struct CarRows {
    struct Place {
        int line = 0;
        int day = 0; ///< an index into `days`
    };

    std::vector<BookCar> cars;    ///< in the file's order
    std::vector<Place> places;    ///< of each car
    std::vector<SpeltValue> days; ///< in order of appearance; one with no name when the table names none
};

/// Reads a CSV order book or Renault's vehicles.txt, with a column for each of `book.options`, and fills in
/// `book.colours` and `book.notes`. Wrong rows go into `mistakes`; a wrong header or no car at all is thrown.
CarRows read_car_rows(const std::string& file, std::string_view text, const CarHeadings& headings, OrderBook& book,
                      Mistakes& mistakes);

/// Deals the cars out to their days. Days of equal `ranks` (one for each of `rows.days`) are one; the lowest is first.
std::vector<BookDay> sort_into_days(const std::string& file, CarRows rows, std::span<const std::int64_t> ranks);

} // namespace takt
