"""Tables that could be read in two ways give the right result, a warning or a refusal."""
import json
import random

import openpyxl
from plants import BLOCKING, PlantTest, settings

CARS = range(480)


class MisreadTest(PlantTest):
    def setUp(self):
        super().setUp()
        self.write("blocking.yaml", BLOCKING.replace(", window: 5", "") + "start: 2026-04-13\n")

    def table(self, name, heading, rows):
        self.write(name, "\n".join([heading, *rows, ""]))

    def warnings(self):
        return "\n".join(each for each in self.summary()["warnings"] if "replication" not in each)

    def score(self, heading, rows, *more, columns="{}", status=0):
        self.table("launched.csv", heading, rows)
        done = self.takt("score", "blocking.yaml", "--force",
                         *settings(f"actual={{file: launched.csv, columns: {columns}}}", *more), status=status)
        return done.stderr if status else self.summary()["cases"][0]["kpis"]["in_sequence"]["mean"]


def night(car, start=6):
    """240 cars a day, dated by the production day."""
    minute = (start * 60 + 6 * car) % 1440
    return f"c{car},2026-04-{13 + car // 240},{minute // 60:02}:{minute % 60:02}"


def shuffled(rows):
    return random.Random(1).sample(rows, len(rows))


class LaunchOrderTest(MisreadTest):
    def setUp(self):
        super().setUp()
        self.table("orders.csv", "id,sunroof", (f"c{car},0" for car in CARS))

    def test_a_production_day_runs_through_the_night(self):
        for start in (6, 22):
            for step in (1, -1):
                self.assertEqual(self.score("id,date,time", [night(car, start=start) for car in CARS][::step]), 1)
                self.assertIn("reads each date as a production day", self.warnings())

    def test_production_days_in_no_plain_order_are_suspected(self):
        self.assertEqual(self.score("id,date,time", shuffled([night(car) for car in CARS])), 0.25)
        self.assertIn("100 % would be if each date stood for a production day from 06:00", self.warnings())

    def test_a_number_that_restarts_daily(self):
        rows = [f"c{car},2026-04-{13 + car // 240},{1 + car % 240}" for car in CARS]
        self.assertEqual(self.score("id,Datum,time", rows), 1)
        self.assertIn("launched.csv:242: the running number starts afresh", self.warnings())
        self.assertRegex(self.score("id,Datum,time", shuffled(rows), status=2), r"(?s)csv:\d+.*also on line.*date")
        self.assertEqual(self.score("id,date,time", shuffled(rows)), 1)
        self.assertEqual(self.warnings(), "")

    def test_a_restarting_number_in_a_file_sorted_by_id_is_refused(self):
        self.score("id,time", (f"c{car},{number}" for car, number in enumerate([2, 3, 1, 4, 1, 2, 3, 4])), status=2)

    def test_a_counter_that_wraps(self):
        rows = [f"c{car},{(9900 + car) % 9999 + 1:04}" for car in CARS]
        for each in (rows, shuffled(rows)):
            self.assertEqual(self.score("id,time", each), 1)
            self.assertIn("wraps after 9999", self.warnings())

    def test_a_file_sorted_by_id_goes_by_time_and_says_if_its_rows_score_far_better(self):
        self.assertEqual(self.score("id,time", (f"c{car},{(car + 240) % 480}" for car in CARS)), 0.5)
        self.assertIn("100 % in the order of the rows", self.warnings())
        self.assertEqual(self.score("id,time", (f"c{car},{car ^ (car % 20 < 2)}" for car in CARS)), 0.95)
        self.assertEqual(self.warnings(), "")

    def test_a_date_that_is_written_once_a_day(self):
        rows = [f"c{car},{'' if car % 240 else f'2026-04-{13 + car // 240}'},{car % 240 // 60}:{car % 60:02}"
                for car in CARS]
        self.assertEqual(self.score("id,Tag,time", rows, columns="{date: Tag}"), 1)
        self.assertIn("fills it down into 478", self.warnings())


