#pragma once

#include "scenarios/tables/table_layout.hpp"
#include "scenarios/text/remarks.hpp"
#include "solver/planner/day.hpp"

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>

namespace takt {

struct BookOption {
    std::string name;
    RatioRule rule;              ///< `no_ratio` for one that only names some cars
    std::vector<Condition> when; ///< which rows carry it; when empty, a column of its name marks them
    double weight = 1;
    bool hard = false;

    bool operator==(const BookOption&) const = default;
};

/// Cars that a rule names by a `when` of its own.
struct CarGroup {
    std::vector<Condition> when;
    int bit = 0; ///< in an OptionSet, above the options'
};

struct BookCar {
    std::string id;
    OptionSet options = 0; ///< bit k is OrderBook::options[k]; the groups have bits too
    int colour = 0;        ///< an index into OrderBook::colours
    int row = 0;           ///< of the OtherColumns, if the book keeps them

    bool operator==(const BookCar& other) const {
        return id == other.id && options == other.options && colour == other.colour;
    }
};

struct BookDay {
    std::string name; ///< as the `day` column spells it; empty when there is none
    std::vector<BookCar> cars;
    std::optional<int> date; ///< as a Moment::day, where the name is a date

    bool operator==(const BookDay&) const = default;
};

/// The columns of a table that its book has no place for.
struct OtherColumns {
    std::vector<std::string> headings;
    std::vector<std::vector<std::string>> rows;
    bool for_the_plan = false; ///< they are to be written with it
};

/// The orders of one or more days. Days that are numbers or dates are sorted; all else keeps the file's order.
struct OrderBook {
    enum class Format { csv, csplib, renault, generated };

    Format format = Format::csv;
    std::vector<BookOption> options;
    std::vector<std::string> colours = {""}; ///< never empty; a book with no colours has the one name ""
    std::vector<BookCar> tail;               ///< the end of the day before the first
    std::vector<BookDay> days;               ///< at least one, and none is empty

    // What a plan is judged by; see Day.
    Rules rules; ///< beside the options' own
    std::vector<CarGroup> groups;
    bool level = true;
    OptionSet low_priority = 0;
    std::vector<DayObjective> objectives = {DayObjective::high_violations};
    int batch_limit = 0;

    std::shared_ptr<const OtherColumns> other_columns; ///< those that were asked for
    std::vector<std::string> unused_headings;          ///< of the other columns that were not
    std::map<std::string, std::string> headings; ///< the table's own for `id`, `day` and `colour`, where they differ
    std::vector<std::filesystem::path> files;    ///< every file that was read
    Remarks remarks;
};

/// Which of a table's other columns a book is to keep.
struct KeptColumns {
    bool all = false;
    std::vector<std::string> needed; ///< headings, of which the table need not have all
};

struct BookRequest {
    std::string instance; ///< which one of a CSPLib file
    /// The options that the user declared. A table needs a column or a `when` for each, and has no others. CSPLib and
    /// Renault books bring their own: there a declared option must be one of them, and its rule replaces the file's.
    std::vector<BookOption> options;
    TableLayout layout;
    KeptColumns kept;
};

/// Reads a CSV file, a workbook, a CSPLib file or a Renault folder, whichever `path` is. Throws an InputError with all
/// mistakes.
OrderBook read_order_book(const std::filesystem::path& path, const BookRequest& request);

/// The ratios of the `options`, each under its option's name, and then the `others`.
Rules all_rules(std::span<const BookOption> options, const Rules& others, OptionSet low_priority = 0);

inline Rules all_rules(const OrderBook& book) {
    return all_rules(book.options, book.rules, book.low_priority);
}

inline std::int64_t cars_in(const OrderBook& book) {
    std::int64_t cars = 0;
    for (const BookDay& day : book.days) {
        cars += std::ssize(day.cars);
    }
    return cars;
}

} // namespace takt
