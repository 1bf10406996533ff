#include "analysis/planning/book_rows.hpp"

#include "scenarios/tables/csv_table.hpp"

#include <algorithm>
#include <set>

namespace takt {
namespace {

/// No kept column may pass for one of takt's own when the plan is read again.
void add_other_headings(std::vector<std::string>& header, const OtherColumns& others) {
    std::set<std::string> own = {"id", "day", "colour", "quantity"};
    std::ranges::transform(header, std::inserter(own, own.end()), heading_key);
    for (const std::string& heading : others.headings) {
        header.push_back(own.contains(heading_key(heading)) ? heading + " (input)" : heading);
    }
}

} // namespace

void for_each_book_row(const OrderBook& book, const std::function<void(std::span<const std::string> cells)>& visit) {
    const bool has_days = std::ranges::any_of(book.days, [](const BookDay& day) { return !day.name.empty(); });
    const bool has_colours = std::ranges::any_of(book.colours, [](const std::string& name) { return !name.empty(); });
    std::vector<std::string> row;
    const auto start_row = [&](const std::string& id, const std::string& day, const std::string& colour) {
        row = {id};
        row.insert(row.end(), has_days ? 1 : 0, day);
        row.insert(row.end(), has_colours ? 1 : 0, colour);
    };

    start_row("id", "day", "colour");
    std::ranges::transform(book.options, std::back_inserter(row), &BookOption::name);
    const OtherColumns* others =
        book.other_columns && book.other_columns->for_the_plan ? book.other_columns.get() : nullptr;
    if (others != nullptr) {
        add_other_headings(row, *others);
    }
    visit(row);
    for (const BookDay& day : book.days) {
        for (const BookCar& car : day.cars) {
            start_row(car.id, day.name, book.colours[car.colour]);
            for (std::size_t option = 0; option < book.options.size(); ++option) {
                row.emplace_back(carries(car.options, option) ? "1" : "0");
            }
            if (others != nullptr) {
                std::ranges::copy(others->rows[car.row], std::back_inserter(row));
            }
            visit(row);
        }
    }
}

} // namespace takt
