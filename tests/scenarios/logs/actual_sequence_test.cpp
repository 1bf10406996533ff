#include "scenarios/logs/actual_sequence.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>

using namespace takt;

namespace {

ActualSequence scans_of(const std::string& text, const TableLayout& layout = {}) {
    return parse_actual_sequence({"scans.csv", text, layout}, std::nullopt);
}

std::string ids_of(const ActualSequence& actual) {
    std::string ids;
    for (const ActualLaunch& launch : actual.launches) {
        ids += launch.id;
    }
    return ids;
}

} // namespace

TEST_CASE("Launches stand in the order of the file, of their times or of their numbers") {
    CHECK(ids_of(scans_of("id\nc\na\nb\n")) == "cab");
    CHECK(ids_of(scans_of("id,time\nc,10\na,9\nb,100\n")) == "acb");
    const ActualSequence dated = scans_of("VIN;Tag;Uhr\nb;3.3.2026;06:00\na;2.3.2026;21:00\n",
                                          {.columns = {{"id", "VIN"}, {"date", "Tag"}, {"time", "Uhr"}}});
    CHECK(dated.launches == std::vector<ActualLaunch>{{"a", 3, 21 * 3600}, {"b", 2, 30 * 3600}});
}

TEST_CASE("Scans of one minute keep their order, also when the newest is at the top") {
    CHECK(ids_of(scans_of("id,time\na,2.3.2026 6:00\nb,2.3.2026 6:00\nc,2.3.2026 6:01\n")) == "abc");
    CHECK(ids_of(scans_of("id,time\nc,2.3.2026 6:01\nb,2.3.2026 6:00\na,2.3.2026 6:00\n")) == "abc");
}

TEST_CASE("A car that is scanned twice counts by its first scan, and is named") {
    const ActualSequence actual = scans_of("id,time\na,3\nb,2\na,1\n");
    CHECK(ids_of(actual) == "ab");
    REQUIRE(actual.remarks.warnings.size() == 1);
    CHECK_THAT(actual.remarks.warnings[0], containing("`a` on line 2"));
}

TEST_CASE("What could put the launches in a wrong order is refused or named") {
    CHECK_REFUSED(scans_of("id,time\na,13:58\nb,06:00\n"), "scans.csv:3: the time is before that of the row above");
    CHECK_REFUSED(scans_of("id,time\na,2.3.2026 6:00\nb,\n"), "scans.csv:3: `time` is empty");
    CHECK_THAT(scans_of("id,ZP8\nb,2.3.2026 6:01\na,2.3.2026 6:00\n").remarks.warnings.at(0),
               containing("`columns: {time: ZP8}`"));
}

TEST_CASE("Times of day with no date pass midnight in the order of the rows") {
    const ActualSequence night = scans_of("id,time\na,23:58\nb,00:01\n");
    CHECK(night.launches == std::vector<ActualLaunch>{{"a", 2, 86'280}, {"b", 3, 86'460}});
    CHECK_THAT(night.remarks.warnings.at(0), containing("`times: clock`"));
    const ActualSequence stated = scans_of("id,time\na,13:58\nc,06:02\nb,06:00\n", {.times = "clock"});
    CHECK(ids_of(stated) == "abc");
    CHECK(stated.remarks.warnings.empty());
}

TEST_CASE("A production day's start puts its night in order, whatever the order of the rows") {
    const std::string rows = "id,date,time\nb,2026-03-02,01:00\nc,2026-03-03,23:00\na,2026-03-02,23:00\n";
    const ActualSequence morning = scans_of(rows, {.day_starts_s = 6 * 3600});
    CHECK(ids_of(morning) == "abc");
    CHECK(morning.remarks.tables.at(0).totals == "3 cars launched, from 2026-03-02 23:00 to 2026-03-03 23:00");
    CHECK(scans_of(rows, {.day_starts_s = 22 * 3600}).remarks.tables.at(0).totals ==
          "3 cars launched, from 2026-03-01 23:00 to 2026-03-02 23:00");
}

TEST_CASE("Scans in the hour that the autumn repeats keep their true order") {
    const TableLayout berlin{.zone = TimeZone("Europe/Berlin")};
    std::vector<std::string> rows = {"a,2026-10-25 01:50", "b,2026-10-25 02:10", "c,2026-10-25 02:55",
                                     "d,2026-10-25 02:05", "e,2026-10-25 02:58", "f,2026-10-25 03:01"};
    for (int way = 0; way < 2; ++way, std::ranges::reverse(rows)) {
        std::string text = "id,time\n";
        std::ranges::for_each(rows, [&](const std::string& row) { text += row + "\n"; });
        CHECK(ids_of(scans_of(text, berlin)) == "abcdef");
        CHECK(scans_of(text, berlin).remarks.warnings.empty());
        CHECK(ids_of(scans_of(text)) == "abcdef");
        CHECK_THAT(scans_of(text).remarks.warnings.at(0), containing("`timezone: Europe/Berlin`"));
    }
    const std::string offsets =
        "id,time\nb,2026-10-25T02:05+01:00\nc,2026-10-25T02:59+01:00\na,2026-10-25T02:55+02:00\n";
    CHECK(ids_of(scans_of(offsets)) == "abc");
    CHECK(ids_of(scans_of(offsets, berlin)) == "abc");
    CHECK(ids_of(scans_of("id,time\nb,2026-10-24 02:55\na,2026-10-24 02:05\nc,2026-10-24 03:00\n", berlin)) == "abc");
}
