"""takt forecast, against a morning that can be worked out by hand."""
import sqlite3

import openpyxl

from morning import PLENTY, SPECIAL_TRUCK, Morning, minutes
from pages import BrowserTest


class ForecastTest(Morning):
    def test_the_times_are_those_of_a_hand_calculation(self):
        summary = self.summary()
        forecast = summary["cases"][0]["forecast"]
        self.assertEqual((forecast["runs_out"]["roof"]["chance"], forecast["line_stops"]["chance"]), (1, 1))
        self.assertEqual(minutes(forecast["runs_out"]["roof"]["median"]), 39)
        self.assertEqual(minutes(forecast["line_stops"]["median"]), 130)
        self.assertEqual(summary["answer"][:2],
                         ["The line stops at 10:10, for 50 minutes.", "`roof` runs out at 08:39."])
        self.assertEqual(summary["warnings"], [])

    def test_a_stop_that_one_car_breaks_is_told_with_its_rest(self):
        """A truck with one roof comes at 10:30. The line launches that car and three that move up behind it."""
        summary = self.summary('now.parts.roof.trucks=[{at: "10:30", quantity: 1}, {at: "11:00", quantity: 400}]')
        self.assertEqual(summary["answer"][0], "The line stops at 10:10, for 20 minutes. "
                                               "With further stops it stands for 46 minutes, on average.")

    def test_a_special_truck_is_priced_for_these_hours_and_gives_the_list(self):
        summary = self.summary(*SPECIAL_TRUCK)
        self.assertEqual(summary["forecast"]["case"], 1)
        self.assertEqual(summary["findings"][0]["figures"]["saving"], 50 * 500 - 4000)
        self.assertIn("in these hours", summary["answer"][0])
        self.assertEqual(summary["cases"][1]["forecast"]["line_stops"],
                         {"chance": 0, "median": None, "low": None, "high": None})
        self.assertGreaterEqual(len(self.rows("results/launch-list.csv")), 360)

    def test_the_first_launch_is_a_cycle_after_the_last_scan(self):
        self.scan({f"c{k}": k - 99.25 for k in range(100)})
        self.assertEqual(self.listed(PLENTY)["c100"], 0.75)
        self.assertEqual(self.rows("results/launch-list.csv")[0]["position"], "101")

    def test_a_log_of_the_last_hour_gives_the_same_list(self):
        self.forecast()
        whole = self.rows("results/launch-list.csv")
        self.scan({f"c{k}": k - 100 for k in range(40, 100)})
        self.assertEqual(self.forecast().stderr, "")
        self.assertEqual(self.rows("results/launch-list.csv"), whole)

    def test_the_list_leaves_chance_out_and_keeps_what_has_begun(self):
        self.write("log.csv", "from,until,id\n2026-03-03 07:00,2026-03-03 08:20,c101\n"
                              "2026-03-03 08:01,2026-03-03 12:00,c110\n")
        self.write("bodies.csv", "id,blocked_until\nc100,open\nc101,\nc102,08:30\n" +
                   "".join(f"c{k},\n" for k in range(103, 130)))
        replay = "{kind: replay, file: log.csv}"
        calm = self.listed(PLENTY, f"disruptions=[{replay}]")
        self.assertEqual((calm.get("c100"), calm["c101"], calm["c102"], calm["c110"]), (None, 20, 30, 7))
        self.assertEqual(self.listed(PLENTY, f"disruptions=[{replay}, {{kind: blocking, rate: 30%, interval: 20}}]",
                                     "shops.assembly.mtbf=20min", "shops.assembly.mttr=5min"), calm)

    def test_a_resampled_log_blocks_now_only_what_is_really_in_force(self):
        for day, launched in (("02", 60), ("03", 0)):
            self.write("log.csv", f"from,until,shop\n2026-03-{day} 07:00,2026-03-{day} 10:00,assembly\n")
            case = self.summary(PLENTY, "now.for=1h", "disruptions=[{kind: replay, file: log.csv, resample: day}]")
            self.assertEqual(case["cases"][0]["kpis"]["launched"]["mean"], launched)

    def test_a_quota_counts_what_has_been_launched(self):
        """25 roofs are on the line, so the day has room for two more."""
        cars = self.listed(PLENTY, "now.for=20min", "policy.kind=greedy",
                           "rules.few={cars: roof, at_most: 27, hard: true}")
        self.assertEqual([car for car in cars if int(car[1:]) % 4 == 3], ["c103", "c107"])

    def test_only_the_head_of_a_lane_can_leave(self):
        self.write("bodies.csv", "id,lane\nc102,1\nc100,1\nc101,2\n")
        bank = "buffers.paint_to_assembly={kind: mix_bank, capacity: 30, lanes: 2}"
        self.assertEqual(list(self.listed(PLENTY, bank))[:3], ["c101", "c102", "c100"])
        self.write("bodies.csv", "id,lane\nc100,3\n")
        self.assertIn("bodies.csv:2: `c100` is in lane 3", self.forecast(bank, status=2).stderr)

    def test_a_plant_that_is_still_filling_has_its_bodies_at_the_entrance(self):
        """The first of five has 35.5 of paint's 40 stations to go, at 50 s each."""
        self.write("bodies.csv", "id,place\n" + "".join(f"c{k},paint\n" for k in range(5)))
        self.assertAlmostEqual(self.listed(PLENTY, "actual=null")["c0"], 35.5 * 50 / 60, delta=1)
        self.assertIn("`paint` has 5 bodies on 40 stations", str(self.json("results/summary.json")["warnings"]))

    def test_the_list_ends_with_the_orders(self):
        self.assertEqual(len(self.listed(PLENTY, "now.for=20h")), 800)
        self.assertIn("The orders run out at about 21:20", self.json("results/summary.json")["warnings"][0])

    def test_rows_that_disagree_are_named_and_change_nothing(self):
        clean = self.listed()
        rows = "".join(f"c{k},\n" for k in range(100, 130))
        for extra, words in (("c99,", "scanned into assembly"), ("c105,paint", "listed twice"), ("x7,", "orders lack")):
            self.write("bodies.csv", f"id,place\n{rows}{extra}\n")
            self.assertRegex(self.forecast().stderr, f"{words}.*`{extra.split(',')[0]}` on line 32")
            self.assertEqual(self.listed(), clean)

    def test_a_block_that_should_be_over_is_named(self):
        self.write("bodies.csv", "id,blocked_until\nc100,07:45\n")
        self.assertIn("bodies.csv:2: `c100` is taken to be free", self.forecast().stderr)

    def test_an_order_that_is_nowhere_is_named_and_not_launched(self):
        self.write("bodies.csv", "id\n" + "".join(f"c{k}\n" for k in range(100, 130) if k != 110))
        self.assertRegex(self.forecast().stderr, "neither launched nor listed.*`c110`")
        self.assertNotIn("c110", self.listed())

    def test_what_cannot_be_is_refused(self):
        for setting, words in (("buffers.paint_to_assembly.capacity=25", "bodies.csv:27: `c125` is the first body"),
                               ("now.parts.roof.trucks.0.at=07:30", "is before `now.time`"),
                               ("now.parts.rof.stock=3", "Did you mean `roof`"), ("now.time=soon", "is not a date"),
                               ("start=2026-03-09", "is before `start`"), ("now=null", "has no `now`")):
            self.assertIn(words, self.forecast(setting, status=2).stderr)
        self.assertFalse((self.folder / "results").exists())

    def test_later_scans_are_left_out_and_held_against_the_band(self):
        without = self.listed(PLENTY)
        for lost, within in ((0, True), (20, False)):
            self.scan({f"c{k}": k - 100 + (0.01 + lost * (k > 160) if k >= 100 else 0) for k in range(300)})
            self.assertEqual(self.listed(PLENTY), without)
            self.assertIs(self.json("results/summary.json")["forecast"]["within_bands"], within)

    def test_chances_are_shares_of_the_runs_and_survive_an_interruption(self):
        """The call-off at noon is late three times in ten, and then the line stands."""
        late = ("parts.roof={for: roof, stock: 70, deliveries: {every: 4h, late: {rate: 30%, by: 5h}}}",
                "now.parts.roof={stock: 70}", "now.for=7h", "replications=200")
        whole = self.summary(*late)["cases"]
        self.assertAlmostEqual(whole[0]["forecast"]["line_stops"]["chance"], 0.3, delta=0.1)
        with sqlite3.connect(self.folder / "results/results.db") as database:
            tables = database.execute("SELECT m.name FROM sqlite_master m, pragma_table_info(m.name) c "
                                      "WHERE m.type = 'table' AND c.name = 'run'").fetchall()
            for (table,) in tables:
                database.execute(f"DELETE FROM {table} WHERE run > 150")
        database.close()
        self.forecast(*late, flags=("--resume",))
        self.assertEqual(self.json("results/summary.json")["cases"], whole)

    def test_run_ignores_now(self):
        self.takt("run", "shift.yaml", "--set", "horizon=1d", "--set", "orders.plan=as-given")
        case = self.json("results/summary.json")["cases"][0]
        self.assertEqual((case["scenario"]["warmup"], case["kpis"]["stock_outs"]["mean"]), (0, 0))
        self.assertNotIn("forecast", case)

    def test_the_workbook_has_the_list(self):
        self.forecast()
        sheet = list(openpyxl.load_workbook(self.folder / "results/launch-list.xlsx").active.values)
        self.assertEqual([row[1] for row in sheet[1:]], [row["id"] for row in self.rows("results/launch-list.csv")])


class ForecastPageTest(Morning, BrowserTest):
    def test_the_page_has_the_chart_the_cases_and_the_list(self):
        self.forecast(*SPECIAL_TRUCK)
        self.open("prospects", "launch-list", "kpis")
        count = "return document.querySelectorAll(arguments[0]).length"
        self.assertEqual(self.browser.execute_script(count, "#answer canvas"), 3)
        self.assertEqual(self.browser.execute_script(count, "#launch-list tbody tr"),
                         len(self.rows("results/launch-list.csv")))
