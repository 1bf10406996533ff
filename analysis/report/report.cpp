#include "analysis/report/report.hpp"

#include "analysis/report/experiment_data.hpp"
#include "analysis/report/page.hpp"
#include "analysis/report/review_data.hpp"
#include "analysis/report/stored_details.hpp"
#include "analysis/report/study_data.hpp"
#include "analysis/report/supplier_page.hpp"
#include "analysis/report/workbook.hpp"
#include "analysis/store/results_db.hpp"
#include "analysis/system/output_file.hpp"
#include "analysis/system/sheets.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/text_file.hpp"

#include <fmt/format.h>

#include <limits>

namespace takt {
namespace {

constexpr std::size_t most_stored_bytes = std::size_t{1} << 30;
constexpr const char* make_again = "Repeat the command that made these results, with --force";

/// Runs `read`, and takes any failure of it for damage to `file`.
auto blaming(const std::filesystem::path& file, const auto& read) {
    try {
        return read();
    } catch (const InputError&) {
        throw;
    } catch (const UnwritableWorkbook&) {
        throw;
    } catch (const std::exception&) {
        throw InputError(Mistake{file.string(), 0, "it is damaged, or takt did not write it", make_again});
    }
}

boost::json::object read_summary(const std::filesystem::path& file) {
    constexpr int any_lines = std::numeric_limits<int>::max(); // a large sweep has more than a user's file may
    boost::json::value summary = parse_json(read_text_file(file, most_stored_bytes, any_lines));
    if (const std::int64_t format = summary.at("format").as_int64(); format > results_format) {
        throw InputError(Mistake{file.string(), 0,
                                 fmt::format("its format is {}, and this takt reads format {}", format, results_format),
                                 "Use the newer takt that wrote it"});
    }
    return std::move(summary.as_object());
}

std::filesystem::path stored_file(const ResultsFolder& folder, const char* name) {
    if (!exists(folder / name)) {
        throw InputError(Mistake{(folder / name).string(), 0, "it is missing", make_again});
    }
    return folder / name;
}

void write_supplier_pages(const ResultsFolder& folder, const boost::json::object& summary) {
    const boost::json::value* actual = summary.if_contains("actual");
    if (actual == nullptr || !actual->as_object().contains("suppliers")) {
        return;
    }
    const boost::json::value& week = actual->at("last_week");
    std::set<std::string> taken;
    for (const boost::json::value& supplier : actual->at("suppliers").as_array()) {
        const auto [name, page] = blaming(folder / "summary.json", [&] {
            return std::pair(supplier_page_name(supplier.at("supplier").as_string(), taken),
                             supplier_page(supplier.as_object(), week.is_null() ? "" : week.as_string().c_str()));
        });
        create_directories((folder.path() / name).parent_path());
        write_file(folder.path() / name, page);
    }
}

boost::json::object page_data(const ResultsFolder& folder, const boost::json::object& summary) {
    if (summary.at("kind") == "study") {
        const std::filesystem::path file = stored_file(folder, "study.csv");
        return study_data(summary,
                          blaming(file, [&] { return read_study_csv(read_text_file(file, most_stored_bytes)); }));
    }
    boost::json::object data = experiment_data(summary);
    if (boost::json::value* actual = data.if_contains("actual")) {
        trim_review(actual->as_object(), summary);
    }
    const std::filesystem::path file = stored_file(folder, "results.db");
    blaming(file, [&] { add_stored_details(Database(file, Database::Mode::read), data); });
    return data;
}

std::filesystem::path write_report_workbook(const ResultsFolder& folder) {
    const boost::json::object summary = read_summary(folder / "summary.json");
    if (summary.at("kind") == "study") {
        throw InputError("a study has no workbook", "Open its study.csv in a spreadsheet instead");
    }
    blaming(folder / "results.db", [&] {
        write_workbook(folder / "report.xlsx", summary, Database(folder / "results.db", Database::Mode::read));
    });
    return folder / "report.xlsx";
}

} // namespace

std::filesystem::path write_report(const ResultsFolder& folder) {
    if (!exists(folder / "summary.json")) {
        throw InputError("the results in " + quote(folder.path().string()) + " are unfinished",
                         exists(folder / "results.db") ? "Repeat the command that began them, with --resume"
                                                       : make_again);
    }
    const auto summary = blaming(folder / "summary.json", [&] { return read_summary(folder / "summary.json"); });
    write_file(folder / "report.html",
               blaming(folder / "summary.json", [&] { return report_page(page_data(folder, summary)); }));
    write_supplier_pages(folder, summary);
    return folder / "report.html";
}

std::vector<std::filesystem::path> write_report_again(const std::filesystem::path& folder, bool workbook) {
    const auto holds = [&](const char* name) {
        std::error_code unreadable;
        return exists(folder / name, unreadable);
    };
    if (!holds("summary.json") && !holds("results.db") && !holds("study.csv")) {
        throw InputError(quote(folder.string()) + " is not a folder of results",
                         "Name the --out folder of `takt run`, `takt tune`, `takt score` or `takt study`");
    }
    const ResultsFolder locked(folder, ResultsFolder::Earlier::keep);
    std::vector<std::filesystem::path> written = {write_report(locked)};
    if (workbook) {
        written.push_back(write_report_workbook(locked));
    }
    return written;
}

} // namespace takt
