#include "scenarios/tables/totals.hpp"

#include "tests/support/property.hpp"
#include "tests/support/refusal.hpp"

using namespace takt;

namespace {

/// The lines of the totals in a table of cars, with a `?` after each that is in doubt.
std::string totals_among(const std::string& rows, const std::string& header = "id,Product,quantity\n") {
    const TableFile file{"t.csv", header + rows, {.has_totals = false}};
    const TableKind kind{"cars", 1000, {"id", "quantity"}, "id", {{"quantity"}}, {}, true};
    Mistakes mistakes;
    std::string lines;
    for (const TotalRow& row : find_totals(CsvTable(file, kind, mistakes), kind, 0)) {
        lines += std::to_string(row.line) + (row.is_sure ? " " : "? ");
    }
    return lines;
}

} // namespace

TEST_CASE("A total has gaps, and adds up the rows above or below it") {
    CHECK(totals_among("Estate (2),,3\nM1,Estate,1\nM2,Estate,2\nSaloon (1),,2\nM3,Saloon,2\n") == "2 5 ");
    CHECK(totals_among("M1,Estate,1\nM2,Estate,2\n*,,3\nM3,Saloon,2\n*,,2\n**,,5\n") == "4 6 7 ");
    CHECK(totals_among("Works,,5\nEstate,,3\nM1,Estate,1\nM2,Estate,2\nSaloon,,2\nM3,Saloon,2\n") == "2 3 6 ");
    CHECK(totals_among("Estate,,3\nM1,Estate,1\nM2,Estate,2\nSaloon,,2\nM3,Saloon,2\nYhteensä,,5\n") == "2 5 7 ");
    CHECK(totals_among("10,,3\n11,a,1\n12,a,2\n20,,6\n21,b,2\n22,b,2\n23,b,2\n") == "2 5 ");
}

TEST_CASE("Without quantities, a group's row may count its cars") {
    CHECK(totals_among("Estate (2),\nM1,Estate\nM2,Estate\nSaloon (1),\nM3,Saloon\n", "id,Product\n") == "2 5 ");
    CHECK(totals_among("M1,Estate\nM2,Estate\n(2 rows),\n", "id,Product\n") == "4 ");
    CHECK(totals_among("Estate,\nM1,Estate\nM2,Estate\n", "id,Product\n") == "2? ");
}

TEST_CASE("A car that happens to add up its neighbours stays a car") {
    CHECK(totals_among("A,x,1\nB,x,1\nC,,2\nD,x,1\n").empty());
    CHECK(totals_among("A,PAN,1\nB,TOW,1\nC,,2\nD,PAN,1\n") == "4? ");
    CHECK(totals_among("A,PAN,1\nB,TOW,1\nC,,2\nD,,7\nE,PAN,1\nF,,6\nG,PAN,1\nH,,9\n").empty());
}

TEST_CASE("Subtotals are found among groups of any sizes, and nothing else is") {
    for_all(200, [] {
        const bool below = *rc::gen::arbitrary<bool>();
        std::string rows;
        std::string lines;
        int line = 1;
        for (int group = *rc::gen::inRange(2, 6); group > 0; --group) {
            std::string cars;
            int sum = 0;
            const int count = *rc::gen::inRange(group == 1 ? 2 : 1, 6);
            for (int car = 0; car < count; ++car) {
                const int quantity = *rc::gen::inRange(1, 5);
                cars += "M" + std::to_string(line + car) + ",Estate," + std::to_string(quantity) + "\n";
                sum += quantity;
            }
            const std::string total = "> group,," + std::to_string(sum) + "\n";
            rows += below ? cars + total : total + cars;
            lines += std::to_string(line + 1 + (below ? count : 0)) + " ";
            line += count + 1;
        }
        RC_ASSERT(totals_among(rows) == lines);
    });
}