class SumsTest(MisreadTest):
    def repairs(self, heading, rows):
        self.table("repairs.csv", heading, rows)
        return self.runs("shops.assembly.failures=[{mtbf: 100min, mttr: "
                         "{empirical: {file: repairs.csv, column: Minutes, unit: min}}}]")

    def test_sums_are_no_repair_times(self):
        a, b, c = "2026-04-13,a,10", "2026-04-13,b,20", "2026-04-14,c,35"
        plain = self.repairs("Date,Cause,Minutes", [a, b, c])
        for rows in ([a, b, c, ",,65"], [a, b, c, "Total,,65", "Average,,21.7", "Max,,35"], [a, b, c, ",,65", ",,22"],
                     [a, b, "2026-04-13,Summe,30", c, "2026-04-14 Total,,35", "Grand Total,3,65"],
                     [a, b, ",,30", c, ",,65"], [a, b, "Mon,Paint total,30", c]):
            with self.subTest(rows):
                self.assertEqual(self.repairs("Date,Cause,Minutes", rows), plain)
                self.assertRegex(self.warnings(), "summing up")
        self.assertEqual(self.repairs("Cause,Minutes", ["a,10", "b,20", "c,35", "Total,65"]), plain)

    def test_a_real_row_stays(self):
        plain = self.repairs("Cause,Minutes", ["a,10", "b,20", "c,30", "d,45"])
        self.assertNotIn("sum", self.warnings())
        self.assertEqual(self.repairs("Cause,Minutes", ["Max,10", "b,20", "c,30", "Total power failure,45"]), plain)
        self.assertIn("repairs.csv:5: takt reads `Total power failure` as one of the durations", self.warnings())

    def test_a_lone_column_with_its_sum(self):
        plain = self.repairs("Minutes", map(str, range(1, 11)))
        self.assertEqual(self.repairs("Minutes", map(str, [*range(1, 11), 55, 5.5])), plain)
        self.repairs("Minutes", ["10", "20", "30", "60"])
        self.assertIn("may be a sum", self.warnings())


class OrdersTest(MisreadTest):
    def plan(self, heading, rows, *flags, status=0):
        self.table("own.csv", heading, rows)
        done = self.takt("plan", "own.csv", "--ratio", "roof=1/1", "--as-given", "--out", "plan.csv", *flags,
                         status=status)
        self.said = " ".join(done.stderr.split())
        return None if status else "".join(row["id"] for row in self.rows("plan.csv"))

    def test_subtotals_are_no_cars(self):
        self.assertEqual(self.plan("id,day,roof", ["A,1,1", "B,1,0", "Total day 1,1,1", "C,2,1", "Total day 2,2,1"]),
                         "ABC")
        self.assertIn("`Total day 1` on line 4, `Total day 2` on line 6", self.said)

    def test_a_sequence_column_counts_only_when_it_is_mapped(self):
        table = "id,day,Sequence,roof", ["A,1,3,1", "B,1,1,0", "C,1,2,0", "D,2,10,1", "E,2,1,0"]
        self.assertEqual(self.plan(*table), "ABCDE")
        self.assertIn("--column position=Sequence", self.said)
        self.assertEqual(self.plan(*table, "--column", "position=Sequence"), "BCAED")
        self.takt("init", "--from", "own.csv")
        self.assertIn(b"position: Sequence   # guess", self.read("scenario.yaml"))
        self.plan("id,day,Sequence,roof", ["A,1,1,1", "B,1,2,0", "C,2,1,0"])
        self.assertNotIn("position=", self.said)

    def test_places_may_wrap_but_neither_repeat_nor_lack(self):
        flags = "--column", "position=Nr"
        self.assertEqual(self.plan("id,Nr,roof", ["A,2,0", "B,9999,0", "C,1,0", "D,9998,0"], *flags), "DBCA")
        for place, said in (("1", "also on line 2"), ("", "`Nr` is empty")):
            self.plan("id,Nr,roof", ["A,1,0", f"B,{place},0"], *flags, status=2)
            self.assertRegex(self.said, f"own.csv:3: .*{said}")

    def test_a_day_is_filled_down_only_in_blocks(self):
        self.assertEqual(self.plan("id,Tag,roof", ["A,2,1", "B,,", "C,1,1", "D,〃,0"], "--column", "day=Tag"), "CDAB")
        self.assertIn("own.csv:3: `Tag` is written only once", self.said)
        for rows in (["A,1,1", "B,1,0", "C,,1"], ["A,,1", "B,1,0"], ["A,1,1", "B,,0", "Printed on Monday,,"]):
            self.plan("id,Tag,roof", rows, "--column", "day=Tag", status=2)

    def test_a_listed_value_that_no_row_has(self):
        self.table("orders.csv", "id,Drive", ["A,AWD", "B,FWD", "C,4WD"])
        self.runs("options.sunroof.when={Drive: [AWD, 4X4]}")
        self.assertRegex(self.warnings(), "lists `4X4`.*uses `4WD`, `FWD`")
        self.runs("options.sunroof.when={Drive: [AWD, 4X4]}", "options.b={ratio: 1/1, when: {Drive: [fwd, 4wd]}}")
        self.assertNotIn("4X4", self.warnings())

    def test_codes_among_dots_and_brackets(self):
        self.table("orders.csv", "id,Opt", ["A,PAN・TOW", "B,(PAN)", "C,\"['PAN', 'TOW']\"", "D,（PAN）", "E,PAN-X"])
        self.takt("plan", "blocking.yaml", "--as-given", "--out", "plan.csv",
                  *settings("options.sunroof.when={Opt: {has: PAN}}"))
        self.assertEqual([row["sunroof"] for row in self.rows("plan.csv")], list("11110"))

    def test_a_full_stop_after_a_value_does_not_count(self):
        self.table("orders.csv", "id,Opt", ["A,PAN.", "B,PAN", "C,PAN.2"])
        for test in ("PAN", "PAN.", "{has: PAN}"):
            self.takt("plan", "blocking.yaml", "--as-given", "--out", "plan.csv",
                      *settings(f"options.sunroof.when={{Opt: {test}}}"))
            self.assertEqual([row["sunroof"] for row in self.rows("plan.csv")], list("110"))

    def test_a_full_stop_that_makes_a_second_colour(self):
        self.plan("id,colour,roof", ["A,Red.,0", "B,red,0"])
        self.assertIn("own.csv:2: takt reads `Red.` and `red` under `colour` as two", self.said)

    def test_a_kept_formula_without_a_value_is_empty(self):
        book = openpyxl.Workbook()
        for row in (["id", "roof", "Price"], ["A", 1, "=1+1"]):
            book.active.append(row)
        book.save(self.folder / "own.xlsx")
        done = self.takt("plan", "own.xlsx", "--ratio", "roof=1/2", "--as-given", "--keep-columns", "--out", "plan.csv")
        self.assertRegex(done.stderr, r"(?s):2: the formula under `Price`")
        self.assertEqual(self.rows("plan.csv")[0]["Price"], "")


