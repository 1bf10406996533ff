#include "scenarios/tables/csv_table.hpp"

#include "scenarios/tables/conditions.hpp"
#include "scenarios/tables/marks.hpp"
#include "scenarios/tables/totals.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

/// "-----", "|---|---|", "+====+" or "```", as lists are printed.
bool is_ruled_line(const CsvReader& row) {
    bool has_rule = false;
    for (std::size_t column = 0; column < row.size(); ++column) {
        const std::string cell = row.cell(column);
        if (cell.find_first_not_of("-=_+|:` ") != std::string::npos) {
            return false;
        }
        has_rule |= cell.size() > 2;
    }
    return has_rule;
}

} // namespace

CsvTable::CsvTable(const TableFile& file, const TableKind& kind, Mistakes& mistakes)
    : TableHeader(file, kind.headings, mistakes), key_(kind.key.empty() ? std::nullopt : find_role(kind.key)) {
    find_amount(kind);
    leave_out_remarks();
    if (layout().when.empty() &&
        size_ / 2 > kind.most_rows) { // totals cannot be so many, and finding them takes memory
        refuse_too_many_rows(kind);
    }
    leave_out_totals(kind, layout().when.empty());
    leave_out_empty_rows();
    fill_blocks(kind);
    if (!layout().when.empty()) {
        leave_out_unselected();
        leave_out_totals(kind, true); // a total may be of just these rows
    }
    refuse_too_many_rows(kind);
    doubt_cells(file.facts);
}

void CsvTable::find_amount(const TableKind& kind) {
    for (const bool mapped : {true, false}) {
        for (const Amount& amount : kind.amounts) {
            if (const auto column =
                    !amount_ && layout().maps(amount.role) == mapped ? find_role(amount.role) : std::nullopt) {
                amount_ = {amount.role, amount.unit, *column};
            }
        }
    }
}

void CsvTable::leave_out(Reason reason, int line, const std::string& label) {
    is_data_[line] = false;
    --size_;
    left_out_[reason].add(line, label);
}

void CsvTable::leave_out_remarks() {
    bool has_swallowed = false;
    for (CsvReader row = above_rows(); advance(row);) {
        is_data_.resize(row.line());
        is_data_.push_back(true);
        ++size_;
        if (!has_swallowed && swallows_rows(row)) {
            has_swallowed = true;
            doubts_.warnings.push_back(
                describe({file(), row.line(), "a quote makes one cell of what look like further rows",
                          "If they are rows, remove the quote"}));
        }
        if (is_remark(row)) {
            leave_out(no_record, row.line());
        } else if (key_ && row.is_empty(*key_)) {
            lacks_keys_ = true;
        }
    }
}

void CsvTable::leave_out_totals(const TableKind& kind, bool tell_of_doubts) {
    if (layout().has_totals == false) {
        return;
    }
    std::vector<TotalRow> doubtful;
    for (TotalRow& row : find_totals(*this, kind, key_)) {
        if (row.is_sure || layout().has_totals == true) {
            leave_out(total, row.line, row.label);
        } else {
            doubtful.push_back(std::move(row));
        }
    }
    if (tell_of_doubts && !doubtful.empty()) {
        doubts_.warnings.push_back(
            describe({file(), doubtful.front().line,
                      fmt::format("takt reads {} as one of the {}, though it may be a sum or a remark{}",
                                  quote(doubtful.front().label), kind.rows,
                                  doubtful.size() > 1 ? fmt::format(", and so with {} more", doubtful.size() - 1) : ""),
                      fmt::format("{} leaves such rows out, and {} says that there are none",
                                  layout().setting("totals", "true"), layout().setting("totals", "false"))}));
    }
}

/// Such as the further lines of a long comment. Without a key, a car with no option has nothing to show either.
void CsvTable::leave_out_empty_rows() {
    for (CsvReader row = above_rows(); lacks_keys_ && next_record(row);) {
        if (std::ranges::all_of(used_columns(), [&](std::size_t column) { return row.is_empty(column); })) {
            leave_out(no_used_cell, row.line());
        }
    }
}

