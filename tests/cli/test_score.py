"""`takt score`, and `takt tune` with `match: actual`."""
import random
from itertools import accumulate

import openpyxl

from plants import PlantTest, settings

ACTUAL = "actual={file: launched.csv}"
RATE, INTERVAL = "disruptions.0.rate", "disruptions.0.interval"


def fewest_to_take_out(planned):
    rises = []
    for at, place in enumerate(planned):
        rises.append(1 + max((rise for rise, other in zip(rises, planned[:at]) if other < place), default=0))
    return len(planned) - max(rises)


class ActualTest(PlantTest):
    def orders(self, cars, days=1):
        """Every third has a sunroof, which keeps its rule of 1/3."""
        self.write("orders.csv", "id,day,sunroof\n" + "".join(
            f"c{car},{1 + car * days // cars},{int(car % 3 == 0)}\n" for car in range(cars)))

    def launch(self, cars):
        self.write("launched.csv", "id\n" + "".join(f"c{car}\n" for car in cars))


class ScoreTest(ActualTest):
    def score(self, *more, status=0):
        self.done = self.takt("score", "blocking.yaml", "--force", *settings(ACTUAL, *more), status=status)
        if status == 0:
            self.said = self.summary()
            return {name: kpi["mean"] for name, kpi in self.said["cases"][0]["kpis"].items()}

    def test_six_cars_by_hand(self):
        self.orders(6)
        self.launch([1, 2, 0, 3, 4, 5])  # the two sunroofs meet, and share two windows
        got = self.score()
        self.assertEqual(got, {
            "weighted_violations": 2,
            "launched": 6, "violations": 2, "violations_per_100": 200 / 6, "overload_s": 40, "displacement": 4,
            "mean_displacement": 4 / 6, "max_delay": 2, "in_sequence": 5 / 6, "reordered": 1, "on_position": 0.5})
        self.assertEqual((self.said["kind"], self.said["warnings"]), ("score", []))
        self.assertEqual(self.said["actual"]["latest"],
                         [{"id": "c0", "day": "1", "planned": 1, "position": 3, "delay": 2, "options": ["sunroof"],
                           "delay_s": None}])
        self.assertEqual([row["in_sequence"] for row in self.rows("results/scored-cars.csv")], list("110111"))
        self.assertEqual(self.query("SELECT launched, wip FROM runs"), [(6, None)])
        self.assertIn("The latest was `c0`, by 2 positions (2 min)", self.done.stdout)

    def test_shuffled_sequences_equal_brute_force_and_their_days_add_up(self):
        self.orders(120, days=4)
        for seed in range(5):
            chance = random.Random(seed)
            cars = sorted(range(120), key=lambda car: car + chance.expovariate(1 / (1 + 4 * seed)))
            self.launch(cars)
            got, delays = self.score(), [position - car for position, car in enumerate(cars)]
            windows = [sum(car % 3 == 0 for car in cars[max(0, end - 3):end]) for end in range(1, 121)]
            self.assertEqual(
                [got[name] for name in ("violations", "displacement", "max_delay", "reordered", "on_position")],
                [sum(max(0, count - 1) for count in windows), sum(map(abs, delays)), max(delays),
                 fewest_to_take_out(cars), delays.count(0) / 120])
            self.assertEqual(got["in_sequence"], sum(a == b for a, b in zip(cars, accumulate(cars, max))) / 120)
            days = self.said["actual"]["days"]
            self.assertEqual([(day["launched"], day["max_delay"]) for day in days],
                             [(30, max(0, *delays[at:at + 30])) for at in range(0, 120, 30)])
            self.assertEqual(sum(day["violations"] for day in days), got["violations"])

    def test_the_orders_count_as_given_whatever_the_plan(self):
        self.write("orders.csv", "id,sunroof\n" + "".join(f"c{car},{int(car < 3)}\n" for car in range(9)))
        self.launch(range(9))
        got = self.score("orders={file: orders.csv}")
        self.assertEqual((got["on_position"], got["violations"]), (1, 4))
        self.assertEqual(self.said["answer"][0], "All 9 cars were launched in the planned order.")

    def test_cars_in_one_file_only_and_second_scans_are_named_and_shift_no_position(self):
        self.orders(10)
        self.launch([1, 2, 77, 4, 2, 5, 6])
        got = self.score()
        self.assertEqual((got["launched"], got["on_position"]), (5, 1))
        for words in (r"orders lack: 1 of its rows \(`c77`", r"scanned twice.*`c2`", r"lacks 1 .*`c3`.*held back",
                      r"lacks 1 .*`c0`.*before all", r"lacks 3 .*`c7`, `c8`, `c9`.*after all"):
            self.assertRegex("\n".join(self.said["warnings"]), words)

    def test_times_give_the_order_and_the_days(self):
        self.orders(4)
        self.write("launched.csv", "id,time\nc3,2026-03-04 06:00\nc0,2026-03-03 21:59\nc1,2026-03-03 21:00\n"
                                   "c2,2026-03-03 23:59\n")
        self.assertEqual(self.score()["max_delay"], 1)
        self.assertEqual(self.said["actual"]["latest"][0]["delay_s"], 59 * 60)
        self.assertEqual([(day["day"], day["launched"]) for day in self.said["actual"]["days"]],
                         [("2026-03-03", 3), ("2026-03-04", 1)])

    def test_an_option_whose_cars_lose_their_turn_is_pointed_out_and_no_other(self):
        self.orders(600)
        self.launch(sorted(range(600), key=lambda car: car + 10 * (car % 6 == 0)))
        self.score()
        self.assertIn("Cars with `sunroof` lost their turn more often: 50.0% of them", self.done.stdout)
        self.launch(sorted(range(600), key=lambda car: car + 5 * (car % 7 == 0)))
        self.score()
        self.assertNotIn("lost their turn", self.done.stdout)

    def test_a_list_with_the_newest_first_is_suspected(self):
        self.launch(reversed(range(30)))
        self.score()
        self.assertIn("stand in launch order", self.done.stderr)

    def test_mistakes_are_refused_before_the_folder_is_touched(self):
        self.assertIn("has no `actual`", self.takt("score", "blocking.yaml", status=2).stderr)
        self.launch([77, 78])
        self.score(status=2)
        self.assertRegex(self.done.stderr, "(?s)launched.csv.*like `c77`.*like `c0`.*actual.columns.id")
        self.assertFalse((self.folder / "results").exists())

    def test_its_report_and_workbook_are_written_again_from_the_folder_alone(self):
        self.orders(6, days=2)
        self.launch([1, 2, 0, 3, 4, 5])
        got = self.score("costs={each: {violations: 5}}")
        report = self.read("results/report.html")
        (self.folder / "launched.csv").unlink()
        self.takt("report", "results", "--xlsx")
        self.assertEqual(self.read("results/report.html"), report)
        book = openpyxl.load_workbook(self.folder / "results/report.xlsx")
        self.assertEqual([row[2] for row in book["KPIs"].values][1:], list(got))
        self.assertEqual(list(book["Latest cars"].values)[1][:5], ("c0", "1", 1, 3, 2))


