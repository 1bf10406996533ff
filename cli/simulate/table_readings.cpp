#include "cli/simulate/table_readings.hpp"

#include "cli/terminal/text_table.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

namespace takt {

std::string readings_text(std::span<const TableReading> tables) {
    std::string text;
    for (const TableReading& table : tables) {
        text += fmt::format("{}: {} row{} used", table.file, table.rows_used, table.rows_used == 1 ? "" : "s");
        text += table.totals.empty() ? "\n" : fmt::format("; {}\n", table.totals);
        for (const auto& [rows, reason] : table.left_out) {
            text += fmt::format("{} left out {}\n", rows, reason);
        }
        TextTable first(table.headings, table.headings.size());
        for (const std::vector<std::string>& row : table.first_rows) {
            first.add(row);
        }
        text += table.first_rows.empty() ? "\n" : first.text() + "\n";
    }
    return printable(text);
}

} // namespace takt
