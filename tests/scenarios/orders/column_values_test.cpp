#include "scenarios/orders/column_values.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// Each colour's name, first line and rows.
std::string tally_colours(const std::string& text) {
    Mistakes mistakes;
    const TableFile file{"t.csv", text};
    const CsvTable table(file, {"cars", 9, {"id", "colour"}}, mistakes);
    ColumnValues colours(table, table.find_column("colour"), 2);
    table.for_each_row([&](const CsvReader& row) { colours.count(row); });
    colours.refuse_gaps(mistakes);
    mistakes.throw_if_any();
    std::string shown;
    for (const ColumnValue& value : colours.values()) {
        shown += value.name + "@" + std::to_string(value.line) + "x" + std::to_string(value.cars) + " ";
    }
    return shown;
}

} // namespace

TEST_CASE("A column's values keep their first spelling, and case does not part them") {
    CHECK(tally_colours("id,colour\n1,Grün\n2,red\n3,GRÜN\n") == "Grün@2x2 red@3x1 ");
    CHECK(tally_colours("id,colour\n1,\n2,\n") == "@2x2 ");
    CHECK(tally_colours("id\n1\n2\n") == "@2x2 ");
}

TEST_CASE("A gap in a column, too many values and an endless one are refused") {
    CHECK_REFUSED(tally_colours("id,colour\n1,red\n2,\n"), "t.csv:3: `colour` is empty here, but not on every row");
    CHECK_REFUSED(tally_colours("id,colour\n1,a\n2,b\n3,c\n"), "t.csv:4: `colour` has more than the limit of 2");
    CHECK_REFUSED(tally_colours("id,colour\n1," + std::string(201, 'a')), "longer than the limit of 200 bytes");
}
