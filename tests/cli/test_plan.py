"""`takt plan`, with every count made again from the file that it writes."""
import csv
import io
import json
import os
import signal
import subprocess
import unittest
from itertools import groupby
from pathlib import Path

from harness import TAKT, TaktTest

RULES = {"sunroof": (1, 3), "hybrid": (2, 5)}
RATIOS = [word for name, (most, window) in RULES.items() for word in ("--ratio", f"{name}={most}/{window}")]
DATA = os.environ.get("TAKT_DATA")


def violations(rows):
    return sum(max(0, sum(row[name] == "1" for row in rows[max(0, end - window):end]) - most)
               for name, (most, window) in RULES.items() for end in range(1, len(rows) + 1))


def batches(rows):
    return [len(list(run)) for _, run in groupby(row["colour"] for row in rows)]


class PlanTest(TaktTest):
    def setUp(self):
        super().setUp()
        # Two days with the options bunched at the start. Red means a sunroof, so no plan is best on both objectives.
        lines = [f"{day}-{car:02},{day},{'red' if car < 8 else ['white', 'grey'][car % 2]},{car < 8:d},{4 < car < 14:d}"
                 for day in (1, 2) for car in range(30)]
        self.write("orders.csv", "\n".join(["id,day,colour,sunroof,hybrid", *lines, ""]))

    def plan(self, *flags, status=0):
        return self.takt("plan", "orders.csv", *RATIOS, "--steps", 5000, *flags, status=status)

    def write_renault_day(self):
        """The day that tests/solver/planner/day_score_test.cpp scores by hand."""
        (self.folder / "day").mkdir()
        self.write("day/ratios.txt", "Ratio;Prio;Ident;\n1/3;1;H1;\n1/2;0;L1;\n")
        self.write("day/paint_batch_limit.txt", "limitation;\n3;\n")
        self.write("day/optimization_objectives.txt", "rank;objective name;\n1;high_priority_level;\n"
                   "2;paint_color_batches;\n3;low_priority_level;\n")
        cars = [(1, 1, 1, 0), (1, 0, 1, 0), (2, 1, 1, 0), (2, 1, 0, 1), (2, 1, 0, 1), (2, 2, 1, 1), (2, 2, 1, 0)]
        self.write("day/vehicles.txt", "Date;SeqRank;Ident;Paint Color;H1;L1\n" + "".join(
            f"2026 10 {day};{k};00{k};{colour};{high};{low}\n" for k, (day, colour, high, low) in enumerate(cars, 1)))

    def test_the_plan_holds_each_days_cars_and_its_counts_are_true(self):
        said = json.loads(self.plan("--batch-limit", 4, "--out", "plan.csv", "--json").stdout)
        given, plan = self.rows("orders.csv"), self.rows("plan.csv")
        self.assertEqual(sorted(plan, key=lambda row: row["id"]), given)
        self.assertEqual([row["day"] for row in plan], [row["day"] for row in given])
        self.assertEqual((said["violations"], violations(plan)), (0, 0))
        self.assertEqual(said["as_given"]["violations"], violations(given))
        self.assertEqual(said["colour_changes"], len(batches(plan)) - 1)
        self.assertLessEqual(max(batches(plan[:30]) + batches(plan[30:])), 4)
        self.assertEqual([id for day in said["days"] for id in day["order"]], [row["id"] for row in plan])

    def test_a_plan_reads_back_unchanged(self):
        self.plan("--out", "plan.csv")
        self.takt("plan", "plan.csv", *RATIOS, "--as-given", "--out", "again.csv")
        self.assertEqual((self.folder / "again.csv").read_bytes(), (self.folder / "plan.csv").read_bytes())

    def test_steps_give_one_plan_on_any_number_of_cores(self):
        plan = self.plan("--jobs", 1).stdout
        self.assertEqual(self.plan("--jobs", 2).stdout, plan)
        self.assertNotEqual(self.plan("--seed", 2).stdout, plan)

    def test_without_out_the_plan_goes_to_standard_output_and_the_summary_beside_it(self):
        done = self.plan()
        self.assertEqual(len(list(csv.DictReader(io.StringIO(done.stdout)))), 60)
        self.assertRegex(done.stderr, rf"1\. violations +{violations(self.rows('orders.csv'))} +0 +0")

    def test_objectives_are_ranked_as_named(self):
        said = json.loads(self.plan("--objectives", "colours,violations", "--json").stdout)
        self.assertEqual(said["colour_changes"], 4)  # three colours a day, and the second day starts as the first ends

    def test_a_low_priority_rule_is_counted_apart(self):
        said = json.loads(self.plan("--low-priority", "hybrid", "--as-given", "--json").stdout)
        # By hand, each day: 8 sunroofs in a row are over by 1 + 6 * 2 + 1, and 9 hybrids by 1 + 2 + 5 * 3 + 2 + 1.
        self.assertEqual((said["high_violations"], said["low_violations"]), (28, 42))

    def test_the_search_ends_at_the_lower_bound(self):
        done = self.takt("plan", "orders.csv", *RATIOS, "--objectives", "violations", "--time", "1w", "--json")
        self.assertTrue(json.loads(done.stdout)["optimal"])

    def test_the_search_ends_when_its_time_is_up(self):
        done = self.takt("plan", "orders.csv", *RATIOS, "--time", "0.1s", "--json")
        self.assertFalse(json.loads(done.stdout)["optimal"])

    def test_ctrl_c_writes_the_best_plan_so_far(self):
        command = [TAKT, "plan", "orders.csv", *RATIOS, "--time", "1w", "--jobs", "1", "--out", "plan.csv", "--json"]
        with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            progress = process.stderr.readline()
            process.send_signal(signal.SIGINT)
            said = json.loads(process.communicate()[0])
        self.assertIn(b"day 1/2: 0 violations", progress)
        self.assertEqual(process.returncode, 0)
        self.assertTrue(said["interrupted"])
        self.assertEqual(said["violations"], violations(self.rows("plan.csv")))
        self.assertLess(said["violations"], said["as_given"]["violations"])

    def test_a_bad_output_path_is_refused_before_the_search(self):
        orders = (self.folder / "orders.csv").read_bytes()
        (self.folder / "link.csv").symlink_to("orders.csv")
        for path, cause in [("./orders.csv", "own order book"), ("link.csv", "own order book"), ("", "name a file"),
                            (".", "name a file"), ("-", "standard output"), ("nowhere/plan.csv", "cannot write")]:
            with self.subTest(path):
                done = self.takt("plan", "orders.csv", *RATIOS, "--time", "1w", "--out", path, status=2)
                self.assertIn(cause, done.stderr)
        self.assertEqual((self.folder / "orders.csv").read_bytes(), orders)

    def test_a_file_that_standard_output_appends_to_is_not_replaced(self):
        log = self.write("log.txt", "earlier\n")
        with log.open("a") as stdout:
            done = subprocess.run([TAKT, "plan", "orders.csv", *RATIOS, "--out", "/dev/stdout"], cwd=self.folder,
                                  stdout=stdout, stderr=subprocess.DEVNULL)
        self.assertEqual((done.returncode, log.read_text()), (2, "earlier\n"))

    def test_a_plan_that_does_not_fit_on_the_disk_is_printed(self):
        done = self.plan("--out", "/dev/full", status=1)
        self.assertIn("cannot write /dev/full", done.stderr)
        self.assertEqual(done.stdout, self.plan().stdout)

    def test_bad_flags_are_explained(self):
        for flags, cause in [(["--ratio", "towbar"], "is not NAME=N/Q"), (["--ratio", "hybrid=1/2"], "two rules"),
                             (["--objectives", "colurs"], "Did you mean `colours`"),
                             (["--objectives", "violations,high"], "ranked twice"),
                             (["--objectives", "low"], "nothing that these objectives count"),
                             (["--low-priority", "hybird"], "Did you mean `hybrid`"),
                             (["--batch-limit", "ten"], "--batch-limit")]:
            with self.subTest(flags):
                self.assertIn(cause, self.plan(*flags, status=2).stderr)
        self.assertIn("--ratio sunroof=1/3", self.takt("plan", "orders.csv", status=2).stderr)

    def test_a_batch_limit_that_no_order_keeps_is_bad_input_but_can_be_counted(self):
        self.write("orders.csv", "id,colour,sunroof,hybrid\na,red,0,0\nb,red,0,0\nc,red,0,0\n")
        self.assertIn("Raise the limit to 3", self.plan("--batch-limit", 2, status=2).stderr)
        self.assertIn("breaks the paint batch limit", self.plan("--batch-limit", 2, "--as-given").stdout)

    def test_a_csplib_instance_is_planned_by_its_own_rules(self):
        self.write("cars.txt", "5 1 2\n1\n2\n0 3 1\n1 2 0\n")
        self.takt("plan", "cars.txt", "--out", "plan.csv")
        self.assertEqual([row["option1"] for row in self.rows("plan.csv")], list("10101"))

    def test_a_renault_day_has_renaults_score(self):
        self.write_renault_day()
        self.assertEqual(json.loads(self.takt("plan", "day", "--as-given", "--json").stdout)["score"], 5_002_002)
        said = json.loads(self.takt("plan", "day", "--steps", 5000, "--out", "plan.csv", "--json").stdout)
        self.assertLess(said["score"], 5_002_002)
        self.assertEqual(sorted(row["id"] for row in self.rows("plan.csv")), ["003", "004", "005", "006", "007"])
        again = self.takt("plan", "plan.csv", "--ratio", "H1=1/3", "--as-given", "--json")
        self.assertEqual(json.loads(again.stdout)["days"][0]["order"], said["days"][0]["order"])

    @unittest.skipUnless(DATA, "TAKT_DATA is not set")
    def test_a_real_day_scores_as_in_renaults_own_checker(self):
        done = self.takt("plan", Path(DATA, "renault/064_38_2_EP_RAF_ENP_ch2"), "--as-given", "--json")
        self.assertEqual(json.loads(done.stdout)["score"], 28_046_050)
