#pragma once

#include <boost/json/array.hpp>

#include <filesystem>
#include <stdexcept>
#include <vector>

struct lxw_workbook;
struct lxw_worksheet;
struct lxw_format;

namespace takt {

struct UnwritableWorkbook : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// An .xlsx file that is filled sheet by sheet and row by row, in little memory. It appears whole or not at all.
class Sheets {
public:
    explicit Sheets(std::filesystem::path file);
    Sheets(const Sheets&) = delete;
    Sheets& operator=(const Sheets&) = delete;
    ~Sheets();

    /// `widths` are those of the first columns, in letters. The others fit their headings.
    void start(std::string name, std::vector<std::string> headings, std::vector<double> widths = {});

    /// A number stays a number, text is never taken for a formula, and null leaves its cell empty.
    /// A sheet that is full goes on in another.
    void add(const boost::json::array& row);

    /// Throws UnwritableWorkbook, as does any other step.
    void commit();

private:
    void open_sheet();
    void check(int error) const;

    std::filesystem::path file_;
    std::filesystem::path draft_;
    lxw_workbook* book_ = nullptr;
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* heading_format_ = nullptr;
    lxw_format* text_format_ = nullptr;
    std::string name_;
    std::vector<std::string> headings_;
    std::vector<double> widths_;
    int part_ = 0;
    std::uint32_t row_ = 0;
    std::int64_t cells_ = 0; ///< in all sheets
};

} // namespace takt
