#include "scenarios/workbooks/sheet_rows.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/workbooks/cell_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace takt {
namespace {

/// Of digits that must be a number below `end`.
int index_below(std::string_view digits, std::size_t end, const char* what) {
    unsigned index = 0;
    const auto [stop, error] = std::from_chars(digits.begin(), digits.end(), index);
    if (error != std::errc{} || stop != digits.end() || index >= end) {
        refuse_damaged_workbook(fmt::format("there is no {} {}", what, quote(digits)));
    }
    return static_cast<int>(index);
}

int row_named(std::string_view digits) {
    return index_below(digits, limits::text_lines, "row");
}

/// Takes the letters of a place such as "AB12". Column A is 0.
int take_column(std::string_view& place) {
    const std::string_view letters = take_while(place, [](char letter) { return letter >= 'A' && letter <= 'Z'; });
    int column = 0;
    for (const char letter : letters.substr(0, 4)) {
        column = 26 * column + (letter - 'A' + 1);
    }
    return column - 1;
}

class SheetListener : public XmlListener {
public:
    SheetListener(const SharedCellData& shared, std::vector<TallCell> tall_cells, const RowListener& listener)
        : shared_(shared), coming_(std::move(tall_cells)), listener_(listener) {
        std::ranges::sort(coming_, std::greater(), &TallCell::row);
    }

    SheetFacts facts;

    void start(const XmlElement& element) override {
        if (element.name == "c" && in_row_) {
            start_cell(element);
        } else if (element.name == "row") {
            start_row(element);
        } else if (element.name == "mergeCell") {
            add_merged(element["ref"]);
        } else {
            has_formula_ |= element.name == "f";
            has_value_ |= element.name == "v";
            text_.start(element.name);
        }
    }

    void end(std::string_view name) override {
        if (name == "c" && in_row_) {
            end_cell();
        } else if (name == "row" && in_row_) {
            end_row();
        } else {
            text_.end(name);
        }
    }

    void text(std::string_view piece) override { text_.add(piece); }
    bool has_enough() const override { return !going_on_; }

private:
    void start_row(const XmlElement& element) {
        const std::string_view number = element["r"];
        const int row = number.empty() ? row_ + 1 : row_named(number);
        if (row <= row_ || row > limits::text_lines) {
            refuse_damaged_workbook(fmt::format("row {} follows row {}", row, row_));
        }
        row_ = row;
        column_ = -1;
        in_row_ = true;
        hidden_ = is_among(element["hidden"], "1 true");
    }

    void start_cell(const XmlElement& element) {
        // A sheet is nearly all cells, so their attributes are looked at just once.
        std::string_view place;
        std::string_view digits;
        type_.clear();
        for (const char** pair = element.attributes; *pair != nullptr; pair += 2) {
            const char name = pair[0][1] == 0 ? pair[0][0] : ' ';
            if (name == 't') {
                type_ = pair[1];
            } else if (name == 'r' || name == 's') {
                (name == 'r' ? place : digits) = pair[1];
            }
        }
        column_ = place.empty() ? column_ + 1 : take_column(place);
        std::size_t style = 0;
        std::from_chars(digits.begin(), digits.end(), style);
        format_ = style < shared_.formats.size() ? shared_.formats[style] : NumberFormat{};
        has_formula_ = false;
        has_value_ = false;
        text_.clear();
    }

    void end_cell() {
        const std::string_view stored = text_.finish();
        const std::string_view type = type_;
        const bool is_lost = has_formula_ && stored.empty() && (type != "str" || !has_value_);
        if (has_formula_ && !is_lost && shared_.calculates_on_load) {
            see_result(stored.empty() || (stored == "0" && type != "s"));
        }
        if (stored.empty()) {
            set_cell(column_, is_lost ? uncalculated_formula : "");
        } else if (type == "s") {
            const int index = index_below(stored, shared_.string_ends.size() - 1, "shared text");
            const std::size_t start = shared_.string_ends[index];
            set_cell(column_, std::string_view(shared_.strings).substr(start, shared_.string_ends[index + 1] - start));
        } else if (type == "b") {
            set_cell(column_, is_among(stored, "0 false") ? "FALSE" : "TRUE");
        } else if (type.empty() || type == "n") {
            set_cell(column_, spell_number(stored, format_, shared_.days_from_1904), true);
        } else if (type == "d") {
            set_cell(column_, spell_iso_time(stored, format_));
        } else {
            set_cell(column_, stored);
        }
    }

