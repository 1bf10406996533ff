#include "scenarios/logs/log_clock.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

#include <numeric>

using namespace takt;

namespace {

constexpr double an_hour = 3600;
constexpr double a_day = 24 * an_hour;

/// Every time of the rows "from;until", in seconds. `said` gets the notes and the warnings.
std::vector<double> log_times(const std::string& rows, const std::string& start = "", std::string* said = nullptr,
                              const TableLayout& layout = {}) {
    const TableFile file{"log.csv", "from;until\n" + rows, layout};
    Mistakes mistakes;
    const CsvTable table(file, {"stops", 100, {"from", "until"}, "from"}, mistakes);
    const LogClock clock(table, {{0}, {1}}, {.week_of = start});
    std::vector<double> times;
    table.for_each_row([&](const CsvReader& row) {
        times.push_back(clock.read(row, 0).value().seconds);
        times.push_back(clock.read(row, 1).value().seconds);
    });
    mistakes.throw_if_any();
    if (said != nullptr) {
        said->clear();
        for (const auto& texts : {clock.remarks().notes, clock.remarks().warnings}) {
            *said = std::accumulate(texts.begin(), texts.end(), *said);
        }
    }
    return times;
}

} // namespace

TEST_CASE("Time zero is the Monday of the earliest row, or of the start") {
    const std::string rows = "2026-03-17 06:00;2026-03-17 07:00\n2026-03-13;2026-03-14\n"; // a Tuesday, a Friday
    std::string note;
    CHECK(log_times(rows, "", &note) ==
          std::vector{8 * a_day + 6 * an_hour, 8 * a_day + 7 * an_hour, 4 * a_day, 5 * a_day});
    CHECK(note == "log.csv: time zero is Monday 2026-03-09 00:00");
    CHECK(log_times(rows, "8 March 2026")[2] == 11 * a_day);
    CHECK_REFUSED(log_times(rows, "03/04/2026"), "`start`: `03/04/2026` could be");
}

TEST_CASE("A later row settles an ambiguous date, and without one it is refused") {
    CHECK(log_times("03/04/2026;03/04/2026 1:00\n13/04/2026;13/04/2026\n") ==
          std::vector{4 * a_day, 4 * a_day + an_hour, 14 * a_day, 14 * a_day});
    CHECK_REFUSED(log_times("03/04/2026;05/04/2026\n"), "log.csv:2: `03/04/2026` could be 2026-04-03 or 2026-03-04");
}

TEST_CASE("A time with an offset is moved to the plant's zone, and without one stands as its clock shows it") {
    const std::string rows = "2026-03-23T05:00Z;2026-03-23T23:30Z\n2026-03-30T04:00Z;2026-03-30T00:00-05:00\n";
    std::string said;
    CHECK(log_times(rows, "", &said, {.zone = TimeZone("Europe/Berlin")}) ==
          std::vector{6 * an_hour, a_day + an_hour / 2, 7 * a_day + 6 * an_hour, 7 * a_day + 7 * an_hour});
    CHECK_THAT(said, !containing("timezone"));
    CHECK(log_times(rows, "", &said) == std::vector{5 * an_hour, 23.5 * an_hour, 7 * a_day + 4 * an_hour, 7 * a_day});
    CHECK_THAT(said, containing("no change of the clocks explains"));
    log_times("2026-03-23T05:00Z;2026-03-23T06:00+00:00\n", "", &said);
    CHECK_THAT(said, containing("the times are in UTC"));
    log_times("2026-03-23T05:00+01:00;2026-03-24T06:00+02:00\n", "", &said);
    CHECK_THAT(said, containing("no change of the clocks explains"));
    log_times("2026-03-28T05:00+01:00;2026-03-30T06:00+02:00\n", "", &said);
    CHECK_THAT(said, !containing("timezone"));
}

TEST_CASE("A zone goes by its name alone, and knows its rules in any year") {
    for (const char* name : {"Europe/Berlim", "localtime", "/etc/localtime", "Europe/../UTC", "Europe", ""}) {
        CHECK_REFUSED(TimeZone(name), "has no time zone");
    }
    CHECK(TimeZone("America/Detroit").offset_at(DateReader().read("2050-07-01").clock_s()) == -4 * 3600);
}

TEST_CASE("Durations in a log may be clock times, and its numbers settle each other") {
    CHECK(log_times("6:30;30:00:00\n") == std::vector{6.5 * an_hour, 30 * an_hour});
    CHECK(log_times("1,5;7.200\n") == std::vector{1.5, 7200.0});
    CHECK_REFUSED(log_times("3.600;7.200\n"), "log.csv:2: `3.600` could be 3600 or 3.6");
}

TEST_CASE("Dates that lost their format are not taken for seconds") {
    std::string said;
    CHECK(log_times("46094,25;46094,29167\n", "", &said) == log_times("2026-03-13 06:00;2026-03-13 07:00\n"));
    CHECK_THAT(said, containing("log.csv:2: takt reads `46094,25` and the like as Excel's days"));
    CHECK(log_times("1773383400;1773387000000\n", "", &said) == log_times("2026-03-13 06:30;2026-03-13 07:30\n"));
    CHECK_THAT(said, containing("`times: unix`"));
    CHECK_REFUSED(log_times("46094;46095\n"), "log.csv:2: `46094` could be seconds from the start, or a date");
    CHECK(log_times("46094;46095\n", "", &said, {.times = "excel"}) == std::vector{4 * a_day, 5 * a_day});
    CHECK(log_times("400;420,5\n", "", &said, {.times = "minutes"}) == std::vector{24'000.0, 25'230.0});
    CHECK(said.empty());
    CHECK_REFUSED(log_times("0,2708;0,3854\n"), "or a date as a number");
    CHECK_REFUSED(log_times("30:00.1;45:00.2\n"), "`30:00.1` is not hours and minutes");
    CHECK(log_times("46094;50000\n") == std::vector{46'094.0, 50'000.0});
    CHECK(log_times("46094s;46095s\n") == std::vector{46'094.0, 46'095.0});
}

TEST_CASE("A log does not mix dates and durations, or span centuries") {
    CHECK_REFUSED(log_times("2026-03-13 06:00;07:00\n"), "`07:00` is not a date, unlike a time on line 2");
    CHECK_REFUSED(log_times("2026-03-13;2926-03-13\n"), "centuries after time zero");
}