void CsvTable::fill_blocks(const TableKind& kind) {
    std::map<std::size_t, bool> is_stated;
    for (const std::string& role : kind.blocks) {
        if (const auto column = find_role(role)) {
            is_stated[*column] = false;
        }
    }
    for (const std::string& heading : layout().fill_down) {
        is_stated[need_column(heading, "`fill_down`").value_or(0)] = true;
    }
    for (const auto& [column, stated] : is_stated) {
        FilledColumn blocks(stated);
        for (CsvReader row = above_rows(); !blocks.repeats() && next_record(row);) {
            if (!row.is_empty(column) || !is_footnote(row)) {
                blocks.see(row.line(), row.cell(column));
            }
        }
        // In a table that was written for takt, one gap is more likely a slip.
        const bool is_for_takt = !stated && layout().columns.empty() && std::ranges::count(used_columns(), column) > 0;
        if (blocks.repeats() || blocks.gaps() < (is_for_takt ? 2 : 1)) {
            continue;
        }
        if (!stated) {
            doubts_.warnings.push_back(
                describe({file(), blocks.first_gap_line(),
                          fmt::format("{} is written only once for each block of rows, so takt fills it down into {} "
                                      "of them, from here on",
                                      quote(headings()[column]), blocks.gaps()),
                          fmt::format("If that is right, say so with {}", layout().filling(headings()[column]))}));
        }
        filled_.emplace(column, std::move(blocks));
    }
}

void CsvTable::leave_out_unselected() {
    const Conditions test(*this, layout().when, "`when`");
    mistakes().throw_if_any();
    std::vector<int> lines;
    for_each_row([&](const CsvReader& row) {
        if (!test.holds(row)) {
            lines.push_back(row.line());
        }
    });
    mistakes().throw_if_any();
    warn_of_unmet_values(*this, layout().when, doubts_.warnings);
    if (std::ssize(lines) == size_) {
        empty_selection_ = fmt::format("{}: `when` holds for no row: {}", file(), test.values_there_are());
        doubts_.warnings.push_back(empty_selection_);
    }
    for (const int line : lines) {
        leave_out(unselected, line);
    }
}

void CsvTable::refuse_too_many_rows(const TableKind& kind) const {
    int count = 0;
    for (CsvReader row = above_rows(); size_ > kind.most_rows && next_record(row);) {
        if (++count > kind.most_rows) {
            throw InputError({file(), row.line(),
                              fmt::format("the file has more than the limit of {} {}", kind.most_rows, kind.rows),
                              "Split it"});
        }
    }
}

void CsvTable::doubt_cells(const SheetFacts& facts) {
    for (const auto& [place, line] : facts.placeholders) {
        const auto column = static_cast<std::size_t>(place);
        if (column < headings().size() && !headings()[column].empty() && line > header_line()) {
            (std::ranges::count(used_columns(), column) > 0 ? doubts_.warnings : doubts_.notes)
                .push_back(describe(
                    {file(), line,
                     fmt::format("every formula under {} is stored as 0 or as nothing, and the workbook asks for "
                                 "them to be calculated on opening. takt reads what is stored",
                                 quote(headings()[column])),
                     "Open the workbook in a spreadsheet, recalculate it and save it"}));
        }
    }
    const auto merged = std::ranges::find_if(facts.tall_cells, [&](const TallCell& cell) {
        return amount_ && cell.column == static_cast<int>(amount_->column) && cell.row > header_line();
    });
    if (merged != facts.tall_cells.end()) {
        doubts_.warnings.push_back(
            describe({file(), merged->row,
                      fmt::format("the figure under {} is merged over several rows, and takt counts it for each",
                                  quote(headings()[amount_->column])),
                      "If the rows are one record, join them"}));
    }
}

Remarks CsvTable::remarks(const std::function<std::string(const std::string&)>& might_be) const {
    Remarks all = header_remarks();
    std::vector<std::string> harmless;
    for (const std::string& heading : might_be ? unused_headings() : std::vector<std::string>{}) {
        if (const std::string role = might_be(heading); !role.empty()) {
            all.warnings.push_back(
                fmt::format("{}: takt does not use the column {}. If that is each row's `{}`, say so with {}", file(),
                            quote(heading), role, layout().mapping(role, heading)));
        } else {
            harmless.push_back(heading);
        }
    }
    if (!harmless.empty()) {
        all.notes.push_back(fmt::format("{}: takt does not use the column{} {}", file(), harmless.size() > 1 ? "s" : "",
                                        list_headings(harmless)));
    }

    TableReading& reading = all.tables.emplace_back(TableReading{file(), size_, {}, "", {"line"}});
    if (title_rows() > 0) {
        reading.left_out.emplace_back(title_rows(), "as a title");
    }
    std::ranges::for_each(left_out_, [&](const LeftOutRows& rows) { reading.rows_used += rows.size(); });
    for (const std::size_t column : used_columns()) {
        reading.headings.push_back(headings()[column]);
    }
    for (CsvReader row = above_rows(); reading.first_rows.size() < TableReading::rows_shown && next_record(row);) {
        std::vector<std::string>& cells = reading.first_rows.emplace_back(1, std::to_string(row.line()));
        std::ranges::transform(used_columns(), std::back_inserter(cells),
                               [&](auto column) { return cell(row, column); });
    }
    left_out_[no_record].count_in(all, "as comments, ruled lines or repeated headers");
    left_out_[total].warn(all, "for summing up other rows",
                          "If they are real rows, add " + layout().setting("totals", "false"));
    left_out_[no_used_cell].warn(all, "for having nothing in the columns that takt uses");
    left_out_[unselected].count_in(all, "by `when`");
    all.merge(doubts_);
    return all;
}

