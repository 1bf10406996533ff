#include "scenarios/orders/car_rows.hpp"

#include "scenarios/csv/csv_table.hpp"
#include "scenarios/csv/marks.hpp"
#include "scenarios/limits.hpp"
#include "scenarios/words.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

/// Numbers the values of a column such as `colour` in order of appearance. "Red" and "red" are one value.
class ValueIndex {
public:
    ValueIndex(std::optional<std::size_t> column, std::string heading, int most)
        : column_(column), heading_(std::move(heading)), most_(most) {}

    int index_in(const CsvReader& row) {
        std::string name = column_ ? row.cell(*column_) : "";
        const auto [entry, is_new] = indices_.try_emplace(folded(name), static_cast<int>(values_.size()));
        if (is_new) {
            if (std::ssize(values_) == most_) {
                indices_.erase(entry);
                throw InputError(
                    fmt::format("{} has more than the limit of {} different values", quote(heading_), most_),
                    "Check that the heading is over the right column");
            }
            values_.push_back({std::move(name), row.line()});
        }
        return entry->second;
    }

    /// A column may be empty throughout, but a gap in it would be a guess.
    void refuse_gaps(const std::string& file, Mistakes& mistakes) const {
        if (const auto gap = indices_.find(""); gap != indices_.end() && values_.size() > 1) {
            mistakes.add({file, values_[gap->second].line,
                          fmt::format("{} is empty, but not on every row", quote(heading_)),
                          "Fill it in for every car"});
        }
    }

    const std::vector<SpeltValue>& values() const { return values_; }

private:
    std::optional<std::size_t> column_;
    std::string heading_;
    int most_;
    boost::unordered_flat_map<std::string, int> indices_;
    std::vector<SpeltValue> values_;
};

/// Reads a row's marks, and watches for rows that end before their last mark.
class OptionColumns {
public:
    OptionColumns(const CsvTable& table, std::span<const BookOption> options) : options_(options) {
        for (const BookOption& option : options) {
            columns_.push_back(table.need_column(option.name, "the option of that name").value_or(0));
        }
    }

    OptionSet options_in(const CsvReader& row) {
        OptionSet carried = 0;
        for (std::size_t k = 0; k < columns_.size(); ++k) {
            const std::string cell = row.cell(columns_[k]);
            const auto mark = read_mark(cell);
            if (!mark) {
                throw InputError(fmt::format("{} under {} is neither yes nor no", quote(cell), quote(options_[k].name)),
                                 "Mark an option with 1 or 0, x or nothing, yes or no, or true or false");
            }
            carried |= OptionSet{*mark} << k;
            spells_no_ |= !*mark && !cell.empty();
            short_line_ = short_line_ == 0 && columns_[k] >= row.size() ? row.line() : short_line_;
        }
        return carried;
    }

    /// Where no is an empty cell, some programs drop it from the end of a row. Elsewhere the row was cut off.
    void judge_short_rows(const std::string& file, std::vector<std::string>& notes, Mistakes& mistakes) const {
        if (short_line_ != 0 && spells_no_) {
            mistakes.add({file, short_line_, "the row ends before its last option",
                          "Complete it, or remove it if it is not a car"});
        } else if (short_line_ != 0) {
            notes.push_back(describe({file, short_line_,
                                      "rows that end early, like this one, are cars without the "
                                      "options of the missing cells"}));
        }
    }

private:
    std::span<const BookOption> options_;
    std::vector<std::size_t> columns_;
    bool spells_no_ = false;
    int short_line_ = 0;
};

void refuse_shared_headings(const std::string& file, std::span<const std::string> headings) {
    for (auto later = headings.begin(); later != headings.end(); ++later) {
        const auto earlier = std::ranges::find(headings.begin(), later, heading_key(*later), heading_key);
        if (earlier != later) {
            throw InputError({file, 0,
                              fmt::format("the option {} would share the column {}", quote(*later), quote(*earlier)),
                              "Give the option another name"});
        }
    }
}

void refuse_repeated_ids(const std::string& file, const CarRows& rows, Mistakes& mistakes) {
    boost::unordered_flat_map<std::string_view, int> lines(rows.cars.size());
    for (std::size_t i = 0; i < rows.cars.size(); ++i) {
        const std::string& id = rows.cars[i].id;
        const auto [first, is_new] = lines.try_emplace(id, rows.places[i].line);
        if (!is_new) {
            const bool rounded = id.find("E+") != std::string::npos;
            mistakes.add({file, rows.places[i].line,
                          fmt::format("the id {} is also on line {}", quote(id), first->second),
                          rounded ? "Excel has rounded the ids: format their column as text and export it again"
                                  : "Give each car an id of its own"});
        }
    }
}

} // namespace

CarRows read_car_rows(const std::string& file, std::string_view text, const CarHeadings& headings, OrderBook& book,
                      Mistakes& mistakes) {
    std::vector<std::string> expected = {headings.id, headings.day, headings.colour};
    expected.insert(expected.end(), headings.ignored.begin(), headings.ignored.end());
    std::ranges::transform(book.options, std::back_inserter(expected), &BookOption::name);
    refuse_shared_headings(file, expected);
    const CsvTable table(file, text, expected, mistakes);
    const std::size_t id_column = table.need_column(headings.id, "the cars' ids").value_or(0);
    ValueIndex days(table.find_column(headings.day), headings.day, limits::book_days);
    ValueIndex colours(table.find_column(headings.colour), headings.colour, limits::colours);
    OptionColumns options(table, book.options);
    mistakes.throw_if_any();
    table.note_unused_columns(book.notes);

    CarRows rows;
    rows.cars.reserve(table.count_rows(limits::cars, "cars"));
    table.for_each_row([&](const CsvReader& row) {
        BookCar car{row.cell(id_column), options.options_in(row)};
        if (car.id.empty()) {
            throw InputError("the row has no id", "Give the car one, or remove the row if it is not a car");
        }
        car.colour = colours.index_in(row);
        rows.places.push_back({row.line(), days.index_in(row)});
        rows.cars.push_back(std::move(car));
    });
    if (rows.cars.empty()) {
        mistakes.throw_if_any();
        throw InputError({file, table.header_line(), "there are no cars below the header", "Add a row for each car"});
    }
    options.judge_short_rows(file, book.notes, mistakes);
    days.refuse_gaps(file, mistakes);
    colours.refuse_gaps(file, mistakes);
    refuse_repeated_ids(file, rows, mistakes);
    rows.days = days.values();
    book.colours.clear();
    std::ranges::transform(colours.values(), std::back_inserter(book.colours), &SpeltValue::name);
    return rows;
}

std::vector<BookDay> sort_into_days(const std::string& file, CarRows rows, std::span<const std::int64_t> ranks) {
    std::vector<std::int64_t> order(ranks.begin(), ranks.end());
    std::ranges::sort(order);
    order.erase(std::unique(order.begin(), order.end()), order.end());
    std::vector<BookDay> days(order.size());
    for (std::size_t i = 0; i < rows.cars.size(); ++i) {
        const CarRows::Place place = rows.places[i];
        BookDay& day = days[std::ranges::lower_bound(order, ranks[place.day]) - order.begin()];
        if (day.cars.empty()) {
            day.name = rows.days[place.day].name;
        }
        if (day.cars.size() == limits::cars_per_day) {
            throw InputError({file, place.line,
                              fmt::format("one day has more than the limit of {} cars", limits::cars_per_day),
                              "Spread them over several days with a `day` column"});
        }
        day.cars.push_back(std::move(rows.cars[i]));
    }
    return days;
}

} // namespace takt
