#include "scenarios/orders/column_values.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

namespace takt {

ColumnValues::ColumnValues(const CsvTable& table, std::optional<std::size_t> column, int most)
    : table_(table), column_(column), most_(most) {}

void ColumnValues::count(const CsvReader& row, int cars) {
    std::string name = cell_in(row);
    const auto refuse = [&](const std::string& excess) {
        throw InputError({table_.file(), row.line(), fmt::format("{} has {}", heading(), excess),
                          "Check that the heading is over the right column"});
    };
    if (name.size() > limits::name_bytes) {
        refuse(fmt::format("a value longer than the limit of {} bytes", limits::name_bytes));
    }
    const auto [entry, is_new] = indices_.try_emplace(folded(name), static_cast<int>(values_.size()));
    if (is_new) {
        values_.push_back({std::move(name), row.line()});
    }
    if (std::ssize(values_) > most_) {
        refuse(fmt::format("more than the limit of {} different values", most_));
    }
    values_[entry->second].cars += cars;
}

int ColumnValues::index_in(const CsvReader& row) const {
    return indices_.at(folded(cell_in(row)));
}

void ColumnValues::warn_of_twins(std::vector<std::string>& warnings) const {
    for (const ColumnValue& value : values_) {
        const auto twin =
            value.name.ends_with('.') ? indices_.find(folded(without_full_stop(value.name))) : indices_.end();
        if (twin != indices_.end() && &values_[twin->second] != &value) {
            warnings.push_back(describe({table_.file(), value.line,
                                         fmt::format("takt reads {} and {} under {} as two values", quote(value.name),
                                                     quote(values_[twin->second].name), heading()),
                                         "Spell them alike if they are one"}));
            return;
        }
    }
}

void ColumnValues::refuse_gaps(Mistakes& mistakes) const {
    if (const auto gap = indices_.find(""); gap != indices_.end() && values_.size() > 1) {
        mistakes.add(
            {table_.file(), values_[gap->second].line, heading() + " is empty here, but not on every row",
             fmt::format(
                 "Fill it in for every car, and remove any row that is not a car. If a gap means \"as above\", add {}",
                 table_.layout().filling(table_.headings()[column_.value()]))});
    }
}

} // namespace takt
