#include "scenarios/logs/disruption_log.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

DisruptionLog log_of(const std::string& text, const std::map<std::string, std::string>& columns = {}) {
    return parse_disruption_log({"log.csv", text, {.columns = columns}});
}

/// Each row's start and end, in hours.
std::vector<double> hours_of(const DisruptionLog& log) {
    std::vector<double> hours;
    for (const LogRow& row : log.rows) {
        hours.insert(hours.end(), {row.from_s / 3600, row.until_s.value() / 3600});
    }
    return hours;
}

} // namespace

TEST_CASE("A log's rows block a car or an option, and keep their lines") {
    const ScratchFolder folder;
    const auto file = folder.write("log.csv", "Stoppages\r\n\r\nFrom;Until;ID;Option;Cause\r\n"
                                              "1,5 h;2h;007;;seat\r\n90;1d;;sunroof;Z\xFCrich\r\n");
    const DisruptionLog log = parse_disruption_log(read_table_file(file, {}, {}));
    REQUIRE(log.rows.size() == 2);
    CHECK(log.rows[0] == LogRow{5400, 7200, "007", "", 4});
    CHECK(log.rows[1] == LogRow{90, 86'400, "", "sunroof", 5});
    REQUIRE(log.remarks.notes.size() == 2);
    CHECK_THAT(log.remarks.notes[0], containing("does not use the column `Cause`"));
    CHECK_THAT(log.remarks.notes[1], containing("takt reads `90` and the like as seconds"));
}

TEST_CASE("All of a log's wrong rows are reported at once") {
    const std::string message =
        refusal_of([] { log_of("from,until,id,option\n1h,2h,,\n1h,2h,a,b\n2h,1h,a,\n,1h,a,\nsoon,2h,a,\n"); });
    CHECK_THAT(message, containing("log.csv:2: the row names neither a car nor an option"));
    CHECK_THAT(message, containing("log.csv:3: the row names both"));
    CHECK_THAT(message, containing("log.csv:4: the block ends at `1h`, before it starts at `2h`"));
    CHECK_THAT(message, containing("log.csv:5: the row has no start"));
    CHECK_THAT(message, containing("log.csv:6: `soon` is not a duration"));
}

TEST_CASE("A log needs its columns, but may have no rows") {
    CHECK_REFUSED(log_of("from,untill,id\n"),
                  "no column `until` for the time when a block ends. Did you mean `untill`?");
    CHECK_REFUSED(log_of("from,until\n"), "no column `id`");
    CHECK(log_of("from,until,id\n").remarks.warnings ==
          std::vector<std::string>{"log.csv: the log has no rows, so it blocks nothing"});
}

TEST_CASE("What lies before time zero is cut off, and the user is told") {
    const DisruptionLog log = parse_disruption_log(
        {"log.csv", "from,until,id\n2026-03-13,2026-03-14,a\n2026-03-15 23:00,2026-03-16 01:00,b\n"},
        {.week_of = "2026-03-18"});
    CHECK(log.rows == std::vector{LogRow{0, 3600, "b", "", 3}});
    CHECK_THAT(log.remarks.warnings.back(), containing("1 of its rows"));
}

TEST_CASE("Times of day are joined to their dates, and an end before its start is on the next day") {
    CHECK(hours_of(log_of("Date,From,Until,id\n2026-03-02,07:00,07:30,a\n2026-03-03 00:00:00,22:00,1:30 AM,b\n"
                          "20260304,2300,25:30,c\n2026年3月5日,6h30,070000,d\n")) ==
          std::vector<double>{7, 7.5, 46, 49.5, 71, 73.5, 78.5, 79});
    CHECK(hours_of(log_of("date,from,until_date,until,id\n2026-03-02,07:00,2026-03-04,06:00,a\n")) ==
          std::vector<double>{7, 54});
    CHECK_REFUSED(log_of("date,from,until,id\n,07:00,07:30,a\n"), "log.csv:2: the row has no date");
    CHECK_THAT(log_of("Tag,from,until,id\n02.03.2026,07:00,07:30,a\n").remarks.warnings.at(0),
               containing("`columns: {date: Tag}`"));
}

TEST_CASE("Time zero is 00:00 on the scenario's start, whatever its weekday") {
    const TableFile file{"log.csv", "from,until,id\n2026-03-05 06:00,2026-03-05 07:00,a\n"};
    CHECK(hours_of(parse_disruption_log(file, {DateReader().read("2026-03-04").day, "2026-01-01"})) ==
          std::vector<double>{30, 31});
}

TEST_CASE("A stop may have a length instead of an end, or be open") {
    CHECK(hours_of(log_of("from;Dauer;id\n1h;90;a\n2h;7,5;a\n", {{"minutes", "Dauer"}})) ==
          std::vector<double>{1, 2.5, 2, 2.125});
    CHECK(hours_of(log_of("from,hours,id\n1h,0.25,a\n")) == std::vector<double>{1, 1.25});
    CHECK(hours_of(log_of("from,duration,id\n1h,30min,a\n1h,1:15,a\n")) == std::vector<double>{1, 1.5, 1, 2.25});
    CHECK_REFUSED(log_of("from,duration,id\n1h,30,a\n"), "log.csv:2: `30` has no unit");
    const DisruptionLog log = log_of("from,until,id\n1h,2h,a\n3h,,b\n");
    CHECK(log.rows.at(1) == LogRow{3 * 3600, std::nullopt, "b", "", 3});
    CHECK(log.remarks.warnings.at(0) == "log.csv:3: the stop has no end, so it lasts to the horizon");
}

TEST_CASE("A running number in a column called id names no car") {
    CHECK(log_of("id,from,until,option\n9,1h,2h,roof\n12,1h,2h,tow\n").rows.at(1) == LogRow{3600, 7200, "", "tow", 3});
    CHECK(log_of("id,from,until,Part\nINC-7,1h,2h,roof\n", {{"option", "Part"}}).rows.at(0).id.empty());
    CHECK(log_of("id,from,until,shop\n1,1h,2h,paint\n2,1h,2h,body\n").rows.at(1).shop == body_shop);
    // These are cars, and `shop` says where they stood.
    CHECK(log_of("id,from,until,shop\n0071,1h,2h,paint\n0094,1h,2h,body\n").rows.at(1) ==
          LogRow{3600, 7200, "0094", "", 3});
}

TEST_CASE("Rows for a shop hold it down, and a mapped log may tell of other places too") {
    const std::string rows = "1h,2h,Paint shop\n2h,3h,Endmontage\n3h,4h,Canteen\n";
    CHECK_REFUSED(log_of("from,until,shop\n" + rows), "log.csv:4: the plant has no shop `Canteen`");
    const DisruptionLog log = log_of("from,until,Area\n" + rows, {{"shop", "Area"}});
    CHECK(log.rows ==
          std::vector{LogRow{3600, 7200, "", "", 2, paint_shop}, LogRow{7200, 10'800, "", "", 3, assembly_shop}});
    CHECK_THAT(log.remarks.warnings.at(0), containing("1 of its rows (`Canteen` on line 4)"));
    const TableFile chosen{"log.csv", "from,until,id\n" + rows, {.when = {{"id", {"canteen"}}}}};
    CHECK(parse_disruption_log(chosen, {}, body_shop).rows ==
          std::vector{LogRow{10'800, 14'400, "", "", 4, body_shop}});
}

TEST_CASE("A stop is still open however a database says so") {
    for (const std::string end : {"NULL", "in progress", "9999-12-31 23:59:59", "31.12.9999", "00.00.0000"}) {
        CHECK(!log_of("from,until,id\n2026-03-02 07:00," + end + ",a\n").rows.at(0).until_s);
    }
    CHECK(!log_of("date,from,until_date,until,id\n2026-03-02,07:00,00000000,00:00:00,a\n").rows.at(0).until_s);
    CHECK_THAT(log_of("from,until,minutes,id\n1h,,0,a\n").remarks.warnings.at(0), containing("If it is still open"));
}

TEST_CASE("Stops with no dates pass midnight only where the log shows or says that they do") {
    CHECK(hours_of(log_of("from,until,id\n22:00,22:30,a\n23:30,00:15,a\n01:00,02:00,a\n")) ==
          std::vector<double>{22, 22.5, 23.5, 24.25, 25, 26});
    TableFile file{"log.csv", "from,until,id\n22:00,22:30,a\n01:00,02:00,a\n"};
    CHECK(hours_of(parse_disruption_log(file)) == std::vector<double>{22, 22.5, 1, 2});
    CHECK_THAT(parse_disruption_log(file).remarks.warnings.at(0), containing("`times: clock`"));
    file.layout.times = "clock";
    CHECK(hours_of(parse_disruption_log(file)) == std::vector<double>{22, 22.5, 25, 26});
}

TEST_CASE("Beside a date, a bare number is a time of day in the unit that the log has") {
    CHECK(hours_of(log_of("date,from,until,id\n46083,0.25,0.3125,a\n")) == std::vector<double>{6, 7.5});
    TableFile file{"log.csv", "date,from,until,id\n2026-03-02,6.5,25,a\n"};
    CHECK_REFUSED(parse_disruption_log(file), "`6.5` could be hours, or hours and minutes");
    file.layout.times = "hours";
    CHECK(hours_of(parse_disruption_log(file)) == std::vector<double>{6.5, 25});
}

TEST_CASE("A stop in which the clocks are put back does not end before it starts") {
    const TableFile file{"log.csv",
                         "from,until,id\n2026-10-25 02:45,2026-10-25 02:15,a\n2026-10-25T00:45Z,2026-10-25T01:15Z,a\n",
                         {.zone = TimeZone("Europe/Berlin")}};
    CHECK(hours_of(parse_disruption_log(file)) == std::vector<double>{146.75, 147.25, 146.75, 147.25});
}