std::string CsvTable::cell(const CsvReader& row, std::size_t column) const {
    const auto blocks = filled_.find(column);
    return blocks == filled_.end() ? row.cell(column) : blocks->second.filled(row.line(), row.cell(column));
}

std::string CsvTable::value(const CsvReader& row, std::size_t column) const {
    std::string cell = this->cell(row, column);
    if (cell == uncalculated_formula) {
        throw InputError(fmt::format("the formula under {} was saved without its result", quote(headings()[column])),
                         "Open the workbook in a spreadsheet and save it");
    }
    if (is_error_value(cell)) {
        throw InputError(fmt::format("{} under {} is a formula's error", quote(cell), quote(headings()[column])),
                         "Mend the formula, or type the value in");
    }
    return cell;
}

std::vector<std::string> CsvTable::sample_of(const std::string& heading) const {
    constexpr std::size_t enough = 20;
    const std::size_t column = std::ranges::find(headings(), heading) - headings().begin();
    std::vector<std::string> cells;
    for (CsvReader row = above_rows(); cells.size() < enough && next_record(row);) {
        cells.push_back(row.cell(column));
    }
    return cells;
}

DecimalMark CsvTable::decimal_mark(std::span<const std::size_t> columns) const {
    if (layout().decimal_mark != 0) {
        return {layout().decimal_mark, ""}; // it is shown no text, so nothing overrules it
    }
    DecimalMark mark(
        separator() == ',' ? '.' : 0, // commas between the cells leave only points for the decimals

        fmt::format("Add {} or {}", layout().setting("decimal", "point"), layout().setting("decimal", "comma")));
    for (CsvReader row = above_rows(); next_record(row);) {
        for (const std::size_t column : columns) {
            mark.learn(is_number(row, column) ? "" : row.cell(column));
        }
    }
    return mark;
}

bool CsvTable::next_record(CsvReader& row) const {
    while (advance(row)) {
        if (is_data_[row.line()]) {
            return true;
        }
    }
    return false;
}

/// A `#` comment, a ruled line, a note beside a sheet's table, or the header again: two exports were joined, or it has
/// two rows.
bool CsvTable::is_remark(const CsvReader& row) const {
    if (row.is_comment() || is_ruled_line(row)) {
        return true;
    }
    if (row.size() == 1 && headings().size() > 1 && !is_sheet()) {
        return row.cell(0).starts_with('#');
    }
    const std::size_t leading = key_.value_or(used_columns().empty() ? 0 : used_columns().front());
    if (is_sheet() && header_line() != 0 && !used_columns().empty() && row.cell(leading) == headings()[leading]) {
        return true;
    }
    bool is_header = header_line() != 0;
    bool is_aside = is_sheet();
    for (std::size_t column = 0; column < headings().size() && (is_header || is_aside); ++column) {
        const std::string cell = row.cell(column);
        is_header &= cell == headings()[column];
        is_aside &= cell.empty() || headings()[column].empty();
    }
    return is_header || is_aside;
}

/// A row with one cell, which holds a sentence or a sum of quantities.
bool CsvTable::is_footnote(const CsvReader& row) const {
    std::vector<std::string> cells;
    for (std::size_t column = 0; column < headings().size() && cells.size() < 2; ++column) {
        if (std::string cell = row.cell(column); !cell.empty()) {
            cells.push_back(std::move(cell));
        }
    }
    const bool has_id = key_ && !row.is_empty(*key_);
    return cells.size() == 1 && (!has_id || cells.front().find(' ') != std::string::npos);
}

/// Two stray quotes in one column, such as ditto marks, enclose a whole row's separators for each line between them.
bool CsvTable::swallows_rows(const CsvReader& row) const {
    if (row.further_lines() == 0 || headings().size() < 2) {
        return false;
    }
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (std::ranges::count(row.cell(column), separator()) == row.further_lines() * (std::ssize(headings()) - 1)) {
            return true;
        }
    }
    return false;
}

void CsvTable::refuse_extra_cells(const CsvReader& row) const {
    for (std::size_t column = headings().size(); column < row.size() && !is_sheet(); ++column) {
        if (!row.cell(column).empty()) {
            throw InputError(fmt::format("{} in column {} has no heading", quote(row.cell(column)), column + 1),
                             "Give the column a heading, or put quotes round a cell that holds the separator");
        }
    }
}

} // namespace takt