class MatchTest(ActualTest):
    def tune(self, vary, status=0):
        self.done = self.takt("tune", "blocking.yaml", "--force", status=status,
                              *settings(ACTUAL, "horizon=3d", f"tune={{vary: {{{vary}}}, match: actual}}"))
        return self.summary()["tune"] if status == 0 else None

    def live_a_day(self, seed):
        """The launches of one run with a rate of 12 % and an interval of 20, which pass for a plant's log."""
        self.orders(1500)
        self.takt("run", "blocking.yaml", "--force", "--trace", *settings(
            f"seed={seed}", "replications=1", "horizon=1d", f"{RATE}=12%", f"{INTERVAL}=20"))
        cars = [car for car in self.rows("results/trace/cars.csv") if car["position"]]
        self.launch(car["id"][1:] for car in sorted(cars, key=lambda car: int(car["position"])))

    def test_the_blocking_behind_a_log_is_found_again_and_lies_within_its_span(self):
        covered = 0
        for seed in range(50, 58):
            self.live_a_day(seed)
            tune = self.tune(f"{RATE}: {{from: 1%, to: 30%}}, {INTERVAL}: {{from: 5, to: 60}}")
            self.assertTrue(tune["feasible"])
            self.assertAlmostEqual(tune["best"][RATE], 0.12, delta=0.026)  # three standard errors of 1,400 cars
            for key, hidden in ((RATE, 12), (INTERVAL, 20)):
                least, most = (float(end.rstrip("%")) for end in tune["spans"][key])
                self.assertLess(most - least, 0.7 * hidden)
                covered += least <= hidden <= most
        self.assertGreaterEqual(covered, 14)  # of 16
        self.assertRegex(self.done.stdout, r"one draw of 14\d\d cars, so the setting is an estimate")

    def test_the_true_setting_is_feasible_though_one_day_strays_from_its_means(self):
        for seed in range(60, 68):
            self.live_a_day(seed)
            self.assertTrue(self.tune(f"{RATE}: [12%], {INTERVAL}: [20]")["feasible"], seed)
        self.assertFalse(self.tune(f"{RATE}: [5%], {INTERVAL}: [20]")["feasible"])

    def test_a_log_that_the_model_made_fits_and_one_with_long_shortages_says_where_it_does_not(self):
        vary = f"{RATE}: {{from: 1%, to: 30%}}, {INTERVAL}: {{from: 5, to: 60}}"
        fits = []
        for seed in range(70, 74):
            self.live_a_day(seed)
            fits.append(self.tune(vary)["fit"]["fits"])
        self.assertGreaterEqual(sum(fits), 3)
        self.takt("run", "blocking.yaml", "--force", "--trace", *settings(
            "replications=1", "horizon=1d", "disruptions=[{kind: shortage, option: sunroof, every: 6h, lasts: 4h}]"))
        self.write("launched.csv", "id,time\n" + "".join(
            f"{car['id']},{car['assembly_in']}s\n" for car in self.rows("results/trace/cars.csv") if car["position"]))
        fit = self.tune(vary)["fit"]
        self.assertEqual([fit["fits"], *(fit["kpis"][kpi]["fits"] for kpi in ("launched", "on_position"))], [False] * 3)
        self.assertRegex(self.summary()["answer"][0], "^The model does not fit the log.* launched cars")
        self.assertRegex(self.done.stdout, "launched fewer cars.* try a `shortage`")
        self.assertIn("in bursts", self.done.stdout)

    def test_it_needs_an_actual_sequence(self):
        done = self.takt("tune", "blocking.yaml", "--set", f"tune={{vary: {{{RATE}: [1%]}}, match: actual}}", status=2)
        self.assertIn("the scenario has none", done.stderr)
