#include "scenarios/orders/csv_book.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// The book's days as "ab|c", where the n-th row is the car with the n-th letter.
std::string order_of_days(std::initializer_list<std::string> days) {
    std::string text = "id;day\n";
    char id = 'a';
    for (const std::string& day : days) {
        text.append(1, id++).append(";" + day + "\n");
    }
    std::string shown;
    for (const BookDay& day : parse_csv_book({"t.csv", text}, {}).days) {
        shown += shown.empty() ? "" : "|";
        for (const BookCar& car : day.cars) {
            shown += car.id;
        }
    }
    return shown;
}

/// Each car's id and its options as a number.
std::string ids_and_options(const OrderBook& book) {
    std::string shown;
    for (const BookDay& day : book.days) {
        for (const BookCar& car : day.cars) {
            shown += car.id + "=" + std::to_string(car.options) + " ";
        }
    }
    return shown;
}

} // namespace

TEST_CASE("Numbered and dated days are sorted, however each is spelt") {
    CHECK(order_of_days({"10", "2", "02", "2.0", "1"}) == "e|bcd|a");
    CHECK(order_of_days({"01/04/2026", "31/03/2026", "2026-04-01 00:00:00"}) == "b|ac");
}

TEST_CASE("Named days keep their order, and gather their rows") {
    CHECK(order_of_days({"Fri", "Mon", "fri", "Tue"}) == "ac|b|d");
    CHECK(order_of_days({"", ""}) == "ab");
}

TEST_CASE("A day that could be two dates, or that does not fit the others, is refused") {
    CHECK_REFUSED(order_of_days({"03/04/2026", "04/04/2026"}), "t.csv:2: `03/04/2026` could be");
    CHECK_REFUSED(order_of_days({"2026-03-13", "soon"}), "t.csv:3: `soon` is not a date");
    CHECK_REFUSED(order_of_days({"open", "1"}), "t.csv:2: the day `open` is not a whole number, but that on line 3 is");
}

TEST_CASE("Colour changes rank below violations, in a book that has colours") {
    CHECK(parse_csv_book({"t.csv", "id,colour\n1,red\n2,blue\n"}, {}).objectives ==
          std::vector{DayObjective::high_violations, DayObjective::colour_changes});
    const OrderBook plain = parse_csv_book({"t.csv", "id\n1\n"}, {});
    CHECK(plain.objectives == std::vector{DayObjective::high_violations});
    CHECK(plain.colours == std::vector<std::string>{""});
}

TEST_CASE("Days that could have their year first are refused") {
    CHECK_REFUSED(order_of_days({"26-03-16", "26-03-17", "26-04-01"}), "t.csv:2: `26-03-16` could have its year first");
    CHECK(order_of_days({"01/01/26", "31/12/25", "31/01/26"}) == "b|a|c");
}

TEST_CASE("A row that may be a footer, or whose id Excel has rounded, is pointed out") {
    const auto notes = [](const char* text) { return parse_csv_book({"t.csv", text}, {}).remarks.warnings; };
    CHECK_THAT(notes("id\n1\n2\n\nExported on Monday\n").at(0), containing("t.csv:5: takt reads `Exported on Monday`"));
    CHECK_THAT(notes("id\n1\n2\nTotal\n").at(0), containing("t.csv:4: takt reads `Total` as one of the cars"));
    CHECK_THAT(notes("id\n1.23457E+11\n").at(0), containing("Excel has rounded"));
    CHECK(notes("id\n\n1\n\n2\n\n3\n").empty());
}

TEST_CASE("A cross among ticks is refused") {
    const std::vector<BookOption> roof = {{"roof", {1, 2}}};
    CHECK_REFUSED(parse_csv_book({"t.csv", "id,roof\n1,✓\n2,x\n"}, roof), "t.csv:3: `roof` has both ticks and crosses");
}

TEST_CASE("A dropped column that may matter is a warning, which names the key that mends it") {
    const auto remarks = [](const char* text) { return parse_csv_book({"t.csv", text}, {}).remarks; };
    CHECK_THAT(remarks("id,Build Date\n1,1\n").warnings.at(0), containing("`columns: {day: Build Date}`"));
    CHECK_THAT(remarks("id,When\n1,2026-03-02\n").warnings.at(0), containing("`columns: {day: When}`"));
    CHECK_THAT(remarks("id,Paint Color\n1,red\n").warnings.at(0), containing("`columns: {colour: Paint Color}`"));
    CHECK_THAT(remarks("id,Qty\n1,2\n").warnings.at(0), containing("`columns: {quantity: Qty}`"));
    CHECK(remarks("id,day,Order date,Dealer\n1,1,2026-01-05,a\n").warnings.empty());
}

