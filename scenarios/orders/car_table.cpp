#include "scenarios/orders/car_table.hpp"

#include "scenarios/tables/column_roles.hpp"
#include "scenarios/tables/conditions.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/workbooks/sheet_rows.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

namespace takt {
namespace {

/// The first is the one by which the header is known.
std::vector<std::string> all_headings(const TableFile& file, const CarHeadings& headings,
                                      std::span<const BookOption> options) {
    const auto named = [&](const char* role, const std::string& usual) {
        return file.layout.maps(role) ? file.layout.columns.at(role) : usual;
    };
    std::vector<std::string> all = {named("id", headings.id), named("day", headings.day),
                                    named("colour", headings.colour), named("quantity", "quantity")};

    for (const BookOption& option : options) {
        if (!option.when.empty()) {
            continue;
        }
        if (const auto twin = std::ranges::find(all, heading_key(option.name), heading_key); twin != all.end()) {
            throw InputError({file.name, 0,
                              fmt::format("the option {} would share the column {}", quote(option.name), quote(*twin)),
                              "Give the option another name"});
        }
        all.push_back(option.name);
    }
    const std::vector<std::string> needed = needed_headings(file.layout, options);
    all.insert(needed.front() == "id" ? all.end() : all.begin(), needed.begin(), needed.end());
    all.insert(all.end(), headings.others.begin(), headings.others.end());
    return all;
}

TableKind table_of_cars(const TableFile& file, const CarHeadings& headings, std::span<const BookOption> options) {
    return {.rows = "cars",
            .most_rows = limits::cars,
            .headings = all_headings(file, headings, options),
            .key = headings.id,
            .amounts = {{"quantity"}},
            .blocks = {"day", "colour"},
            .any_text_is_a_row = true};
}

bool looks_rounded(std::string_view id) {
    return id.find("E+") != std::string_view::npos;
}

InputError repeated_id(const std::string& id, int first_line) {
    const bool rounded = looks_rounded(id);
    return {fmt::format("the id {} is also on line {}", quote(id), first_line),
            rounded ? "Excel has rounded the ids: format their column as text and export it again"
                    : "Give each car an id of its own"};
}

} // namespace

std::vector<std::string> needed_headings(const TableLayout& layout, std::span<const BookOption> options) {
    std::vector<std::string> needed = layout.named_headings();
    for (const BookOption& option : options) {
        std::ranges::transform(option.when, std::back_inserter(needed), &Condition::column);
    }
    if (needed.empty() || layout.maps("id")) {
        needed.insert(needed.begin(), layout.heading("id"));
    }
    for (const BookOption& option : options) {
        if (option.when.empty()) {
            needed.push_back(option.name);
        }
    }
    return needed;
}

CarTable::CarTable(const TableFile& file, std::span<const BookOption> options, Mistakes& mistakes,
                   const CarHeadings& headings)
    : mistakes_(mistakes), has_tail_(headings.has_tail),
      table_(file, table_of_cars(file, headings, options), mistakes), ids_{table_, find_column("id", headings.id),
                                                                           find_column("quantity", "quantity")},
      days_(table_, find_column("day", headings.day), limits::book_days),
      colours_(table_, find_column("colour", headings.colour), limits::colours), options_(table_, options) {
    if (!ids_.has_column() && headings.id != "id") {
        table_.need_column(headings.id, "the cars' ids");
    } else if (!ids_.has_column() && !ids_.has_quantities() && needed_headings(file.layout, options).front() == "id") {
        table_.need_role("id", "the cars' ids");
    }
    if (const auto column = file.layout.maps("position") ? table_.find_role("position") : std::nullopt) {
        places_.emplace(table_, *column);
    }
    mistakes_.throw_if_any();
    if (!table_.empty_selection().empty()) {
        throw InputError(table_.empty_selection(), "");
    }
    for (CsvReader row = table_.above_rows(); table_.next_record(row);) {
        count_cars(row);
    }
    mistakes_.throw_if_any();
    if (cars_ == 0) {
        throw InputError(
            {file.name, table_.header_line(), "there are no cars below the header", "Add a row for each car"});
    }
    days_.refuse_gaps(mistakes_);
    colours_.refuse_gaps(mistakes_);
}

std::optional<std::size_t> CarTable::find_column(const std::string& role, const std::string& heading) {
    const auto column = heading == role ? table_.find_role(role) : table_.find_column(heading);
    if (column) {
        own_columns_.push_back(*column);
    }
    return column;
}

void CarTable::count_cars(const CsvReader& row) {
    options_.learn(row);
    int cars = 0;
    try {
        if (cars = ids_.count(row); cars > 0) {
            days_.count(row, cars);
            colours_.count(row, cars);
        }
    } catch (const InputError& error) {
        if (!error.mistakes().front().file.empty()) { // past a limit, and so is every row from here on
            throw;
        }
        mistakes_.at_row(table_.file(), row.line(), [&] { throw error; });
    }
    if ((cars_ += cars) > limits::cars) {
        throw InputError({table_.file(), row.line(),
                          fmt::format("the quantities come to more than the limit of {} cars", limits::cars),
                          "Check that `quantity` is the right column, or split the file"});
    }
}

/// Null when there are none to keep.
std::shared_ptr<OtherColumns> CarTable::start_other_columns(const KeptColumns& kept, OrderBook& book) {
    std::set<std::size_t> needed;
    for (const std::string& heading : kept.needed) {
        if (const auto column = table_.find_column(heading)) {
            needed.insert(*column);
        }
    }
    auto others = std::make_shared<OtherColumns>(OtherColumns{.for_the_plan = kept.all});
    for (std::size_t column = 0; column < table_.headings().size(); ++column) {
        const std::string& heading = table_.headings()[column];
        if (heading.empty() || std::ranges::count(own_columns_, column) > 0 || options_.has_marks(column)) {
            continue;
        }
        const bool keeps = kept.all || needed.contains(column);
        other_columns_.insert(other_columns_.end(), keeps ? 1 : 0, column);
        (keeps ? others->headings : book.unused_headings).push_back(heading);
    }
    return other_columns_.empty() ? nullptr : others;
}

void CarTable::read_into(OrderBook& book, std::span<const std::int64_t> ranks, const KeptColumns& kept) {
    const auto others = start_other_columns(kept, book);
    book.headings = table_.layout().columns;
    book.remarks.merge(table_.remarks([&](const std::string& heading) { return might_be(heading); }));
    if (!ids_.has_column()) {
        book.remarks.notes.push_back(table_.file() + ": there is no column `id`, so takt numbers the cars from 1");
    }

    read_cars(book, lay_out_days(book.days, ranks), others.get());
    book.other_columns = others;
    options_.judge_gaps(book.remarks.warnings, mistakes_);
    options_.judge_conditions(book.remarks.warnings);
    colours_.warn_of_twins(book.remarks.warnings);
    if (lost_formula_) {
        book.remarks.warnings.push_back(describe(*lost_formula_));
    }
    if (places_ && mistakes_.empty()) {
        places_->sort(book);
    }
    mistakes_.throw_if_any();
    book.colours.clear();
    std::ranges::transform(colours_.values(), std::back_inserter(book.colours), &ColumnValue::name);
    describe_book(book);
}

void CarTable::describe_book(OrderBook& book) const {
    const auto as_read = [](const BookDay& day) { return day.date ? format_date(*day.date) : day.name; };
    const std::string first_day = as_read(book.days.front());

    TableReading& reading = book.remarks.tables.back();
    reading.totals = fmt::format("{} car{}", cars_, cars_ == 1 ? "" : "s");
    if (book.days.size() > 1) {
        reading.totals +=
            fmt::format(" on {} days, from {} to {}", book.days.size(), first_day, as_read(book.days.back()));
    }
    reading.headings = {"id", "day", "colour", "options"};
    reading.first_rows.clear();
    const BookDay& day = book.days.front();
    for (const BookCar& car : std::span(day.cars).first(std::min(day.cars.size(), TableReading::rows_shown))) {
        std::vector<std::string> carried;
        for (std::size_t option = 0; option < book.options.size(); ++option) {
            if ((car.options >> option & 1U) != 0) {
                carried.push_back(book.options[option].name);
            }
        }
        reading.first_rows.push_back(
            {car.id, first_day, book.colours[car.colour], fmt::to_string(fmt::join(carried, ", "))});
    }
}

/// Which of the columns that the table lacks an unused one could be, if any.
std::string CarTable::might_be(const std::string& heading) const {
    if (!places_ && !has_tail_ && heading_suggests(heading, "position") && gives_another_order(heading)) {
        return "position";
    }
    if (!days_.has_column() && (heading_suggests(heading, "day") || hold_dates(table_.sample_of(heading)))) {
        return "day";
    }
    if (!colours_.has_column() && heading_suggests(heading, "colour")) {
        return "colour";
    }
    if (!ids_.has_column() && heading_suggests(heading, "id")) {
        return "id";
    }
    return !ids_.has_quantities() && heading_suggests(heading, "quantity") ? "quantity" : "";
}

bool CarTable::gives_another_order(const std::string& heading) const {
    const std::size_t column = std::ranges::find(table_.headings(), heading) - table_.headings().begin();
    PlannedPlaces places(table_, column);
    bool has_numbers = true;
    table_.for_each_row([&](const CsvReader& row) {
        if (has_numbers && ids_.cars_in(row) > 0 && !row.cell(column).empty()) {
            has_numbers = Mistakes().collect([&] { places.add(row, days_.index_in(row), 1); });
        }
    });
    return has_numbers && places.gives_another_order();
}

void CarTable::keep_other_cells(const CsvReader& row, OtherColumns& others) {
    std::vector<std::string>& cells = others.rows.emplace_back();
    for (const std::size_t column : other_columns_) {
        if (cells.emplace_back(others.for_the_plan ? row.cell(column) : table_.value(row, column)) !=
            uncalculated_formula) {
            continue;
        }
        cells.back().clear();
        if (!lost_formula_) {
            lost_formula_ = {table_.file(), row.line(),
                             fmt::format("the formula under {} was saved without its result, so the plan has an empty "
                                         "cell for it and for any other such formula",
                                         quote(table_.headings()[column])),
                             "Open the workbook in a spreadsheet and save it"};
        }
    }
}

/// Makes the empty days, with room for all their cars. Returns the place among them of each of days().
std::vector<std::size_t> CarTable::lay_out_days(std::vector<BookDay>& days, std::span<const std::int64_t> ranks) {
    std::vector<std::int64_t> order(ranks.begin(), ranks.end());
    std::ranges::sort(order);
    order.erase(std::unique(order.begin(), order.end()), order.end());
    days.resize(order.size());
    std::vector<int> sizes(order.size());
    std::vector<std::size_t> places;
    for (const ColumnValue& value : days_.values()) {
        const std::size_t place = std::ranges::lower_bound(order, ranks[places.size()]) - order.begin();
        places.push_back(place);
        days[place].name = sizes[place] == 0 ? value.name : days[place].name;
        if (looks_like_date(value.name)) {
            days[place].date = static_cast<int>(order[place]); // a date's rank is its day
        }
        sizes[place] += value.cars;
        if (sizes[place] > limits::cars_per_day) {
            mistakes_.add({table_.file(), value.line,
                           fmt::format("this car's day has more than the limit of {} cars", limits::cars_per_day),
                           "Spread them over several days with a `day` column"});
            mistakes_.throw_if_any();
        }
    }
    for (std::size_t place = 0; place < days.size(); ++place) {
        days[place].cars.reserve(sizes[place]);
    }
    return places;
}

void CarTable::read_cars(OrderBook& book, std::span<const std::size_t> day_places, OtherColumns* others) {
    boost::unordered_flat_map<std::string_view, int> id_lines(cars_); // the days have room, so no id moves
    std::size_t latest_place = 0;
    std::optional<Mistake> out_of_order;
    std::optional<Mistake> rounded;
    table_.for_each_row([&](const CsvReader& row) {
        const int count = ids_.cars_in(row);
        if (count == 0) {
            return;
        }
        const std::size_t place = day_places[days_.index_in(row)];
        const bool in_tail = has_tail_ && place == 0 && book.days.size() > 1;
        std::vector<BookCar>& cars = book.days[place].cars;
        BookCar car{ids_.next(row), options_.read(row), colours_.index_in(row),
                    others != nullptr ? static_cast<int>(others->rows.size()) : 0};
        for (int made = 1; made <= count; ++made) {
            const std::string& id = cars.emplace_back(car).id;
            if (!in_tail && !id_lines.try_emplace(id, row.line()).second) {
                throw repeated_id(id, id_lines.at(id));
            }

            car.id = made < count ? ids_.next(row) : "";
        }
        if (others != nullptr) {
            keep_other_cells(row, *others);
        }
        if (places_) {
            places_->add(row, place, count);
        }
        if (in_tail) {
            return;
        }
        if (place < latest_place && !out_of_order) {
            out_of_order = {table_.file(), row.line(),
                            fmt::format("day {} stands below a later day, so takt sorts the rows by day",
                                        quote(book.days[place].name))};
        }
        latest_place = std::max(latest_place, place);
        if (!rounded && looks_rounded(cars.back().id)) {
            rounded = {table_.file(), row.line(),
                       fmt::format("the id {} looks like a number that Excel has rounded", quote(cars.back().id))};
        }
    });
    for (const auto& doubt : {rounded, out_of_order}) {
        if (doubt) {
            book.remarks.warnings.push_back(describe(*doubt));
        }
    }
}

} // namespace takt
