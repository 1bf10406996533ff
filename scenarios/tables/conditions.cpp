#include "scenarios/tables/conditions.hpp"

#include "scenarios/text/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace takt {
namespace {

/// Takes one of the marks that stand between codes. A hyphen or a dot within a code belongs to it.
bool take_code_mark(std::string_view& text) {
    constexpr std::array<std::string_view, 18> wide_marks = {"、", "，", "；", "\u3000", "\u00A0", "・",
                                                             "･",  "·",  "•",  "／",     "｜",     "＋",
                                                             "（", "）", "【", "】",     "「",     "」"};
    if (!is_ascii(text.front())) {
        return std::ranges::any_of(wide_marks, [&](std::string_view mark) { return take_prefix(text, mark); });
    }
    const bool is_mark = std::string_view(" ,;|/+\t\n()[]{}'\"").find(text.front()) != std::string_view::npos;
    text.remove_prefix(is_mark ? 1 : 0);
    return is_mark;
}

/// A wanted code may itself be several words, such as "tow bar".
bool has_code(std::span<const std::string_view> codes, std::string_view wanted) {
    const std::vector<std::string_view> words = codes_in(wanted);
    const auto same = [](std::string_view code, std::string_view word) {
        return without_full_stop(code) == without_full_stop(word);
    };
    return !words.empty() && std::search(codes.begin(), codes.end(), words.begin(), words.end(), same) != codes.end();
}

/// A workbook stores 1.6 where its CSV shows "1,60". With three decimals the mark could stand between thousands.
std::string as_one_value(std::string_view text) {
    std::string value = folded(text);
    value.resize(without_full_stop(value).size());
    const std::size_t mark = value.find_first_not_of("0123456789");
    if (mark > 0 && mark != std::string::npos && (value[mark] == '.' || value[mark] == ',') &&
        value.size() - mark <= 3 && value.find_last_not_of("0123456789") == mark) {
        value[mark] = '.';
        const std::size_t last = value.find_last_not_of('0');
        value.resize(last == mark ? mark : last + 1);
    }
    return value;
}

std::string list_commonest(const std::map<std::string, int>& counts) {
    constexpr std::size_t most_listed = 12;
    std::vector<std::pair<std::string, int>> values(counts.begin(), counts.end());
    std::ranges::stable_sort(values, std::greater(), [](const auto& value) { return value.second; });
    std::string list = values.empty() ? "nothing" : "";
    for (const auto& [value, count] : std::span(values).first(std::min(values.size(), most_listed))) {
        list += (list.empty() ? "" : ", ") + quote(value);
    }
    return values.size() > most_listed ? fmt::format("{} and {} more", list, values.size() - most_listed) : list;
}

/// The values or codes among the `cells` of the condition's column that none of `all` asks for.
std::map<std::string, int> unused_values(const std::map<std::string, int>& cells, const Condition& condition,
                                         std::span<const Condition> all) {
    std::set<std::string> used;
    for (const Condition& other : all) {
        if (heading_key(other.column) == heading_key(condition.column)) {
            for (const std::string& value : other.values) {
                used.insert(as_one_value(value));
                for (const std::string_view code :
                     other.among_codes ? codes_in(value) : std::vector<std::string_view>{}) {
                    used.insert(as_one_value(code));
                }
            }
        }
    }
    std::map<std::string, int> unused;
    for (const auto& [cell, rows] : cells) {
        for (const auto value : condition.among_codes ? codes_in(cell) : std::vector<std::string_view>{cell}) {
            if (!value.empty() && !used.contains(as_one_value(value))) {
                unused[std::string(value)] += rows;
            }
        }
    }
    return unused;
}

/// Those of the condition's values that none of the `cells` has.
std::vector<std::string> unmet_values(const std::map<std::string, int>& cells, const Condition& condition) {
    std::set<std::string> there;
    for (const auto& [cell, rows] : cells) {
        for (const auto value : condition.among_codes ? codes_in(cell) : std::vector<std::string_view>{cell}) {
            there.insert(as_one_value(value));
        }
    }
    std::vector<std::string> unmet;
    for (const std::string& value : condition.values) {
        const auto has_phrase = [&](const auto& cell) {
            return has_code(codes_in(comparable(cell.first)), comparable(value));
        };
        const bool is_phrase = condition.among_codes && codes_in(value) != std::vector<std::string_view>{value};
        if (is_phrase ? std::ranges::none_of(cells, has_phrase) : !there.contains(as_one_value(value))) {
            unmet.push_back(value);
        }
    }
    return unmet;
}

} // namespace

