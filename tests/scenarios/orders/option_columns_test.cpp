#include "scenarios/orders/option_columns.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// Each row's options as a number, then the notes.
std::string marks_in(const std::string& rows) {
    const TableFile file{"t.csv", "id,Tow bar,sunroof\n" + rows};
    Mistakes mistakes;
    const CsvTable table(file, {"cars", 100, {"id"}}, mistakes);
    OptionColumns columns(table, std::vector<BookOption>{{"sunroof"}, {"tow_bar"}});
    std::string shown;
    table.for_each_row([&](const CsvReader& row) { columns.learn(row); });
    table.for_each_row([&](const CsvReader& row) { shown += std::to_string(columns.read(row)) + " "; });
    std::vector<std::string> notes;
    columns.judge_gaps(notes, mistakes);
    mistakes.throw_if_any();
    return notes.empty() ? shown : shown + notes.front();
}

} // namespace

TEST_CASE("Options take their bits in the declared order, not the columns'") {
    CHECK(marks_in("a,1,0\nb,0,1\nc,1,1\n") == "2 1 3 ");
    CHECK(marks_in("a,x,\nb,,x\nc,,\n") == "2 1 0 ");
}

TEST_CASE("Every cell of a row that is no mark is reported") {
    CHECK_REFUSED(marks_in("a,2,?\n"), "t.csv:2: `2` under `tow_bar` is neither yes nor no");
    CHECK_REFUSED(marks_in("a,2,?\n"), "t.csv:2: `?` under `sunroof`");
}

TEST_CASE("A column of wrong marks makes one mistake, however many rows it has") {
    std::string rows;
    for (int row = 0; row < 80; ++row) {
        rows += "a,1,roof" + std::to_string(row) + "\n";
    }
    const std::string message = refusal_of([&] { marks_in(rows); });
    CHECK_THAT(
        message,
        containing(
            "t.csv:2: `roof0` under `sunroof` is neither yes nor no, and likewise on lines 3, 4, 5 and 76 more"));
    CHECK(message.find('\n') == std::string::npos);
}

TEST_CASE("Chinese, Japanese and Korean marks are known, and there a cross means no") {
    CHECK(marks_in("a,是,否\nb,无,有\nc,はい,なし\nd,아니요,예\n") == "2 1 2 1 ");
    CHECK(marks_in("a,○,×\nb,×,○\nc,×,×\n") == "2 1 0 ");
}

TEST_CASE("A missing mark never passes in silence") {
    CHECK_REFUSED(marks_in("a,1,0\nb,1"), "t.csv:3: the row ends before its last option");
    CHECK(marks_in("a,x\nb,,x\n") == "2 1 t.csv:2: takt reads the missing cells of a short row as no");
    CHECK(marks_in("a,0,1\nb,,1\n") == "1 1 t.csv:3: takt reads an empty cell, as here under `tow_bar`, as no");
}
