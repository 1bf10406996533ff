#include "scenarios/orders/car_selection.hpp"

#include "scenarios/tables/conditions.hpp"
#include "scenarios/tables/marks.hpp"
#include "scenarios/tables/table_header.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <algorithm>
#include <unordered_map>

namespace takt {
namespace {

using CarTest = std::function<bool(const BookCar&, const BookDay&)>;

/// A column has few values, so each is tested once.
template <typename CellOf>
CarTest test_of_cells(const Condition& condition, CellOf cell_of) {
    return [test = CellTest(condition), cell_of,
            known = std::unordered_map<std::string, bool>()](const BookCar& car, const BookDay& day) mutable {
        const std::string& cell = cell_of(car, day);
        const auto found = known.find(cell);
        return (found != known.end() ? found : known.emplace(cell, test.holds(cell)).first)->second;
    };
}

CarTest test_of_option(const Condition& condition, std::size_t option) {
    std::array<bool, 2> wanted{};
    for (const std::string& value : condition.values) {
        const std::optional<bool> mark = read_mark(value);
        if (!mark) {
            throw InputError(quote(condition.column) + " is an option, and " + quote(value) + " is neither yes nor no",
                             "Write 1 for the cars that have it, or 0 for the others");
        }
        wanted.at(*mark ? 1 : 0) = true;
    }
    return [=](const BookCar& car, const BookDay&) { return wanted.at(carries(car.options, option) ? 1 : 0); };
}

CarTest test_of(const OrderBook& book, const Condition& condition) {
    const std::string key = heading_key(condition.column);
    const auto is_role = [&](const std::string& role) {
        const auto mapped = book.headings.find(role);
        return key == role || (mapped != book.headings.end() && key == heading_key(mapped->second));
    };
    const OtherColumns* others = book.other_columns.get();
    std::vector<std::string> headings = others != nullptr ? others->headings : std::vector<std::string>{};
    if (const auto found = std::ranges::find(headings, key, heading_key); found != headings.end()) {
        return test_of_cells(
            condition, [ others, column = found - headings.begin() ](auto& car, auto&) -> auto& {
                return others->rows[car.row][column];
            });
    }
    if (is_role("colour")) {
        return test_of_cells(
            condition, [&book](auto& car, auto&) -> auto& { return book.colours[car.colour]; });
    }
    if (is_role("id")) {
        return test_of_cells(
            condition, [](auto& car, auto&) -> auto& { return car.id; });
    }
    if (is_role("day")) {
        return test_of_cells(
            condition, [](auto&, auto& day) -> auto& { return day.name; });
    }
    for (std::size_t option = 0; option < book.options.size(); ++option) {
        if (heading_key(book.options[option].name) == key) {
            return test_of_option(condition, option);
        }
        headings.push_back(book.options[option].name);
    }
    headings.insert(headings.end(), book.unused_headings.begin(), book.unused_headings.end());
    headings.insert(headings.end(), {"colour", "day", "id"});
    throw InputError("the cars have no column " + quote(condition.column), suggest(condition.column, headings));
}

} // namespace

CarSelection::CarSelection(const OrderBook& book, std::span<const Condition> when) {
    for (const Condition& condition : when) {
        tests_.push_back(test_of(book, condition));
    }
}

bool CarSelection::holds(const BookCar& car, const BookDay& day) const {
    return std::ranges::all_of(tests_, [&](const auto& test) { return test(car, day); });
}

void mark_groups(OrderBook& book) {
    for (const CarGroup& group : book.groups) {
        const CarSelection selection(book, group.when);
        const auto mark = [&](std::vector<BookCar>& cars, const BookDay& day) {
            for (BookCar& car : cars) {
                car.options |= OptionSet{selection.holds(car, day)} << group.bit;
            }
        };
        mark(book.tail, {});
        for (BookDay& day : book.days) {
            mark(day.cars, day);
        }
    }
}

} // namespace takt