TEST_CASE("Columns go by the headings that the layout gives, and a heading that is given must be there") {
    const std::string text = "Woche 10\nid;FIN;Bautag;Lack\n1;b;03/02/2026;rot\n2;a;02/03/2026;blau\n";
    TableLayout layout{.columns = {{"id", "FIN"}, {"day", "bautag"}, {"colour", "Lack"}}};
    CHECK_REFUSED(parse_csv_book({"t.csv", text, layout}, {}), "add `dates: day-first` or `dates: month-first`");
    layout.day_first = true;
    CHECK(ids_and_options(parse_csv_book({"t.csv", text, layout}, {})) == "b=0 a=0 ");
    layout.day_first = false;
    CHECK(ids_and_options(parse_csv_book({"t.csv", text, layout}, {})) == "a=0 b=0 ");
    CHECK_REFUSED(parse_csv_book({"t.csv", text + "3;c;13/03/2026;rot\n", layout}, {}),
                  "t.csv:5: `13/03/2026` does not have the month first");
    layout.columns["colour"] = "Lak";
    CHECK_REFUSED(parse_csv_book({"t.csv", text, layout}, {}),
                  "t.csv:2: there is no column `Lak` for `colour`. Did you mean `Lack`?");
    CHECK_REFUSED(parse_csv_book({"t.csv", "Dealer,VIN\na,b\n"}, {}), "`columns: {id: VIN}`");
}

TEST_CASE("An option is carried when all the lines of its `when` hold, and a code counts only whole") {
    const std::vector<BookOption> options = {{"awd", {}, {{"Drive", {"4WD", "AWD"}}}},
                                             {"roof", {}, {{"Codes", {"PAN"}, true}}},
                                             {"both", {}, {{"Drive", {"awd"}}, {"Codes", {"x", "tow bar"}, true}}}};
    const std::string text =
        "id;Drive;Codes\na; 4wd ;PANX\nb;FWD;TOW,pan\nc;AWD;PAN-2 / Tow  bar\nd;AWD2;XPAN\ne;AWD;PAN tow\n";
    CHECK(ids_and_options(parse_csv_book({"t.csv", text}, options)) == "a=1 b=2 c=5 d=0 e=3 ");
    CHECK_REFUSED(parse_csv_book({"t.csv", text + "f;#N/A;\n"}, options),
                  "t.csv:7: `#N/A` under `Drive` is a formula's error");
}

TEST_CASE("A `when` knows a decimal number in any spelling, but leading zeros count") {
    const std::vector<BookOption> options = {{"big", {}, {{"Litres", {"2.0", "1.6", "040"}}}}};
    const std::string text = "id;Litres\na;2\nb;2,00\nc;1,60\nd;20\ne;16\nf;2,000\ng;40\n";
    CHECK(ids_and_options(parse_csv_book({"t.csv", text}, options)) == "a=1 b=1 c=1 d=0 e=0 f=0 g=0 ");
}

TEST_CASE("A `when` that no car meets is a warning that shows the values there are") {
    const std::vector<BookOption> options = {{"estate", {}, {{"Body", {"Estate"}}}}};
    CHECK_THAT(parse_csv_book({"t.csv", "id,Body\n1,Kombi\n2,SUV\n3,SUV\n"}, options).remarks.warnings.at(0),
               containing("no car has the option `estate`, as its `when` never holds: `Body` holds `SUV`, `Kombi`"));
}

TEST_CASE("A row with a quantity stands for so many cars") {
    const std::vector<BookOption> roof = {{"roof"}};
    const auto cars = [&](const char* text) { return ids_and_options(parse_csv_book({"t.csv", text}, roof)); };
    CHECK(cars("id,quantity,roof\na,2,1\nb,1,0\nc,0,1\na,1,0\n") == "a#1=1 a#2=1 b=0 a#3=0 ");
    CHECK(cars("quantity,roof\n2,1\n1,0\n") == "1=1 2=1 3=0 ");
    CHECK_REFUSED(cars("id,quantity,roof\na,1,1\na,1,0\n"), "t.csv:3: the id `a` is also on line 2");
    CHECK_REFUSED(cars("id,quantity,roof\na,1.5,1\n"), "t.csv:2: `1.5` is not a whole number");
    CHECK_REFUSED(cars("id,quantity,roof\na,,1\n"), "t.csv:2: the row has no quantity");
    CHECK_THAT(parse_csv_book({"t.csv", "id,quantity\na,2\nb,3\nall,5\n"}, {}).remarks.warnings.at(0),
               containing("t.csv:4: takt reads `all` as one of the cars, though it may be a sum"));
}
