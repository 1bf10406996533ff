#include "analysis/system/sheets.hpp"

#include "analysis/system/output_file.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/workbooks/package.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <limits>
#include <utility>

#ifdef TAKT_WITH_XLSXWRITER
#include <xlsxwriter.h>

namespace takt {
namespace {

/// As a cell can hold it. A spreadsheet would read "_x0041_" as "A", unless its first letter is escaped in that way
/// too.
std::string cell_text(std::string_view text) {
    constexpr std::size_t most_bytes = 32'000; // a cell takes 32,767 letters
    const auto is_hex = [](unsigned char letter) { return std::isxdigit(letter) != 0; };
    std::string safe;
    for (; !text.empty() && safe.size() < most_bytes; text.remove_prefix(1)) {
        const bool escape = text.size() > 6 && text.starts_with("_x") && text[6] == '_' &&
                            std::ranges::all_of(text.substr(2, 4), is_hex);
        safe += escape ? "_x005F_" : text.substr(0, 1);
    }
    // libxlsxwriter passes text between <r> and </r> on as XML.
    return (safe.starts_with("<r>") ? "_x003C_" + printable(safe.substr(1)) : printable(safe)) +
           (text.empty() ? "" : "…");
}

/// libxlsxwriter does not notice when it cannot write its temporary files, and packs whatever is in them. So only
/// reading the workbook back shows that every part is whole, and that none of its `cells` is missing.
bool is_whole_workbook(const std::filesystem::path& file, std::int64_t cells) {
    struct CellCounter : XmlListener {
        std::int64_t cells = 0;
        void start(const XmlElement& element) override { cells += element.name == "c" ? 1 : 0; }
    } counter;
    constexpr auto any_size = std::numeric_limits<std::size_t>::max();
    const bool is_readable = Mistakes().collect([&] {
        const std::string bytes = read_file_bytes(file, any_size);
        const Package package(bytes, any_size);
        for (const std::string& part : package.parts()) {
            package.read(part, counter);
        }
    });
    return is_readable && counter.cells == cells;
}

} // namespace

Sheets::Sheets(std::filesystem::path file) : file_(std::move(file)), draft_(file_.string() + ".takt-draft") {
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.use_zip64 = LXW_FALSE;
    book_ = workbook_new_opt(draft_.c_str(), &options);
    check(book_ == nullptr ? LXW_ERROR_MEMORY_MALLOC_FAILED : LXW_NO_ERROR);
    heading_format_ = workbook_add_format(book_);
    format_set_bold(heading_format_);
    format_set_bottom(heading_format_, LXW_BORDER_THIN);
    text_format_ = workbook_add_format(book_);
    format_set_num_format(text_format_, "@"); // so that editing a cell does not turn it into a formula either
    format_set_text_wrap(text_format_);
}

Sheets::~Sheets() {
    if (book_ != nullptr) {
        workbook_close(book_); // only this closes its temporary files
    }
    std::error_code ignored;
    std::filesystem::remove(draft_, ignored);
}

void Sheets::start(std::string name, std::vector<std::string> headings, std::vector<double> widths) {
    name_ = std::move(name);
    headings_ = std::move(headings);
    widths_ = std::move(widths);
    part_ = 0;
    open_sheet();
}

void Sheets::open_sheet() {
    constexpr double least_width = 11;
    ++part_;
    sheet_ = workbook_add_worksheet(book_, (part_ > 1 ? fmt::format("{} {}", name_, part_) : name_).c_str());
    check(sheet_ == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
    worksheet_freeze_panes(sheet_, 1, 0);
    for (std::size_t at = 0; at < headings_.size(); ++at) {
        const auto column = static_cast<lxw_col_t>(at);
        const double width =
            at < widths_.size() ? widths_[at] : std::max(least_width, static_cast<double>(headings_[at].size() + 2));
        check(worksheet_set_column(sheet_, column, column, width, nullptr));
        check(worksheet_write_string(sheet_, 0, column, cell_text(headings_[at]).c_str(), heading_format_));
    }
    cells_ += std::ssize(headings_);
    row_ = 1;
}

void Sheets::add(const boost::json::array& row) {
    if (row_ == LXW_ROW_MAX) {
        open_sheet();
    }
    lxw_col_t column = 0;
    for (const boost::json::value& cell : row) {
        if (cell.is_null() || (cell.is_double() && !std::isfinite(cell.get_double()))) {
            ++column;
            continue;
        }
        if (cell.is_number()) {
            check(worksheet_write_number(sheet_, row_, column, cell.to_number<double>(), nullptr));
        } else if (cell.is_bool()) {
            check(worksheet_write_boolean(sheet_, row_, column, cell.get_bool() ? 1 : 0, nullptr));
        } else {
            const std::string text = cell_text(cell.is_string() ? std::string(cell.get_string()) : to_json(cell));
            check(worksheet_write_string(sheet_, row_, column, text.c_str(), text_format_));
        }
        ++column;
        ++cells_;
    }
    ++row_;
}

void Sheets::commit() {
    check(workbook_close(std::exchange(book_, nullptr)));
    if (!is_whole_workbook(draft_, cells_)) {
        throw UnwritableWorkbook(fmt::format(
            "cannot write {}: a part of it was lost. Check that the temporary folder has room", file_.string()));
    }
    try {
        sync_to_disk(draft_);
        std::filesystem::rename(draft_, file_);
    } catch (const std::system_error& error) {
        throw UnwritableWorkbook(fmt::format("cannot write {}: {}", file_.string(), error.code().message()));
    }
}

void Sheets::check(int error) const {
    if (error != LXW_NO_ERROR) {
        throw UnwritableWorkbook(
            fmt::format("cannot write {}: {}", file_.string(), lxw_strerror(static_cast<lxw_error>(error))));
    }
}

} // namespace takt

#else

namespace takt {

Sheets::Sheets(std::filesystem::path file) : file_(std::move(file)) {
    throw UnwritableWorkbook(fmt::format("cannot write {}: this takt was built without libxlsxwriter. Use CSV, or "
                                         "install that library and build takt again",
                                         file_.string()));
}

// None can be made, so these are never called.
Sheets::~Sheets() = default;
void Sheets::start(std::string /*name*/, std::vector<std::string> /*headings*/, std::vector<double> /*widths*/) {}
void Sheets::add(const boost::json::array& /*row*/) {}
void Sheets::commit() {}

} // namespace takt

#endif
