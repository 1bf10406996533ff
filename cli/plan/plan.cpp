#include "analysis/planning/book_csv.hpp"
#include "analysis/planning/book_workbook.hpp"
#include "analysis/planning/rule_json.hpp"
#include "analysis/system/output_file.hpp"
#include "analysis/system/sheets.hpp"
#include "cli/commands/commands.hpp"
#include "cli/plan/plan_request.hpp"
#include "cli/plan/plan_summary.hpp"
#include "cli/plan/table_flags.hpp"
#include "cli/terminal/interrupt.hpp"
#include "cli/terminal/progress_bar.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <system_error>

namespace takt {
namespace {

std::string extension_of(const std::filesystem::path& path) {
    return folded(path.extension().string());
}

/// Refuses a path that the plan could not or must not be written to, before any time goes into a search.
void check_plan_path(const std::filesystem::path& path, const OrderBook& book) {
    const auto refuse = [](const std::string& cause, const std::string& fix) {
        throw InputError(Mistake{"--out", 0, cause, fix});
    };
    std::error_code unknown;
    if (!path.has_filename() || is_directory(path, unknown)) {
        refuse(quote(path.string()) + " does not name a file", "Give a file's name, such as plan.csv");
    }
    if (is_among(extension_of(path), ".xls .xlsm .xlsb .ods")) {
        refuse("takt does not write that kind of workbook", "End the name with .xlsx or .csv");
    }
    if (path == "-" || (is_regular_file(path, unknown) && equivalent(path, "/dev/stdout", unknown))) {
        refuse(quote(path.string()) + " is standard output", "Leave out --out, and the plan goes there");
    }
    for (const std::filesystem::path& input : book.files) {
        if (equivalent(path, input, unknown)) {
            refuse("the plan would replace its own order book " + quote(input.string()), "Give it another name");
        }
    }
    try {
        if (!is_other(path, unknown)) { // opening and closing a pipe would end it
            const OutputFile trial(path);
        }
        if (extension_of(path) == ".xlsx") {
            const Sheets trial(path);
        }
    } catch (const UnwritableWorkbook& error) {
        refuse(error.what(), "");
    } catch (const std::system_error& error) {
        refuse(error.what(), "Choose a folder that exists and that you may write to");
    }
}

std::string search_status(const OrderBook& book, std::size_t day, const DayScore& best) {
    std::string status = book.days.size() > 1 ? fmt::format("day {}/{}: ", day + 1, book.days.size()) : "";
    const std::int64_t violations = best.hard_violations + best.high_violations;
    status += best.low_violations == 0 ? fmt::format("{} violations", violations)
                                       : fmt::format("{} high, {} low", violations, best.low_violations);
    return book.colours.size() > 1 ? fmt::format("{}, {} changes", status, best.colour_changes) : status;
}

void search_for_plan(OrderBook& book, const PlanEffort& effort, PlanOutcome& outcome) {
    const auto started = std::chrono::steady_clock::now();
    ProgressBar bar;
    const auto show = [&](double done, std::size_t day, const DayScore& best) {
        bar.show(done, search_status(book, day, best));
    };
    catch_interrupt();
    plan_book_in_time(book, effort, {interrupted, show});
    outcome.planned = count_days(book);
    outcome.searched = true;
    outcome.interrupted = interrupted();
    outcome.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}

/// A plan that is in no file goes to standard output, so that a search is never lost.
void print_plan(const OrderBook& book, const PlanOutcome& outcome, bool as_json, bool in_file) {
    if (as_json) {
        fmt::print("{}", plan_json(book, outcome));
    } else if (in_file || !outcome.searched) {
        fmt::print("{}", plan_summary(book, outcome));
    } else {
        fmt::print("{}", book_csv(book));
        std::fflush(stdout);
        fmt::print(stderr, "\n{}", plan_summary(book, outcome));
    }
}

int run_plan(const Arguments& arguments) {
    auto [book, effort] = requested_plan(arguments);
    const std::optional<std::string> out = arguments.value("out");
    if (out) {
        check_plan_path(*out, book);
    }
    print_notes(book.remarks.notes);
    print_warnings(book.remarks.warnings);

    PlanOutcome outcome{.given = count_days(book)};
    outcome.planned = outcome.given;
    if (!arguments.has("as-given")) {
        search_for_plan(book, effort, outcome);
    }
    try {
        if (out && extension_of(*out) == ".xlsx") {
            write_book_workbook(*out, book);
        } else if (out) {
            write_file(*out, book_csv(book));
        }
    } catch (const std::runtime_error&) {
        print_plan(book, outcome, arguments.has("json"), false);
        throw;
    }
    print_plan(book, outcome, arguments.has("json"), out.has_value());
    const std::string broken = broken_hard_rules(total_of(outcome.planned).rules);
    if (broken.empty()) {
        return 0;
    }
    std::fflush(stdout);
    fmt::print(stderr, "error: in {}, {}\n", outcome.searched ? "the best order found" : "this order", broken);
    return 1;
}

} // namespace

Command plan_command() {
    return {
        .name = "plan",
        .operands = "ORDERS",
        .summary = "Sequence a day's orders from a table, a scenario, a CSPLib file or a Renault folder",
        .flags = {{"out", "PLAN.csv",
                   "Write the orders here in planned order, as CSV or .xlsx (default: standard output)"},
                  {"keep-columns", "", "Copy the table's other columns into the plan"},
                  {"json", "", "Print the counts and the order as JSON"},
                  {"as-given", "", "Count the order in the file, and search for no other"},
                  {"instance", "NAME", "Which instance of a CSPLib file"},
                  column_flag(),
                  sheet_flag(),
                  dates_flag(),
                  encoding_flag(),
                  {"set", "KEY=VALUE", "Change one key of a scenario", true},
                  {"ratio", "NAME=N/Q", "At most N of any Q cars may have the option in column NAME", true},
                  {"low-priority", "NAME", "Rank this rule's violations below the others'", true},
                  {"batch-limit", "N", "Paint at most N cars of one colour in a row; 0 is no limit"},
                  {"objectives", "A,B", "Rank violations (or high, low), colours and level, the most important first"},
                  {"time", "DURATION", "Search this long at most, for all days together (default: 10s)"},
                  {"steps", "N", "Try N moves a day on one core, for a plan that is the same on every machine"},
                  {"seed", "N", "Start the search's random numbers from N (default: 1)"},
                  jobs_flag()},
        .examples = {"takt plan orders.csv --ratio sunroof=1/3 --ratio hybrid=2/5 --out plan.csv",
                     "takt plan scenario.yaml --keep-columns --out plan.xlsx",
                     "takt plan data.txt --instance 4/72 --json", "takt plan renault-day --time 1min --out plan.csv"},
        .run = run_plan,
        .interrupt_is_an_answer = true};
}

} // namespace takt