    void see_result(bool may_be_placeholder) {
        if (!may_be_placeholder) {
            calculated_columns_.insert(column_);
            facts.placeholders.erase(column_);
        } else if (!calculated_columns_.contains(column_)) {
            facts.placeholders.try_emplace(column_, row_);
        }
    }

    void set_cell(int column, std::string_view text, bool is_number = false) {
        if (column < 0 || column >= static_cast<int>(limits::table_columns)) {
            refuse_damaged_workbook(fmt::format("row {} has a cell outside the sheet", row_));
        }
        // One long shared text may stand in every cell.
        if ((row_bytes_ += text.size()) > limits::table_bytes) {
            refuse_damaged_workbook(fmt::format("row {} is endless", row_));
        }
        if (!text.empty()) {
            width_ = std::max<std::size_t>(width_, column + 1);
            cells_.resize(std::max(cells_.size(), width_));
            cells_[column].text = text;
            cells_[column].is_number = is_number;
        }
    }

    void end_row() {
        in_row_ = false;
        repeat_tall_cells();
        if (width_ > 0 && going_on_) {
            facts.hidden_rows += hidden_ ? 1 : 0;
            going_on_ = listener_(row_, std::span(cells_).first(width_));
        }
        std::ranges::for_each(std::span(cells_).first(width_), [](SheetCell& cell) { cell.text.clear(); });
        width_ = 0;
        row_bytes_ = 0;
    }

    void repeat_tall_cells() {
        if (width_ > 0) { // a merged cell makes no record of a row that is empty otherwise
            std::erase_if(repeated_, [&](const auto& entry) { return entry.second.first < row_; });
            for (const auto& [column, cell] : repeated_) {
                set_cell(column, cell.second.text, cell.second.is_number);
            }
        }
        for (; !coming_.empty() && coming_.back().row <= row_; coming_.pop_back()) {
            const TallCell& tall = coming_.back();
            if (tall.row == row_ && tall.column >= 0 && tall.column < static_cast<int>(width_) &&
                !cells_[tall.column].text.empty()) {
                repeated_[tall.column] = {tall.last_row, cells_[tall.column]};
            }
        }
    }

    void add_merged(std::string_view range) {
        std::string_view first = take_until(range, ':');
        const int column = take_column(first);
        take_column(range);
        if (!first.empty() && !range.empty() && row_named(range) > row_named(first)) {
            if (facts.tall_cells.size() == limits::text_lines) {
                refuse_damaged_workbook("a sheet has millions of merged cells");
            }
            facts.tall_cells.push_back({row_named(first), row_named(range), column});
        }
    }

    const SharedCellData& shared_;
    std::vector<TallCell> coming_;                      ///< the next is the last
    std::map<int, std::pair<int, SheetCell>> repeated_; ///< by column, with its last row
    std::set<int> calculated_columns_;
    const RowListener& listener_;
    bool going_on_ = true;

    int row_ = 0;
    bool in_row_ = false;
    bool hidden_ = false;
    std::vector<SheetCell> cells_; ///< empty from `width_` on
    std::size_t width_ = 0;
    std::size_t row_bytes_ = 0;

    int column_ = -1;
    std::string type_;
    NumberFormat format_;
    bool has_formula_ = false;
    bool has_value_ = false;
    CellText text_;
};

} // namespace

SheetFacts read_sheet_rows(const Package& package, const std::string& part, const SharedCellData& shared,
                           std::vector<TallCell> tall_cells, const RowListener& listener) {
    SheetListener sheet(shared, std::move(tall_cells), listener);
    package.read(part, sheet);
    return std::move(sheet.facts);
}

} // namespace takt