class LogTest(MisreadTest):
    def replayed(self, rows, role="until", heading="D;F;U"):
        self.table("log.csv", heading, rows)
        columns = json.dumps({"date": "D", "from": "F", role: "U"})
        return self.runs(f"disruptions.0={{kind: replay, file: log.csv, shop: assembly, columns: {columns}}}")

    def test_times_and_lengths_in_other_languages(self):
        plain = self.replayed(["2026-04-14;07:10;08:00"])
        self.assertEqual(self.warnings(), "")
        for row in ("mar. 14/04/2026;7h10;8h", "mar. 14 avril 2026;7 h 10;8 h", "2026/4/14(火);7時10分;8時",
                    "2026年4月14日;7点10分;8点"):
            self.assertEqual(self.replayed([row]), plain, row)
        for length in ("50分", "50分钟", "0h50", "0時間50分"):
            self.assertEqual(self.replayed([f"2026-04-14;07:10;{length}"], "duration"), plain, length)

    def test_a_date_that_is_written_once_a_day(self):
        plain = self.replayed(["2026-04-14;07:00;07:10", "2026-04-14;08:00;08:10"])
        self.assertEqual(self.replayed(["2026-04-14;07:00;07:10", ";08:00;08:10"]), plain)
        self.assertIn("log.csv:3: `D` is written only once", self.warnings())

    def test_doubtful_rows_get_a_warning(self):
        for rows, role, said in (
                (["2026-04-14;07:00;12:30"], "duration", "log.csv:2: takt reads `12:30`.*hours and minutes"),
                (["2026-04-14;07:00;12:30:00"], "minutes", "hours and minutes"),
                (["2026-04-14;07:40;07:10"], "until", "log.csv:2: .*after 23.5 hours"),
                (["2026-04-14;09:00;5", "2026-04-14;23:00;5", "2026-04-14;02:00;5"], "minutes", "csv:4: .*midnight")):
            self.replayed(rows, role)
            self.assertRegex(self.warnings(), said)
        for rows, role in ((["2026-04-14;07:00;1:30"], "duration"), (["2026-04-13;23:30;01:00"], "until")):
            self.replayed(rows, role)
            self.assertEqual(self.warnings(), "")

    def test_rows_of_another_shop(self):
        for heading in ("Shop", "Bereich"):
            self.replayed(["2026-04-14;07:00;45;Montage", "2026-04-14;09:00;45;paint"], "minutes", f"D;F;U;{heading}")
            self.assertIn(f"log.csv:3: `{heading}` is `paint` here", self.warnings())


class CalendarTest(MisreadTest):
    def test_dates_of_another_year(self):
        calendar = "{days: [mon, tue], shifts: [06:00-22:00], except: {%s: closed}}"
        for key, date, said in (("calendar", "2025-04-15", "before `start`"), ("calendar", "2062-04-15", "a year"),
                                ("shops.paint.calendar", "2025-04-15", "before `start`")):
            self.runs(f"{key}={calendar % date}")
            self.assertRegex(self.warnings(), f"{said}.*`{date}`")
        for date in ("2026-12-25", "2026-04-01..2026-04-13"):
            self.runs(f"calendar={calendar % date}")
            self.assertNotIn("except", self.warnings())
