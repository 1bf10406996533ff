"""`takt check` shows what it read, and a key settles whatever a table leaves unclear."""
from plants import BLOCKING, PlantTest, settings

TWO_SHIFTS = "calendar={days: [mon, tue], shifts: [06:00:00-13:59:59, 14:00-22:00]}"


class ReadingTest(PlantTest):
    def setUp(self):
        super().setUp()
        self.write("blocking.yaml", BLOCKING + "start: 2026-03-02\n")

    def check(self, *assignments, status=0):
        done = self.takt("check", "blocking.yaml", *settings(*assignments), status=status)
        self.said = " ".join(done.stderr.split())
        return " ".join(done.stdout.split())

    def orders(self, text, keys="", status=0):
        self.write("own.csv", text)
        return self.check(f"orders={{file: own.csv, {keys}}}", "options.sunroof.when={Roof: glass}", status=status)

    def replay(self, keys):
        return f"disruptions=[{{kind: replay, file: log.csv, shop: assembly, {keys}}}]"

    def log(self, text, keys="", *more, status=0):
        self.write("log.csv", text)
        return self.check(self.replay(keys), *more, status=status)


class RowsTest(ReadingTest):
    def test_every_row_of_the_orders_is_used_or_has_its_reason(self):
        text = ("Week 10\n---------\n|id|day|Roof|quantity|Status|Remark|\n|--|---|----|--------|------|------|\n"
                "|Glass (2)|||3|||\n|M1|2.3.2026|glass|1|firm|call the|\n||||||dealer|\n"
                "|M2|2026-03-03|glass|2|firm||\n|Steel (1)|||4|||\n|M3|2026-03-03|steel|4|open||\n")
        self.assertIn("own.csv: 2 rows used; 3 cars on 2 days, from 2026-03-02 to 2026-03-03 2 left out as a title "
                      "1 left out as comments, ruled lines or repeated headers 2 left out for summing up other rows "
                      "1 left out for having nothing in the columns that takt uses 1 left out by `when` id day",
                      shown := self.orders(text, "when: {Status: firm}"))
        self.assertIn("M1 2026-03-02 sunroof", shown)

    def test_totals_settles_a_row_in_doubt(self):
        text = "id,Roof,quantity\nA,glass,1\nB,steel,1\nC,,2\n"
        for keys, cars, warned in (("", 4, True), ("totals: false", 4, False), ("totals: true", 2, False)):
            self.assertIn(f"; {cars} cars", self.orders(text, keys))
            self.assertEqual("takt reads `C` as one of the cars" in self.said, warned)

    def test_merged_cells_are_filled_down(self):
        self.assertIn("B red C blue sunroof", self.orders("id,colour,Roof\nA,red,a\nB,,a\nC,blue,glass\nD,,a\n"))
        self.assertIn("`fill_down: [colour]`", self.said)
        text = "id,colour,Roof\nA,red,glass\nB,red,\nC,,\n"
        self.orders(text, status=2)
        self.assertIn("`fill_down: [colour]`", self.said)
        self.assertIn("B red sunroof C red sunroof", self.orders(text, "fill_down: [colour, Roof]"))

    def test_a_row_that_continues_the_one_above_is_no_car_and_no_stop(self):
        self.orders("id,Roof\nA1,steel\n,glass\nA2,steel\n", status=2)
        self.assertRegex(self.said, "own.csv:3: .*continues the row above")
        self.orders("Model,Roof\nEstate,steel\n,glass\nSaloon,steel\n")
        self.assertIn("own.csv:3: takt reads `glass` as one of the cars", self.said)
        self.assertIn("1 row used; 5 minutes", self.log("from,minutes,Cause\n7h,5,the belt\n,,tore\n"))
        self.log("from,minutes,Cause\n7h,5,belt\n,3,motor\n", status=2)
        self.assertRegex(self.said, "log.csv:3: .*continues the row above")

    def test_a_log_with_no_header_goes_by_numbers(self):
        rows = "2026-03-02 07:00;belt;20\n2026-03-02 09:00;motor;1h 5m\n"
        self.log(rows, status=2)
        self.assertRegex(self.said, "seems to have no header.*`columns: {from: 1}`")
        for top in ("", "Start;Cause;Length\n", "Stops of week 10\n\n"):
            self.assertIn("2 rows used; 85 minutes in all, from 2026-03-02 07:00 to 2026-03-02 10:05",
                          self.log(top + rows, "columns: {from: 1, minutes: 3}"))
        self.assertIn("1 row used; 65 minutes", self.log(rows, "columns: {from: 1, minutes: 3}, header: true"))

    def test_the_first_row_of_such_a_log_is_not_lost(self):
        for first in ("2026-03-02 07:00,,", "2026-03-02 07:00,5,shop", "2026-03-02 07:00,1,2"):
            self.assertIn("3 rows used", self.log(first + "\n2026-03-02 08:00,5,\n2026-03-02 09:00,5,b\n",
                                                  "columns: {from: 1, minutes: 2}"))
        self.assertIn("1 row used", self.log("2026-03-02 07:00,5\n", "columns: {from: 1, minutes: 2}"))

    def test_a_heading_that_is_a_number_stays_a_heading(self):
        self.assertIn("; 7 cars", self.orders("id,Roof,2,1\nA,glass,3,1\nB,steel,4,2\n", "columns: {quantity: 2}"))

    def test_an_unknown_format_is_called_that(self):
        for text in ("4 2 2 3 2 1\n1\n0 1\n", "Order Start Product Roof\n1 23.03.2026 Estate glass\n"):
            self.write("cars.txt", text)
            self.assertIn("unknown format", self.takt("plan", "cars.txt", status=2).stderr)

    def test_windows_code_pages_of_japan_and_korea(self):
        for colour, saved, named in (("①髙白", "cp932", "shift_jis"), ("똠방", "cp949", "euc-kr"),
                                     ("흰색", "cp949", "cp949")):
            (self.folder / "own.csv").write_bytes(f"id,colour,sunroof\n1,{colour},1\n".encode(saved))
            self.assertIn(colour, self.check(f"orders={{file: own.csv, encoding: {named}}}"))


