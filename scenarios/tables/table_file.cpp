#include "scenarios/tables/table_file.hpp"

#include "scenarios/tables/csv_writer.hpp"
#include "scenarios/tables/table_header.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/workbooks/workbook.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

namespace takt {
namespace {

/// How well the top of a sheet fits: the most wanted headings in one row, or else its rows of several cells.
std::size_t sheet_fit(const Workbook& workbook, const Sheet& sheet, const std::set<std::string>& wanted) {
    int rows = 0;
    std::size_t fit = 0;
    workbook.read(sheet, {}, [&](int /*row*/, std::span<const SheetCell> cells) {
        std::set<std::string> missing = wanted;
        for (const SheetCell& cell : cells) {
            missing.erase(heading_key(cell.text));
        }
        fit = wanted.empty() ? fit + (cells.size() > 1 ? 1 : 0) : std::max(fit, wanted.size() - missing.size());
        return ++rows <= limits::title_rows;
    });
    return fit;
}

const Sheet& sheet_named(const Workbook& workbook, const std::string& name) {
    std::vector<std::string> names;
    for (const Sheet& sheet : workbook.sheets()) {
        if (folded(sheet.name) == folded(name)) {
            return sheet;
        }
        names.push_back(sheet.name);
    }
    throw InputError("the workbook has no sheet " + quote(name), suggest(name, names));
}

const Sheet& choose_sheet(const Workbook& workbook, std::span<const std::string> headings, TableFile& table) {
    const std::vector<Sheet>& sheets = workbook.sheets();
    if (sheets.size() == 1) {
        return sheets.front();
    }
    std::set<std::string> wanted;
    std::ranges::transform(headings, std::inserter(wanted, wanted.end()), heading_key);
    const Sheet* best = nullptr;
    std::size_t best_fit = 0;
    std::vector<std::string> equals;
    for (const Sheet& sheet : sheets) {
        const std::size_t fit = sheet.hidden ? 0 : sheet_fit(workbook, sheet, wanted);
        if (fit > best_fit) {
            best = &sheet;
            best_fit = fit;
            equals.clear();
        } else if (fit == best_fit) {
            equals.push_back(quote(sheet.name));
        }
    }
    for (const Sheet& sheet : sheets) {
        if (best_fit < wanted.size() && sheet.hidden && sheet_fit(workbook, sheet, wanted) == wanted.size()) {
            throw InputError(fmt::format("only the hidden sheet {} has the columns", quote(sheet.name)),
                             fmt::format("Add {} to read it", table.layout.setting("sheet", sheet.name)));
        }
    }
    if (best == nullptr) { // the likeliest table makes the best message of what is missing
        return wanted.empty() ? sheets.front() : choose_sheet(workbook, {}, table);
    }
    if (!equals.empty()) {
        table.remarks.warnings.push_back(
            fmt::format("{}: takt reads only the sheet {}, though {} would do too. Choose one, as in {}", table.name,
                        quote(best->name), fmt::join(equals, ", "), table.layout.setting("sheet", best->name)));
    }
    return *best;
}

SheetFacts write_as_csv(const Workbook& workbook, const Sheet& sheet, std::vector<TallCell> tall_cells,
                        std::string& text) {
    const auto is_special = [](char letter) {
        return letter == ',' || letter == ';' || letter == '|' || letter == '"' || letter == '\'';
    };
    text.clear();
    int next_row = 1;
    return workbook.read(sheet, std::move(tall_cells), [&](int row, std::span<const SheetCell> cells) {
        text.append(row - next_row, '\n');
        next_row = row + 1;
        for (const auto& [cell, is_number] : cells) {
            if (std::ranges::any_of(cell, is_special)) {
                text += csv_text(cell);
            } else if (!is_number && cell.find('.') != std::string::npos && is_digit(cell.front())) {
                text.append("\"").append(cell).append("\"");
            } else {
                text += cell;
            }
            text += ',';
            if (text.size() > limits::table_bytes) {
                throw InputError(
                    fmt::format("the sheet holds more than the limit of {} MiB of text", limits::table_bytes >> 20U),
                    "Split it, or leave out what takt does not use");
            }
        }
        text.back() = '\n';
        return true;
    });
}

void read_sheet(std::string_view bytes, std::span<const std::string> wanted, TableFile& table) {
    const Workbook workbook(bytes);
    const Sheet& sheet =
        table.layout.sheet.empty() ? choose_sheet(workbook, wanted, table) : sheet_named(workbook, table.layout.sheet);
    table.sheet = sheet.name;
    table.name += fmt::format("[{}]", sheet.name);
    const SheetFacts& facts = table.facts = write_as_csv(workbook, sheet, {}, table.text);
    if (!facts.tall_cells.empty()) {
        write_as_csv(workbook, sheet, facts.tall_cells, table.text);
    }
    if (facts.hidden_rows > 0) {
        table.remarks.warnings.push_back(fmt::format(
            "{}: takt also reads the rows that are hidden or filtered out, {} of them", table.name, facts.hidden_rows));
    }
}

void read_text(std::string bytes, TableFile& table) {
    const TableLayout& layout = table.layout;
    if (!layout.sheet.empty()) {
        table.remarks.notes.push_back(fmt::format("{}: this is no workbook, so {} plays no part", table.name,
                                                  layout.setting("sheet", layout.sheet)));
    }
    try {
        table.text = decode_text(layout.encoding.empty() ? std::move(bytes) : from_encoding(bytes, layout.encoding),
                                 limits::table_bytes);
    } catch (const InputError& error) {
        Mistake mistake = error.mistakes().front();
        if (mistake.cause == unknown_encoding) {
            mistake.fix += fmt::format(", or name its encoding, as in {}", layout.setting("encoding", "gbk"));
        }
        throw InputError(mistake);
    }
}

} // namespace

TableFile decode_table(const std::string& file, std::string bytes, const TableLayout& layout,
                       std::span<const std::string> wanted) {
    TableFile table{.name = file, .layout = layout};
    try {
        if (is_workbook(bytes)) {
            read_sheet(bytes, wanted, table);
        } else {
            read_text(std::move(bytes), table);
        }
    } catch (const InputError& error) {
        Mistake mistake = error.mistakes().front();
        mistake.file = table.name;
        throw InputError(mistake);
    }
    return table;
}

TableFile read_table_file(const std::filesystem::path& file, const TableLayout& layout,
                          std::span<const std::string> wanted) {
    return decode_table(file.string(), read_file_bytes(file, limits::table_bytes), layout, wanted);
}

} // namespace takt
