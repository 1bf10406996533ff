#include "scenarios/tables/csv_table.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// The ids and colours of a table, then its notes.
std::string ids_and_colours(std::string_view text) {
    Mistakes mistakes;
    const TableFile file{"t.csv", std::string(text)};
    const CsvTable table(file, {"cars", 3, {"id", "colour"}, "id"}, mistakes);
    const std::size_t id = table.need_column("id", "ids").value_or(0);
    const std::size_t colour = table.need_column("colour", "colours").value_or(0);
    std::string shown;
    table.for_each_row([&](const CsvReader& row) { shown += row.cell(id) + "=" + row.cell(colour) + " "; });
    mistakes.throw_if_any();
    const Remarks remarks = table.remarks([](const std::string&) { return ""; });
    return remarks.notes.empty() ? shown : shown + remarks.notes.front();
}

} // namespace

TEST_CASE("A table reads the same however it was saved") {
    for (const char* text : {
             "id,colour\n01,red\n02,blue\n",
             "id;colour\n01;red\n02;blue",
             "id\tcolour\n01\tred\n02\tblue\n",
             "sep=|\nid|colour\n01|red\n02|blue\n",
             "\"sep=:\"\nid:colour\n01:red\n02:blue\n",
             "\"id\";\"colour\"\n\"01\";\"red\"\n\"02\";\"blue\"\n",
             "Orders, by id, week 11;\n;\nid;colour\n;\n01;red\n\n02;blue\n;\n",
             " COLOR\u00A0, Id \nred,01\nblue,02\n",
             ",id,colour\n0,01,red\n1,02,blue\n",
             "Unnamed: 0,id,colour\n0,01,red\n1,02,blue\n",
             "id;colour\n01;red\n# 2 late orders;\n02;blue\n\"# by phone; Friday\";\n",
             "id,colour\n01,red\n# late, by phone, on Friday\n02,blue\n",
             "id,colour,,\n01,red,,\n02,blue,,,\n",
             "id,colour\n01,red\n# the second export\n\uFEFFid,colour\n02,blue\n",
         }) {
        INFO(text);
        CHECK(ids_and_colours(text) == "01=red 02=blue ");
    }
}

TEST_CASE("Columns that takt does not use are named once") {
    CHECK(ids_and_colours("id,Dealer,colour,Price\n1,a,red,2\n2,b,red,3\n") ==
          "1=red 2=red t.csv: takt does not use the columns `Dealer`, `Price`");
}

TEST_CASE("A header that is missing a column or has one twice is refused") {
    CHECK_REFUSED(ids_and_colours("Title\nid,colur\n"),
                  "t.csv:2: there is no column `colour` for colours. Did you mean `colur`?");
    CHECK_REFUSED(ids_and_colours("VIN;Farbe\n1;rot\n"),
                  "no column `id` for ids. Add it, or use one of `VIN`, `Farbe`");
    CHECK_REFUSED(ids_and_colours("id,colour,Color\n"), "t.csv:1: columns 2 and 3 are both `colour`");
    CHECK_REFUSED(ids_and_colours("\n,,\n"), "t.csv: the file is empty");
}

TEST_CASE("A row of data that reads like a heading is not taken for the header") {
    const std::string message = refusal_of([] { ids_and_colours("Order No;Trim\n41001;plain\n41002;colour\n"); });
    CHECK_THAT(message,
               containing("t.csv:1: there is no column `id` for ids. Add it, or use one of `Order No`, `Trim`"));
    CHECK_THAT(message, !containing("4100"));
}

TEST_CASE("A row of sums is left out, but not a car that is called so") {
    CHECK(ids_and_colours("id,colour\n1,red\nTotal:,\n,\n") == "1=red ");
    CHECK(ids_and_colours("id,colour\n1,red\nTotal,red\n") == "1=red Total=red ");
    CHECK(ids_and_colours("id,colour\nTotal,\n1,red\n") == "1=red ");
    CHECK(ids_and_colours("id,colour\n1,red\nTotal day 1,1\nMax,1\nSUM-2,1\nMax,1\n") == "1=red SUM-2=1 Max=1 ");
}

TEST_CASE("A row that is too long, one row too many and an open quote are refused with their lines") {
    CHECK_REFUSED(ids_and_colours("id,colour\n1,red\n2,red, dark\n"), "t.csv:3: `dark` in column 3 has no heading");
    CHECK_REFUSED(ids_and_colours("id,colour\n1\n2\n3\n4\n"), "t.csv:5: the file has more than the limit of 3 cars");
    CHECK_REFUSED(ids_and_colours("id,colour\n1,red\n2,\"red\n"), "t.csv:3: the quote that opens");
}