class TimesTest(ReadingTest):
    def test_scans_and_repair_times_are_shown_too(self):
        self.write("scans.csv", "id,time\nc1,2026-03-02T05:01Z\nc0,2026-03-02T05:00Z\nc0,2026-03-02T05:02Z\n")
        self.write("repairs.csv", "Cause;Minutes\nbelt;1.500\nmotor;30\n")
        repairs = "shops.paint.mttr={empirical: {file: repairs.csv, column: 2, unit: min, %s}}"
        keys = "actual.file=scans.csv", "timezone=Europe/Berlin", "shops.paint.mtbf=2h"
        shown = self.check(*keys, repairs % "decimal: point")
        self.assertIn("2 rows used; 2 cars launched, from 2026-03-02 06:00 to 2026-03-02 06:01 1 left out as a", shown)
        self.assertIn("repairs.csv: 2 rows used; 31.5 minutes in all", shown)
        self.check(*keys, repairs % "", status=2)
        self.assertIn("`decimal: point`", self.said)

    def test_a_wrong_zone_is_refused_though_no_table_needs_it(self):
        self.check("timezone=Europe/Berlim", status=2)
        self.assertIn("no time zone `Europe/Berlim`", self.said)

    def test_each_case_reads_the_log_in_its_own_zone(self):
        shown = self.log("from,minutes\n2026-03-02T06:00Z,5\n", "", "sweep={timezone: [Europe/Berlin, Asia/Tokyo]}")
        self.assertRegex(shown, "from 2026-03-02 07:00 .* from 2026-03-02 15:00 ")

    def test_lengths_in_working_time(self):
        """Stops with no time of day follow one another from 06:00, and one at 21:50 goes on the next morning."""
        def runs(text, keys=""):
            self.write("log.csv", text)
            return self.runs(TWO_SHIFTS, self.replay(keys))

        dated = "from,minutes\n2026-03-03,20\n2026-03-03,30\n"
        self.log(dated, status=2)
        self.assertRegex(self.said, "log.csv:3: .*no time of day.*`lengths: working`")
        plain = runs("from,until\n2026-03-03 06:00,2026-03-03 06:20\n2026-03-03 06:20,2026-03-03 06:50\n")
        self.assertGreater(float(plain[0]["assembly_down"]), 0)
        self.assertEqual(runs(dated, "lengths: working"), plain)
        self.assertEqual(runs(dated.replace("from", "Day"), "lengths: working, columns: {date: Day}"), plain)
        self.assertEqual(runs("from,minutes\n2026-03-02 21:50,30\n", "lengths: working"),
                         runs("from,until\n2026-03-02 21:50,2026-03-03 06:20\n"))

    def test_the_night_of_a_production_day(self):
        shown = self.log("date,from,until\n2026-03-02,23:00,23:30\n2026-03-02,05:45,06:15\n", 'day_starts: "06:00"')
        self.assertIn("60 minutes in all, from 2026-03-02 23:00 to 2026-03-03 06:15", shown)
        self.assertNotIn("log.csv", self.said)
