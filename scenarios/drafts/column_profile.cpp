#include "scenarios/drafts/column_profile.hpp"

#include "scenarios/tables/conditions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

namespace takt {

bool ColumnProfile::is_full() const {
    return std::ranges::count(values, "") == 0;
}

std::vector<ColumnProfile> profile_columns(const CsvTable& table) {
    constexpr std::size_t most_cells = 50'000'000;
    std::unordered_map<std::string, int> namesakes;
    for (const std::string& heading : table.headings()) {
        ++namesakes[heading_key(heading)];
    }
    if (table.size() * table.headings().size() > most_cells) {
        throw InputError({table.file(), 0, fmt::format("the table has more than the limit of {} cells", most_cells),
                          "Draft the scenario from a part of it"});
    }
    std::vector<std::size_t> columns;
    std::vector<ColumnProfile> profiles;
    for (std::size_t column = 0; column < table.headings().size(); ++column) {
        const std::string key = heading_key(table.headings()[column]);
        if (!key.empty() && !key.starts_with("unnamed:") && namesakes.at(key) == 1) {
            columns.push_back(column);
            profiles.push_back({table.headings()[column]});
        }
    }
    std::vector<std::unordered_map<std::string, int>> indices(columns.size());
    table.for_each_row([&](const CsvReader& row) {
        for (std::size_t k = 0; k < columns.size(); ++k) {
            std::string cell = table.cell(row, columns[k]);
            const auto [entry, is_new] = indices[k].try_emplace(comparable(cell), static_cast<int>(indices[k].size()));
            if (is_new) {
                profiles[k].values.push_back(std::move(cell));
            }
            profiles[k].value_of_row.push_back(entry->second);
        }
    });
    table.mistakes().throw_if_any();
    return profiles;
}

} // namespace takt
