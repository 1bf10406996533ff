#include "scenarios/tables/lengths.hpp"

#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

bool is_clock_time(std::string_view cell) {
    return cell.find(':') != std::string::npos && cell.find_first_not_of("0123456789:") == std::string::npos;
}

} // namespace

LengthColumn::LengthColumn(const CsvTable& table, std::string how_to_give_unit)
    : table_(&table), column_(table.amount().value().column), unit_(table.amount()->unit.value()),
      how_to_give_unit_(std::move(how_to_give_unit)), decimals_(table.decimal_mark({&column_, 1})) {}

void LengthColumn::remark_on_doubts(Remarks& remarks) const {
    constexpr double long_stop_s = 3 * 3'600;
    const std::string heading = quote(table_->headings()[column_]);
    std::optional<Mistake> hours;
    std::optional<Mistake> point;
    double longest_s = 0;
    bool has_seconds = false;
    for (CsvReader row = table_->above_rows(); table_->next_record(row);) {
        const std::string cell = row.cell(column_);
        // A spreadsheet turns a typed 12:30 into 12:30:00.
        has_seconds |= is_clock_time(cell) && std::ranges::count(cell, ':') == 2 && !cell.ends_with(":00");
        double length = 0;
        if (is_clock_time(cell) && Mistakes().collect([&] { length = seconds(row).value(); }) && length > longest_s) {
            longest_s = length;
            hours = {table_->file(), row.line(),
                     fmt::format("takt reads {} and the like under {} as hours and minutes, which makes {:.1f} hours",
                                 quote(cell), heading, length / 3'600),
                     "If they are minutes and seconds, write 12:30 as `0:12:30`"};
        }
        if (!point && table_->is_sheet() && !table_->is_number(row, column_) && table_->layout().decimal_mark == 0 &&
            decimals_.presumes(cell)) {
            point = {table_->file(), row.line(),
                     fmt::format("takt reads the text {} under {} as {}", quote(cell), heading, decimals_.settle(cell)),
                     decimals_.how_to_say()};
        }
    }
    if (longest_s >= long_stop_s && !has_seconds && unit_ != "h") {
        remarks.warnings.push_back(describe(hours.value()));
    }
    if (point) {
        remarks.warnings.push_back(describe(*point));
    }
}

std::optional<double> LengthColumn::seconds(const CsvReader& row) const {
    const std::string cell = table_->value(row, column_);
    if (is_blank(cell)) {
        return std::nullopt;
    }
    if (const std::size_t mark = cell.find_first_not_of("0123456789"); mark > 0 && mark != std::string::npos &&
                                                                       cell[mark] == 'h' && cell.size() == mark + 3 &&
                                                                       cell.find_last_not_of("0123456789") == mark) {
        return parse_duration(cell + "min"); // the French 1h30
    }
    // Plants write 1:30 for an hour and a half, but not in a column of minutes or seconds.
    if (std::ranges::count(cell, ':') == 1 && is_clock_time(cell) && !is_among(unit_, "min s")) {
        return parse_duration(cell + ":00");
    }
    const std::string length = table_->is_number(row, column_) ? cell : decimals_.settle(cell);
    if (length.ends_with('m') && length.find_first_not_of("0123456789., ") == length.size() - 1) {
        return parse_duration(length + "in"); // no stop is counted in months
    }
    if (folded(length).find_first_not_of("0123456789.,' e+-") != std::string::npos) {
        return parse_duration(length);
    }
    if (unit_.empty() && parse_number(length) != 0) {
        throw InputError(quote(cell) + " has no unit", how_to_give_unit_);
    }
    return parse_duration(fmt::format("{} {}", length, unit_));
}

bool is_blank(std::string_view cell) {
    if (cell.empty() || is_digit(cell.front())) {
        return cell.empty();
    }
    std::string word = folded(cell);
    std::erase(word, ' ');
    return is_among(word,
                    "- – — null (null) none nan nat na n/a open stillopen ongoing running active inprogress offen "
                    "läuft laufend ouvert encours abierto encurso incorso");
}

} // namespace takt
