#include "scenarios/orders/order_book.hpp"

#include "scenarios/orders/car_table.hpp"
#include "scenarios/orders/csplib_book.hpp"
#include "scenarios/orders/csv_book.hpp"
#include "scenarios/orders/renault_book.hpp"
#include "scenarios/tables/csv_table.hpp"
#include "scenarios/text/words.hpp"
#include "solver/rules/at_most_in.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

/// A table of three numbers between tabs looks like CSPLib too, but may be named as a table.
bool is_csplib(const std::filesystem::path& file, std::string_view text) {
    const bool named_as_table = is_among(folded(file.extension().string()), ".csv .tsv");
    return !named_as_table && looks_like_csplib(text);
}

/// The modelling language of an instance that is written in one; else empty.
std::string_view foreign_format(const std::filesystem::path& file, std::string_view text) {
    const std::string extension = folded(file.extension().string());
    const bool opl = text.starts_with("/*") || text.starts_with("//") || extension == ".dat";
    for (int lines = 0; lines < 200 && !text.empty(); ++lines) {
        std::string_view line = trimmed(take_until(text, '\n'));
        if (lines == 0 && (line.starts_with('{') || line.starts_with('['))) {
            return "JSON";
        }
        if (lines == 0 && line.starts_with('<')) {
            return "XML";
        }
        if (line.starts_with("letting ") || folded(line).starts_with("language essence")) {
            return "Essence";
        }
        const auto in_name = [](unsigned char letter) { return std::isalnum(letter) != 0 || letter == '_'; };
        const std::string name = folded(take_while(line, in_name));
        if (!name.empty() && name != "sep" && trimmed(line).starts_with('=') &&
            (line.ends_with(';') || line.find('[') != std::string_view::npos)) {
            return opl && extension != ".dzn" ? "OPL" : "MiniZinc";
        }
    }
    return "";
}

/// Whether the user has said something that only a table has a use for.
bool is_laid_out(const BookRequest& request) {
    return !request.layout.columns.empty() || !request.layout.when.empty() ||
           std::ranges::any_of(request.options, [](const BookOption& option) { return !option.when.empty(); });
}

OrderBook read_any_format(const std::filesystem::path& path, const BookRequest& request) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        return read_renault_book(path);
    }
    if (is_renault_file(path)) {
        return read_renault_book(path.parent_path());
    }
    const TableFile file = read_table_file(path, request.layout, needed_headings(request.layout, request.options));
    const bool may_be_no_table = !file.sheet && !is_laid_out(request) && !has_heading(file.text, "id");
    if (const std::string_view format = may_be_no_table ? foreign_format(path, file.text) : ""; !format.empty()) {
        throw InputError({path.string(), 0, fmt::format("this looks like {}, which takt does not read", format),
                          "It reads a table with a row for each car, CSPLib's plain text, and Renault's folders"});
    }
    OrderBook book = may_be_no_table && is_csplib(path, file.text)
                         ? parse_csplib_book(path.string(), file.text, request.instance)
                         : parse_csv_book(file, request.options, request.kept);
    book.files = {path};
    return book;
}

void replace_rules(const std::string& file, std::span<const BookOption> declared, OrderBook& book, Mistakes& mistakes) {
    std::vector<std::string> names;
    std::ranges::transform(book.options, std::back_inserter(names), &BookOption::name);
    for (const BookOption& option : declared) {
        const auto own = std::ranges::find(book.options, option.name, &BookOption::name);
        if (own == book.options.end()) {
            mistakes.add({file, 0, "the order book has no option " + quote(option.name), suggest(option.name, names)});
        } else {
            own->rule = option.rule != no_ratio ? option.rule : own->rule;
            own->weight = option.weight;
            own->hard = option.hard;
        }
    }
}

} // namespace

Rules all_rules(std::span<const BookOption> options, const Rules& others, OptionSet low_priority) {
    Rules rules;
    for (int bit = 0; bit < std::ssize(options); ++bit) {
        if (const BookOption& option = options[bit]; option.rule != no_ratio) {
            rules.push_back({option.name, std::make_shared<AtMostIn>(option.rule), bit, -1, option.weight, option.hard,
                             carries(low_priority, bit)});
        }
    }
    rules.insert(rules.end(), others.begin(), others.end());
    return rules;
}

OrderBook read_order_book(const std::filesystem::path& path, const BookRequest& request) {
    if (request.options.size() > max_options) {
        throw InputError(fmt::format("{} options are more than the limit of {}", request.options.size(), max_options),
                         "Leave out those whose rules never bind");
    }
    OrderBook book = read_any_format(path, request);
    Mistakes mistakes;
    if (book.format != OrderBook::Format::csplib && !request.instance.empty()) {
        mistakes.add({path.string(), 0,
                      fmt::format("the instance {} was asked for, but only CSPLib files have instances",
                                  quote(request.instance)),
                      "Leave it out"});
    }
    if (book.format != OrderBook::Format::csv && is_laid_out(request)) {
        mistakes.add({path.string(), 0,
                      "Renault's folders have their own columns, so `columns` and `when` do not apply",
                      "Leave them out"});
    }
    replace_rules(path.string(), request.options, book, mistakes);
    mistakes.throw_if_any();
    return book;
}

} // namespace takt