std::string comparable(std::string_view text) {
    std::string value = folded(text);
    if (value.size() > 2 && value.ends_with(".0") && std::all_of(value.begin(), value.end() - 2, is_digit)) {
        value.resize(value.size() - 2);
    }
    return value;
}

std::vector<std::string_view> codes_in(std::string_view cell) {
    std::vector<std::string_view> codes;
    bool in_code = false;
    while (!cell.empty()) {
        if (take_code_mark(cell)) {
            in_code = false;
            continue;
        }
        if (!in_code) {
            codes.push_back(cell.substr(0, 0));
        }
        codes.back() = {codes.back().data(), codes.back().size() + 1};
        cell.remove_prefix(1);
        in_code = true;
    }
    return codes;
}

CellTest::CellTest(Condition condition) : condition_(std::move(condition)) {
    std::ranges::transform(condition_.values, condition_.values.begin(),
                           condition_.among_codes ? comparable : as_one_value);
}

bool CellTest::holds(std::string_view cell) const {
    if (!condition_.among_codes) {
        return std::ranges::count(condition_.values, as_one_value(cell)) > 0;
    }
    const std::string text = comparable(cell);
    const std::vector<std::string_view> codes = codes_in(text);
    return std::ranges::any_of(condition_.values, [&](const std::string& wanted) { return has_code(codes, wanted); });
}

Conditions::Conditions(const CsvTable& table, std::span<const Condition> when, std::string_view purpose)
    : table_(&table) {
    conditions_.reserve(when.size());
    for (const Condition& condition : when) {
        conditions_.push_back({CellTest(condition), table.need_column(condition.column, purpose).value_or(0)});
    }
}

bool Conditions::holds(const CsvReader& row) const {
    return std::ranges::all_of(
        conditions_, [&](const BoundCondition& bound) { return bound.test.holds(table_->value(row, bound.column)); });
}

std::string Conditions::values_there_are() const {
    std::vector<std::string> lists;
    lists.reserve(conditions_.size());
    for (const BoundCondition& bound : conditions_) {
        std::map<std::string, int> counts;
        table_->for_each_row([&](const CsvReader& row) {
            const std::string cell = row.cell(bound.column);
            for (const auto value :
                 bound.test.condition().among_codes ? codes_in(cell) : std::vector<std::string_view>{cell}) {
                ++counts[std::string(value)];
            }
        });
        counts.erase("");
        lists.push_back(fmt::format("{} holds {}", quote(bound.test.condition().column), list_commonest(counts)));
    }
    return fmt::format("{}", fmt::join(lists, "; "));
}

void warn_of_unmet_values(const CsvTable& table, std::span<const Condition> conditions,
                          std::vector<std::string>& warnings) {
    std::map<std::size_t, std::map<std::string, int>> cells; // by column
    for (const Condition& condition : conditions) {
        if (condition.values.size() > 1) {
            cells[table.find_column(condition.column).value()];
        }
    }
    if (cells.empty()) {
        return;
    }
    table.for_each_row([&](const CsvReader& row) {
        for (auto& [column, counts] : cells) {
            ++counts[table.cell(row, column)];
        }
    });
    for (const Condition& condition : conditions) {
        const auto& counts = cells[table.find_column(condition.column).value()];
        const std::vector<std::string> unmet = unmet_values(counts, condition);
        if (unmet.empty() || unmet.size() == condition.values.size()) {
            continue;
        }
        if (const auto unused = unused_values(counts, condition, conditions); !unused.empty()) {
            std::map<std::string, int> listed;
            std::ranges::for_each(unmet, [&](const std::string& value) { listed[value] = 0; });
            warnings.push_back(
                fmt::format("{}: a `when` lists {}, which no row has under {}. Check the spelling, as no "
                            "`when` uses {} there",
                            table.file(), list_commonest(listed), quote(condition.column), list_commonest(unused)));
        }
    }
}

} // namespace takt
